namespace RuleCompiler.Checker;

// This part lies above the formats, which are written from the rest.
public sealed partial class CheckReport
{
    /// <summary>
    /// Writes the report, whole or not at all, as <c>.json</c>, <c>.html</c>, <c>.csv</c>, <c>.xml</c> (JUnit), <c>.bcf</c>,
    /// <c>.md</c> or <c>.txt</c>. Plans and pictures are drawn from the models, and left out for one that has changed or is gone.
    /// </summary>
    /// <exception cref="RuleCompilerException">The extension is not known, or the file cannot be written.</exception>
    public void Save(string path) => new ReportFile(path).Write(this);
}
