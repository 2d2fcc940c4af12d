using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Syntax.Generated;

namespace RuleCompiler.Tool.Tests.Editors;

public sealed class ExtensionTests
{
    private static readonly JsonNode Grammar = Read("syntaxes/snl.tmLanguage.json")["repository"]!;

    [Fact]
    public void The_grammar_colours_each_keyword_sign_and_phrase_of_the_lexer()
    {
        var lexer = File.ReadAllText(Repository.PathOf("src/RuleCompiler.Language/Syntax/SnlLexer.g4"));
        var literals = Regex.Matches(lexer[lexer.IndexOf("\nITEM", StringComparison.Ordinal)..], @"'([a-z][a-z-]+|[<>=!]+)'")
            .Select(literal => literal.Groups[1].Value)
            .Concat(["a", "an", "there-is-an", .. KeywordPhrases.Routes.Keys])
            .ToList();

        Assert.Contains("satisfies", literals);
        string[] rules = ["item", "template", "phrase", "statement", "operator", "keyword", "word", "sign"];
        Assert.All(literals, word => Assert.Contains(rules, rule => Match(rule, word) == word));
    }

    [Fact]
    public void Each_keyword_of_the_grammar_is_one_to_the_lexer()
    {
        var words = ((string[])["statement", "operator", "keyword"])
            .Select(rule => (string)Grammar[rule]!["match"]!)
            .SelectMany(pattern => Regex.Match(pattern, @"\(([a-z][a-z|?-]+)\)").Groups[1].Value.Split('|'));

        Assert.All(words, word => Assert.NotEqual(SnlLexer.NAME, Assert.Single(Tokenizer.Tokenize(word.TrimEnd('?'))).Type));
        Assert.Equal("", Match("keyword", "step-of"));
    }

    [Fact]
    public void The_extension_has_the_tools_version_and_names_each_schema()
    {
        var manifest = Read("package.json");
        var named = manifest["contributes"]!["yamlValidation"]!.AsArray()
            .Select(entry => Path.GetFileName((string)entry!["url"]!));

        Assert.Equal(typeof(Cli).Assembly.GetName().Version!.ToString(3), (string?)manifest["version"]);
        Assert.Equal(Directory.GetFiles(Repository.PathOf("schemas")).Select(Path.GetFileName).Order(), named.Order());
    }

    private static string Match(string rule, string text) => Regex.Match(text, (string)Grammar[rule]!["match"]!).Value;

    private static JsonNode Read(string file) => JsonNode.Parse(File.ReadAllText(Repository.PathOf($"editors/vscode/{file}")))!;
}
