using System.Text;
using RuleCompiler.Unicode;

namespace RuleCompiler.Tests.Files;

/// <summary>Compares with the system's ICU, in blocks that have not changed since the version of our tables.</summary>
public sealed class NormalFormTests
{
    private static readonly (int First, int Last)[] Blocks =
    [
        (0x20, 0x7FF), (0x900, 0x11FF), (0x1E00, 0x33FF), (0xAC00, 0xD7FF), (0xF900, 0xFFFD), (0x1D15E, 0x1D1C0),
        (0x1D400, 0x1D7FF), (0x2F800, 0x2FA1D),
    ];

    [Fact]
    public void Each_character_has_the_forms_that_ICU_gives_it()
    {
        var characters = Blocks.SelectMany(block => Enumerable.Range(block.First, block.Last - block.First + 1))
            .Select(char.ConvertFromUtf32);

        Assert.DoesNotContain(characters, text => Differs(text) || Differs(text.Normalize(NormalizationForm.FormD)));
    }

    [Fact]
    public void Letters_and_marks_in_any_order_have_the_forms_that_ICU_gives_them()
    {
        const string Pool =
            "aeoAUs üơệÅΩﬁｶﾞかが가각\u1100\u1161\u11A7\u11A8\u0300\u0301\u0302\u0307\u0308\u031B" +
            "\u0323\u0327\u0334\u0344\u0345α\u3099\u0915\u093C\u0958\u09C7\u09BE\u0F71\u0F72\u0F73";
        var random = new Random(1);
        var texts = Enumerable.Range(0, 20_000).Select(_ => random.GetString(Pool, random.Next(1, 8)));

        Assert.DoesNotContain(texts, Differs);
    }

    [Fact]
    public void What_is_no_character_does_not_throw()
    {
        Assert.Equal("ü\uFFFD\uFFFE", NormalForms.Composed("u\u0308\uD800\uFFFE"));
        Assert.Equal("u\u0308\uFFFD\uFFFE", NormalForms.SpeltOut("ü\uD800\uFFFE"));
    }

    private static bool Differs(string text) =>
        NormalForms.Composed(text) != text.Normalize() || NormalForms.SpeltOut(text) != text.Normalize(NormalizationForm.FormKD);
}
