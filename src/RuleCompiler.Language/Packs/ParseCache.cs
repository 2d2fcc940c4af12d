using System.Runtime.CompilerServices;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Packs;

/// <summary>
/// Keeps each file's last text and syntax, so that an edit costs the parsing of one file. A file that got a diagnostic is
/// not kept, as it must get it again.
/// </summary>
internal sealed class ParseCache
{
    private readonly Dictionary<(string Path, string? DisplayPath), (byte[] Content, SourceText Text)> _texts = [];
    private readonly ConditionalWeakTable<SourceText, object> _syntax = [];

    public SourceText? Decode(SourceFile file, DiagnosticBag diagnostics)
    {
        var key = (file.Path, file.DisplayPath);
        if (_texts.TryGetValue(key, out var kept) && kept.Content.AsSpan().SequenceEqual(file.Content))
        {
            return kept.Text;
        }

        var before = diagnostics.Reported;
        var text = SourceDecoder.Decode(file, diagnostics);
        if (text is not null && diagnostics.Reported == before)
        {
            _texts[key] = (file.Content, text);
        }

        return text;
    }

    public T Parse<T>(SourceText file, DiagnosticBag diagnostics, Func<SourceText, DiagnosticBag, T> read)
    {
        if (_syntax.TryGetValue(file, out var kept))
        {
            return (T)kept;
        }

        var before = diagnostics.Reported;
        var syntax = read(file, diagnostics);
        if (syntax is not null && diagnostics.Reported == before)
        {
            _syntax.Add(file, syntax);
        }

        return syntax;
    }
}
