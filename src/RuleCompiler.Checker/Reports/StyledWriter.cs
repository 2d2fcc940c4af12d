using System.Text;
using RuleCompiler.Checker.Results;

namespace RuleCompiler.Checker.Reports;

/// <summary>The values are the ANSI codes.</summary>
internal enum Style
{
    Plain = 0,
    Bold = 1,
    Faint = 2,
    Red = 31,
    Green = 32,
    Yellow = 33,
    Cyan = 36,
}

/// <summary>Writes lines of UTF-8 that end in LF, in colour if asked. No text given to it can act as an escape code.</summary>
internal sealed class StyledWriter(Stream stream, bool useColor) : IDisposable
{
    private readonly StreamWriter _writer = new(stream, new UTF8Encoding(false), 1 << 14, leaveOpen: true);

    public StyledWriter Write(string text, Style style = Style.Plain)
    {
        var printable = Wording.Printable(text);
        _writer.Write(useColor && style != Style.Plain ? $"\e[{style:D}m{printable}\e[0m" : printable);
        return this;
    }

    public void WriteLine(string text = "", Style style = Style.Plain) => Write(text, style)._writer.Write('\n');

    public void Dispose() => _writer.Dispose();
}
