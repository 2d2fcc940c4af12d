using RuleCompiler.Checker.Reports;
using RuleCompiler.Checker.Reports.Bcf;
using RuleCompiler.Checker.Reports.Html;
using RuleCompiler.Files;

namespace RuleCompiler.Checker;

/// <summary>A report to be written to disk, in the format that its extension names.</summary>
internal sealed class ReportFile
{
    private static readonly Dictionary<string, Action<CheckReport, Stream>> Formats = new(StringComparer.OrdinalIgnoreCase)
    {
        [".json"] = JsonReport.Write,
        [".html"] = HtmlReport.Write,
        [".csv"] = CsvReport.Write,
        [".xml"] = JUnitReport.Write,
        [".bcf"] = BcfReport.Write,
        [".md"] = MarkdownReport.Write,
        [".txt"] = (report, stream) => TextReport.Write(report, stream, new TextOptions(ListAll: true)),
    };

    private readonly string _path;
    private readonly Action<CheckReport, Stream> _format;

    /// <summary>Refuses an unknown format at once, before any time is spent on the check.</summary>
    public ReportFile(string path)
    {
        _path = path;
        _format = Formats.GetValueOrDefault(Path.GetExtension(path))
            ?? throw new RuleCompilerException($"{path}: a report's name must end in {Extensions}, which picks its format.");
    }

    public static IReadOnlyCollection<string> AllExtensions => Formats.Keys;

    public static string Extensions => Prose.List([.. Formats.Keys], "or");

    public bool Draws => Path.GetExtension(_path).ToUpperInvariant() is ".HTML" or ".BCF";

    public void Write(CheckReport report, Stream stream) => _format(report, stream);

    public void Write(CheckReport report) => AtomicFile.Write(_path, stream => _format(report, stream));
}
