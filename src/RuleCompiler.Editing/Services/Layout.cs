using RuleCompiler.Editing.Documents;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Formatting;

namespace RuleCompiler.Editing.Services;

/// <summary>The edit that gives a rule file the layout of <c>rulec fmt</c>.</summary>
internal static class Layout
{
    /// <summary>None for a file with syntax errors, which its diagnostics already show.</summary>
    public static IReadOnlyList<TextEdit> Edits(Document document, Limits limits)
    {
        var content = FileFormatter.Format(document.File, new DiagnosticBag(limits));
        if (content is null || content.AsSpan().SequenceEqual(document.File.Content))
        {
            return [];
        }

        var text = Document.OfFile(document.File with { Content = content }, limits).Text;
        return [new(document.Lines.Whole, document.Text.StartsWith('\uFEFF') ? $"\uFEFF{text}" : text)];
    }
}
