using System.Globalization;

namespace RuleCompiler.Language.Text;

/// <summary>A stretch of a source file. Lines and columns count from 1, and the end is exclusive.</summary>
internal sealed record Location(string File, int Line, int Column, int EndLine, int EndColumn)
{
    /// <summary>For a message that points to a second place.</summary>
    public string InWords => string.Create(CultureInfo.InvariantCulture, $"line {Line} of {Path.GetFileName(File)}");

    public static Location StartOf(string file) => new(file, 1, 1, 1, 1);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{File}({Line},{Column})");
}
