namespace RuleCompiler.Language.Logic;

/// <summary>The value in a table. It is known if some cell certainly applies, and all that may apply agree with it.</summary>
/// <param name="Title">What reasons call the table.</param>
/// <param name="Tests">Each is 1 where a heading fits and 0 where it does not. Cells share them.</param>
/// <param name="Cells">At least one.</param>
internal sealed record Lookup(string Title, IReadOnlyList<Conditional> Tests, IReadOnlyList<LookupCell> Cells)
    : Term(Cells[0].Value.Kind)
{
    public override IEnumerable<Node> Children => Tests;

    public override Node Rewrite(IRewriter rewriter) => this with { Tests = [.. Tests.Select(rewriter.Replace)] };
}

/// <param name="Tests">The indices of the tests that must all hold.</param>
/// <param name="Value">What it holds.</param>
/// <param name="Place">Its row and headings, in words.</param>
internal sealed record LookupCell(IReadOnlyList<int> Tests, Constant Value, string Place);
