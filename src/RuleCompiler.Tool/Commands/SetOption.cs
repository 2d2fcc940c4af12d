using System.CommandLine;
using RuleCompiler.Bundles;

namespace RuleCompiler.Tool.Commands;

/// <summary><c>--set</c>, which gives values to the packs' parameters.</summary>
internal sealed class SetOption : Option<string[]>
{
    public SetOption()
        : base("--set")
    {
        HelpName = "NAME=VALUE";
        Description = "Set a parameter of the project, such as sprinklers=true.";
    }

    public List<Bundle> Apply(List<Bundle> packs, ParseResult parsed) => (parsed.GetValue(this) ?? []).Aggregate(packs, Apply);

    private List<Bundle> Apply(List<Bundle> packs, string setting)
    {
        if (setting.Split('=', 2, StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var value])
        {
            throw new RuleCompilerException($"--set {setting}: write a name and a value, as in --set sprinklers=true.");
        }

        try
        {
            return ProjectParameters.Set(packs, name, value, origin: Name);
        }
        catch (RuleCompilerException e)
        {
            throw new RuleCompilerException($"--set {setting}: {e.Message}", e);
        }
    }
}
