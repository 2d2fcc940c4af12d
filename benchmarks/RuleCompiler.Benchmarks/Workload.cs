using RuleCompiler.Bundles;
using RuleCompiler.Checker.Packs;
using RuleCompiler.Optimization;

namespace RuleCompiler.Benchmarks;

/// <summary>A source model, how often to tile it, the packs, and a folder for the files that are made from them.</summary>
internal sealed record Workload(string Source, int Tiles, string Pack, string GeometryPack, int Runs, string Folder)
{
    public static string Rulec => Environment.GetEnvironmentVariable("RULEC") ?? "rulec";

    public string Model => Tiled(Tiles);

    public static string Asset(string path) => Path.Combine(AppContext.BaseDirectory, path);

    public static Bundle Compile(string pack, Optimizations optimizations = Optimizations.All)
    {
        var result = new PackResolver(Asset("rulepacks"), [], new() { Optimizations = optimizations }).Load(pack);
        return result.Bundle ?? throw new RuleCompilerException(string.Join('\n', result.Diagnostics));
    }

    public static string Describe(string model) => $"{Path.GetFileName(model)} ({new FileInfo(model).Length / 1e6:N1} MB)";

    public static TimedCommand CheckWith(string model, string[] options) =>
        new($"rulec checks {Describe(model)}", [Rulec, "check", model, "--format", "json", .. options], GoodExitCodes: [0, 1, 3]);

    public string Tiled(int tiles) => tiles == 1
        ? Source
        : Made($"{Path.GetFileNameWithoutExtension(Source)}-x{tiles}.ifc", path => Tiling.Write(Source, tiles, path));

    /// <summary>Checks the model against a shipped pack by its name, or any other as a bundle made beforehand.</summary>
    public TimedCommand Check(string model, string pack, params string[] options)
    {
        if (!Path.Exists(pack))
        {
            return CheckWith(model, ["--pack", pack, .. options]);
        }

        var bundle = Path.Combine(Folder, $"{Guid.NewGuid()}.spl");
        new TimedCommand("compile", [Rulec, "compile", pack, "-o", bundle], [0]).Run();
        return CheckWith(model, ["--pack", bundle, .. options]);
    }

    /// <summary>Writes the triples that the pack needs to a file.</summary>
    public string Extract(string model, string pack)
    {
        var graph = Path.Combine(Folder, $"{Guid.NewGuid()}.nt");
        new TimedCommand("extract", [Rulec, "extract", model, "--pack", pack, "-o", graph], [0]).Run();
        return graph;
    }

    public string Made(string name, Action<string> write)
    {
        var path = Path.Combine(Folder, name);
        if (!File.Exists(path))
        {
            write(path);
        }

        return path;
    }
}
