using System.Text.RegularExpressions;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Language.Packs;

/// <summary>The content of <c>pack.yaml</c>.</summary>
/// <param name="Name">The pack's name.</param>
/// <param name="Version">As written. See <see cref="PackVersion"/>.</param>
/// <param name="Title">What it is about.</param>
/// <param name="Imports">The packs whose terms it may use.</param>
/// <param name="NoWarn">The codes of warnings that its author has seen and accepts.</param>
internal sealed partial record PackManifest(
    Name Name, string Version, string? Title, IReadOnlyList<Name> Imports, IReadOnlyList<string> NoWarn)
{
    public static PackManifest Default(string name, Location location)
    {
        Name[] imports = Name.Comparer.Equals(name, CorePack.Name) ? [] : [new Name(CorePack.Name, location)];
        return new PackManifest(new Name(name, location), "0.0.0", Title: null, imports, NoWarn: []);
    }

    public static PackManifest Read(SourceText file, string fallbackName, DiagnosticBag diagnostics)
    {
        var start = file.Locate(0, 0);
        if (YamlReader.Read(file, diagnostics) is not { } documents)
        {
            return Default(fallbackName, start);
        }

        if (documents is [_, var second, ..])
        {
            diagnostics.Add(MapDiagnostics.WrongShape(second.Location, "the end of the file"));
        }

        var yaml = new YamlShapes(diagnostics);
        var root = documents is [var first, ..] ? first : new YamlMap([], start);
        var fields = yaml.Fields(root, "name", "version", "title", "imports", "nowarn");
        var name = yaml.ReadName(fields.Required("name"));
        var version = yaml.ReadName(fields.Required("version"));
        if (name is not null && !PackName().IsMatch(name.Text))
        {
            diagnostics.Add(MapDiagnostics.InvalidPackName(name.Location, name.Text));
        }

        if (version is not null)
        {
            CheckVersion(version.Text, version.Location, diagnostics);
        }

        List<Name> Names(string key) => [.. YamlShapes.Items(fields[key]).Select(yaml.ReadName).OfType<Name>()];
        var accepted = Names("nowarn");
        foreach (var code in accepted.Where(code => !DiagnosticCode().IsMatch(code.Text)))
        {
            diagnostics.Add(MapDiagnostics.WrongShape(code.Location, "a warning's code, such as SNL0304,"));
        }

        var defaults = Default(name?.Text ?? fallbackName, name?.Location ?? start);
        return new(
            defaults.Name,
            version?.Text ?? defaults.Version,
            fields["title"] is { IsNothing: false } title ? yaml.ReadName(title)?.Text : null,
            fields["imports"] is null ? defaults.Imports : Names("imports"),
            accepted.ConvertAll(code => code.Text));
    }

    public static void CheckVersion(string version, Location location, DiagnosticBag diagnostics)
    {
        if (!PackVersion.IsValid(version))
        {
            diagnostics.Add(MapDiagnostics.InvalidVersion(location, version));
        }
    }

    [GeneratedRegex(@"^SNL\d{4}\z", RegexOptions.IgnoreCase)]
    private static partial Regex DiagnosticCode();

    [GeneratedRegex(@"^\w[\w.-]*\z")]
    private static partial Regex PackName();
}
