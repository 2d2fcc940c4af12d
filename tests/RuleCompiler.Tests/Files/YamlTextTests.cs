using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;

namespace RuleCompiler.Tests.Files;

public sealed class YamlTextTests
{
    [Theory]
    [InlineData("\U00020BB7 \"a\" \\ 'b' # c")]
    [InlineData("\U0001F6AA\t\u0085\u2028\u00A0\u007F")]
    public void A_quoted_text_is_read_back_whole(string text)
    {
        var read = YamlReader.Read(new SourceText("", "", YamlText.Quoted(text)), new DiagnosticBag());

        Assert.Equal(text, Assert.IsType<YamlScalar>(Assert.Single(read!)).Text);
    }
}
