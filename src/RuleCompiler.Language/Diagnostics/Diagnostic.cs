using System.Globalization;
using RuleCompiler.Bundles;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Diagnostics;

/// <summary>A stretch of a source file. Lines and columns count from 1, and the end is exclusive.</summary>
internal sealed record Location(string File, int Line, int Column, int EndLine, int EndColumn)
{
    /// <summary>For a message that points to a second place.</summary>
    public string InWords => string.Create(CultureInfo.InvariantCulture, $"line {Line} of {Path.GetFileName(File)}");

    public static Location StartOf(string file) => new(file, 1, 1, 1, 1);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{File}({Line},{Column})");
}

internal sealed record Diagnostic(Location Location, Severity Severity, string Code, string Message)
{
    public static Diagnostic Error(Location at, string code, string message) => new(at, Severity.Error, code, message);

    public static Diagnostic Warning(Location at, string code, string message) => new(at, Severity.Warning, code, message);

    /// <summary>A closing question that names the nearest known word, or another ending if none is near.</summary>
    public static string Suggest(string word, IEnumerable<string> known, string otherwise = "") =>
        Spelling.Nearest(word, known) is { } nearest ? $" Did you mean '{nearest}'?" : otherwise;

    public Diagnostic With(string hint) => this with { Message = Message + hint };

    /// <summary>MSBuild's form, which editors make clickable.</summary>
    public override string ToString() =>
        $"{Location}: {(Severity == Severity.Error ? "error" : "warning")} {Code}: {Message.ReplaceLineEndings(" ")}";
}
