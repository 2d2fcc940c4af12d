using RuleCompiler.Bundles;
using RuleCompiler.Emit;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Sources;

namespace RuleCompiler.Tests.Support;

/// <summary>Packs made of strings.</summary>
internal static class TestPack
{
    public static PackSources Of(string rules, string map = "", string imports = "Core") => Named("Test", rules, map, imports);

    public static PackSources Named(string name, string rules, string map = "", string imports = "Core") => new(
        name,
        [
            SourceFile.FromText("pack.yaml", $"name: {name}\nversion: 1.0.0\nimports: [{imports}]\n"),
            SourceFile.FromText("rules.snl", rules),
            SourceFile.FromText("map.yaml", map),
        ],
        _ => null);

    public static PackSources Folder(string folder) => new(
        Path.GetFileName(folder),
        [
            .. from file in Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories)
               let path = Path.GetRelativePath(folder, file).Replace('\\', '/')
               where PackSources.IsSource(path)
               select new SourceFile(path, File.ReadAllBytes(file)),
        ],
        _ => null);

    public static PackSources Importing(this PackSources pack, params PackSources[] imports) =>
        pack with { FindImport = name => imports.FirstOrDefault(import => import.FallbackName == name)?.Importing(imports) };

    public static Bundle Compile(this PackSources pack, CompileOptions? options = null)
    {
        var result = PackCompiler.Compile(pack, options);
        Assert.True(result.Bundle is not null, string.Join('\n', result.Diagnostics));
        return result.Bundle;
    }

    public static Diagnostic OnlyDiagnostic(this PackSources pack) => Assert.Single(PackCompiler.Compile(pack).Diagnostics);

    public static byte[] Bytes(this Bundle bundle)
    {
        using var stream = new MemoryStream();
        bundle.Save(stream);
        return stream.ToArray();
    }
}
