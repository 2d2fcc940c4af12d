using System.CommandLine;

namespace RuleCompiler.Tool.Commands;

/// <summary>Chooses between text, which is the default, and one other format.</summary>
internal sealed class FormatOption : Option<string>
{
    private const string Text = "text";

    public FormatOption(string other)
        : base("--format")
    {
        Description = "What to print.";
        DefaultValueFactory = _ => Text;
        this.AcceptOnlyFromAmong(Text, other);
    }

    public bool IsText(ParseResult parsed) => parsed.GetValue(this) == Text;
}
