using System.CommandLine;
using System.ComponentModel;
using System.Globalization;
using RuleCompiler;
using RuleCompiler.Benchmarks;

// The sample house has 52 elements, and the paper's model 5,531.
const int PaperSizedTiles = 107;

if (args is ["boxes", var boxFolder, .. var boxModels])
{
    BoxExport.Run(boxFolder, boxModels);
    return 0;
}

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
OrderedDictionary<string, Action<Workload>> parts = new()
{
    ["check"] = ProcessBenchmarks.Check,
    ["startup"] = ProcessBenchmarks.StartUp,
    ["growth"] = ProcessBenchmarks.Growth,
    ["geometry"] = ProcessBenchmarks.Geometry,
    ["clash"] = ProcessBenchmarks.Clash,
    ["packs"] = ProcessBenchmarks.Packs,
    ["routes"] = ProcessBenchmarks.Routes,
    ["idle"] = ProcessBenchmarks.Idle,
    ["queries"] = OnJena(QueryBenchmarks.Time),
    ["rows"] = OnJena(QueryBenchmarks.CompareRows),
    ["passes"] = OnJena(OptimizerBenchmarks.Passes),
    ["regressions"] = OnJena(OptimizerBenchmarks.Regressions),
    ["compile"] = _ => CompileBenchmark.Run(Console.Out),
    ["editor"] = _ => EditorBenchmark.Run(Console.Out),
};

var chosen = new Argument<string[]>("parts") { Description = "All, if none is named." }.AcceptOnlyFromAmong([.. parts.Keys]);
var model = new Option<FileInfo>("--model") { Description = "The default is the sample house." }.AcceptExistingOnly();
var tiles = new Option<int?>("--tiles") { Description = $"Copies of the model: 1, or {PaperSizedTiles} of the sample house." };
var packs = new Option<string[]>("--pack") { Description = "Repeatable.", DefaultValueFactory = _ => ["Residential"] };
var geometryPack = new Option<string>("--geometry-pack") { Description = "The pack of the geometry part." };
var runs = new Option<int>("--runs") { Description = "How often each process is timed.", DefaultValueFactory = _ => 5 };
var command = new RootCommand("Measures rulec beside its peers.") { chosen, model, tiles, packs, geometryPack, runs };
command.SetAction(parsed =>
{
    var folder = Directory.CreateTempSubdirectory("rulec-benchmarks");
    try
    {
        var source = parsed.GetValue(model)?.FullName;
        foreach (var pack in parsed.GetRequiredValue(packs))
        {
            var workload = new Workload(
                source ?? Workload.Asset("house.ifc"),
                parsed.GetValue(tiles) ?? (source is null ? PaperSizedTiles : 1),
                pack,
                parsed.GetValue(geometryPack) ?? Workload.Asset("Packs/Shapes"),
                parsed.GetValue(runs),
                folder.FullName);
            Measure(parsed.GetValue(chosen) is [_, ..] names ? names : parts.Keys, workload);
        }

        return 0;
    }
    catch (Exception e) when (e is RuleCompilerException or Win32Exception or IOException)
    {
        Console.Error.WriteLine($"error: {e.Message}");
        return 2;
    }
    finally
    {
        folder.Delete(recursive: true);
    }
});
return command.Parse(args).Invoke();

void Measure(IEnumerable<string> names, Workload work)
{
    if (work.Tiles < 1 || work.Runs < 1)
    {
        throw new RuleCompilerException("--tiles and --runs must be at least 1.");
    }

    foreach (var name in names)
    {
        Console.WriteLine($"## {name}\n");
        parts[name](work);
        Console.WriteLine();
    }
}

static Action<Workload> OnJena(Action<Workload> part) =>
    Jena.IsInstalled ? part : _ => Console.WriteLine("Skipped, as Jena is not installed.");
