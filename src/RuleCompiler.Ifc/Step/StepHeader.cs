using System.Text;
using static RuleCompiler.Ifc.Step.StepSyntax;

namespace RuleCompiler.Ifc.Step;

/// <param name="SchemaName">The first name in FILE_SCHEMA.</param>
/// <param name="End">The position after the statement that opens the data section.</param>
internal sealed record StepHeader(string SchemaName, long End)
{
    public static StepHeader Read(MappedText source)
    {
        var text = source.From(0);
        var position = SkipBlanks(text, text.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0);
        if (!Ascii.EqualsIgnoreCase(text[position..SkipKeyword(text, position)], "ISO-10303-21"u8))
        {
            throw new RuleCompilerException($"{source.Path}: {DescribeOtherContent(text, text[position..])}.");
        }

        string? schemaName = null;
        while (true)
        {
            var keyword = text[position..SkipKeyword(text, position)];
            var end = FindStatementEnd(text, position);
            if (end == text.Length)
            {
                throw source.Error(position, "the file is cut short: it ends inside its header");
            }

            if (text[end] == '=')
            {
                throw source.Error(position, "the header is damaged, or no 'DATA;' follows it");
            }

            if (Ascii.EqualsIgnoreCase(keyword, "FILE_SCHEMA"u8))
            {
                schemaName = Encoding.UTF8.GetString(text[position..end]).Split('\'') is [_, var first, ..] ? first.Trim() : null;
            }
            else if (Ascii.EqualsIgnoreCase(keyword, "DATA"u8))
            {
                return new(schemaName ?? throw source.Error(position, "the header names no schema in FILE_SCHEMA"), end + 1);
            }

            position = SkipBlanks(text, end + 1);
        }
    }

    private static string DescribeOtherContent(ReadOnlySpan<byte> text, ReadOnlySpan<byte> afterBlanks) => text switch
    {
        _ when afterBlanks.IsEmpty => "the file is empty",
        _ when afterBlanks[0] == '<' => "this is XML or HTML, not an IFC file in STEP form; export ifcXML again as .ifc",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "this is a Revit or an old Office file, not IFC; in Revit, use File > Export > IFC",
        [0x1F, 0x8B, ..] => "this is compressed with gzip; unpack it, or give it as a zip",
        _ when text.StartsWith("AC10"u8) => "this is a DWG drawing, not an IFC model; export the model as IFC",
        _ when text.StartsWith("@prefix"u8) => "this is an RDF graph, but an IFC model is needed",
        _ when text.StartsWith("%PDF"u8) => "this is a PDF, not an IFC model",
        _ when text.StartsWith("version https://git-lfs"u8) => "this is a Git LFS pointer, not the model; run 'git lfs pull'",
        _ => "this is not an IFC file: it does not begin with 'ISO-10303-21;'",
    };
}
