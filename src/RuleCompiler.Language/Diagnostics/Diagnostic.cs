using RuleCompiler.Bundles;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Diagnostics;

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
