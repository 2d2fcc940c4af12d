namespace RuleCompiler.Benchmarks;

/// <summary>The time and memory of whole <c>rulec check</c> processes.</summary>
internal static class ProcessBenchmarks
{
    private const int GrowthFactor = 10;

    private static readonly string[] BuildingPacks = ["ModelQuality", "Accessibility", "Residential", "FireProtection", "Mep"];

    public static void Check(Workload work) => Beside(work, work.Check(work.Model, work.Pack), WebIfc.Open(work.Model));

    public static void Geometry(Workload work) =>
        Beside(work, work.Check(work.Model, work.GeometryPack), WebIfc.Mesh(work.Model));

    public static void Clash(Workload work) =>
        Beside(work, work.Check(work.Model, Workload.Asset("Packs/Clash")), WebIfc.Mesh(work.Model));

    public static void Packs(Workload work) => Beside(work, CheckBuilding(work.Model), WebIfc.Mesh(work.Model));

    public static void Idle(Workload work) =>
        Print(work, work.Check(work.Model, work.Pack), work.Check(work.Model, Workload.Asset("Packs/Names")));

    public static void StartUp(Workload work) => Beside(work, work.Check(work.Source, work.Pack), WebIfc.Open(work.Source));

    public static void Growth(Workload work) =>
        Print(work, work.Check(work.Tiled(work.Tiles * GrowthFactor), work.Pack), work.Check(work.Model, work.Pack));

    public static void Routes(Workload work)
    {
        const int Storeys = 5;
        const int Rooms = 60;
        TimedCommand Block(int storeys, int rooms) => CheckBuilding(
            work.Made($"block-{storeys}-storeys-of-{rooms}-rooms.ifc", path => OfficeBlock.Write(path, storeys, rooms)));

        Print(work, Block(Storeys * GrowthFactor, Rooms), Block(Storeys, Rooms));
        Console.WriteLine();
        Print(work, Block(Storeys, Rooms * GrowthFactor), Block(Storeys, Rooms));
    }

    private static TimedCommand CheckBuilding(string model) => Workload.CheckWith(model, ["--pack", .. BuildingPacks]);

    private static void Beside(Workload work, TimedCommand ours, TimedCommand peer)
    {
        Print(work, WebIfc.IsInstalled ? [ours, peer] : [ours]);
        if (!WebIfc.IsInstalled)
        {
            Console.WriteLine("\nThere is no ratio, as web-ifc is not installed.");
        }
    }

    private static void Print(Workload work, params TimedCommand[] commands)
    {
        var costs = TimedCommand.Compare(work.Runs, commands);
        Console.WriteLine("| | Time | Processor time | Peak memory |\n|---|--:|--:|--:|");
        foreach (var (command, cost) in commands.Zip(costs))
        {
            Console.WriteLine($"| {command.Name} | {cost.Seconds:F2} s | {cost.CpuSeconds:F2} s | {cost.Megabytes:N0} MB |");
        }

        if (costs is [var a, var b])
        {
            Console.WriteLine(
                $"| Ratio | {a.Seconds / b.Seconds:F2} | {a.CpuSeconds / b.CpuSeconds:F2} | {a.Megabytes / b.Megabytes:F2} |");
        }
    }
}
