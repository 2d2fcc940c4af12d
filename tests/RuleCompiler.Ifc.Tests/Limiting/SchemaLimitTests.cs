using RuleCompiler.Schema;
using static System.FormattableString;

namespace RuleCompiler.Ifc.Tests.Limiting;

public sealed class SchemaLimitTests
{
    private const string Nesting = "RULEC_MAX_NESTING";

    private Limits _limits = Limits.Default;

    [Theory]
    [InlineData("TYPE t{0} = t{1}; END_TYPE;", "TYPE t0 = REAL; END_TYPE;")]
    [InlineData("ENTITY t{0} SUBTYPE OF (t{1}); END_ENTITY;", "ENTITY t0; END_ENTITY;")]
    [InlineData("ENTITY t{0} SUBTYPE OF (t0, t{1}); END_ENTITY;", "ENTITY t0; END_ENTITY;")]
    public void A_long_line_of_declarations_is_refused_unless_the_limit_is_raised(string link, string first)
    {
        var text = first + Lines(100, i => string.Format(null, link, i, i - 1));
        Assert.Contains(Nesting, Refusal(text));

        _limits = new() { MaxNesting = 200 };
        var schema = Load(text);
        Assert.True(schema.FindType("t100") is { Kind: AttributeKind.Number } || schema.FindEntity("t100")!.IsA("t0"));
    }

    [Theory]
    [InlineData("TYPE a = a; END_TYPE;")]
    [InlineData("ENTITY a SUBTYPE OF (a); END_ENTITY;")]
    public void A_cycle_does_not_overflow_the_stack_however_far_the_limit_is_raised(string text)
    {
        _limits = new() { MaxNesting = 2_000_000_000 };

        Assert.Contains("a is defined by itself", Refusal(text));
    }

    [Fact]
    public void Attributes_that_multiply_by_inheritance_are_refused_unless_the_limit_is_raised()
    {
        var text = $"ENTITY a; {Lines(1100, i => Invariant($"v{i} : REAL;"))} END_ENTITY;"
            + Lines(1000, i => Invariant($"ENTITY b{i} SUBTYPE OF (a); END_ENTITY;"));
        Assert.Contains("RULEC_MAX_SCHEMA_ATTRIBUTES", Refusal(text));

        _limits = new() { MaxSchemaAttributes = 2_000_000 };
        Assert.Equal(1100, Load(text).FindEntity("b1000")!.Attributes.Count);
    }

    [Fact]
    public void A_schema_file_past_the_limit_is_refused()
    {
        _limits = new() { MaxSourceMegabytes = 1 };

        Assert.Contains("RULEC_MAX_SOURCE_MB", Refusal(new string(' ', 1 << 20)));
    }

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(1, count).Select(line));

    private IfcSchema Load(string declarations)
    {
        using var folder = new ScratchFolder();
        return SchemaFile.Load(folder.Write("own.exp", $"SCHEMA s; {declarations} END_SCHEMA;"), _limits);
    }

    private string Refusal(string declarations) => Assert.Throws<RuleCompilerException>(() => Load(declarations)).Message;
}
