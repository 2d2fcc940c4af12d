namespace RuleCompiler.Language.Text;

/// <summary>A word of a rule or a map. Names compare without regard to case.</summary>
internal sealed record Name(string Text, Location Location)
{
    public static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    public bool Is(string word) => Comparer.Equals(Text, word);

    /// <summary>A word processor's hyphens look like the plain one, and mean it.</summary>
    public static string WithPlainHyphens(string text) => text.Replace('\u2010', '-').Replace('\u2011', '-');

    public Name WithPlainHyphens() => this with { Text = WithPlainHyphens(Text) };

    public override string ToString() => Text;
}
