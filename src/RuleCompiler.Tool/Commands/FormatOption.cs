using System.CommandLine;

namespace RuleCompiler.Tool.Commands;

/// <summary>Chooses between text, which is the default, and other formats.</summary>
internal sealed class FormatOption : Option<string>
{
    private const string Text = "text";

    public FormatOption(params string[] others)
        : base("--format")
    {
        Description = "What to print.";
        DefaultValueFactory = _ => Text;
        this.AcceptOnlyFromAmong([Text, .. others]);
    }

    public bool IsText(ParseResult parsed) => parsed.GetValue(this) == Text;
}
