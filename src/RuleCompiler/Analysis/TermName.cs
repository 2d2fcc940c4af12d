using RuleCompiler.Language.Text;

namespace RuleCompiler.Analysis;

/// <summary>What makes a term the same one in two versions of a pack. Case does not count.</summary>
/// <param name="Text">Its kind and name, such as "property width of Door".</param>
/// <param name="Origin">Null for the pack's own, which other packs can import.</param>
internal sealed record TermName(string Text, string? Origin)
{
    public bool Equals(TermName? other) => other is not null && Name.Comparer.Equals(ToString(), other.ToString());

    public override int GetHashCode() => Name.Comparer.GetHashCode(ToString());

    public override string ToString() => Origin is null ? Text : $"{Text}, in {Origin}";
}
