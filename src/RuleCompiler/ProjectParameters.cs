using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Format;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;
using RuleCompiler.Lowering;

namespace RuleCompiler;

/// <summary>Gives values to the parameters that a pack declares.</summary>
public static class ProjectParameters
{
    /// <summary>A bundle whose rules have these values. Nothing is compiled, and the same graphs serve it.</summary>
    /// <param name="bundle">The pack. It stays as it is.</param>
    /// <param name="values">By name, as a map would write them: <c>true</c>, <c>1.2 m</c>, <c>office</c>.</param>
    /// <exception cref="RuleCompilerException">The pack has no such parameter, or a value does not fit.</exception>
    public static Bundle WithParameters(this Bundle bundle, IReadOnlyDictionary<string, string> values)
    {
        ArgumentNullException.ThrowIfNull(bundle);
        ArgumentNullException.ThrowIfNull(values);
        return values.Aggregate(bundle, (pack, value) => Set([pack], value.Key, value.Value, "program")[0]);
    }

    /// <summary>Sets a parameter in each pack that has it, of which there must be one.</summary>
    internal static List<Bundle> Set(IReadOnlyList<Bundle> packs, string name, string written, string origin)
    {
        var known = packs.SelectMany(pack => pack.Parameters).Select(parameter => parameter.Name).Distinct().ToList();
        return known.Contains(name, Name.Comparer)
            ? [.. packs.Select(pack => Set(pack, name, written, origin))]
            : throw new RuleCompilerException(TableDiagnostics.NoSuchParameter(name, known));
    }

    private static Bundle Set(Bundle pack, string name, string written, string origin)
    {
        if (pack.Parameters.FirstOrDefault(parameter => Name.Comparer.Equals(parameter.Name, name)) is not { } declared)
        {
            return pack;
        }

        var domain = DomainOf(declared);
        var value = domain.Read(written) ?? throw new RuleCompilerException(domain.Refusal(declared.Name, written));
        var set = declared with { Value = domain.Show(value), Origin = origin };
        return new(pack.Identity, [.. pack.Rules.Select(rule => Set(rule, declared.Name, value))], pack.Plan, pack.Sources)
        {
            Limits = pack.Limits,
            Parameters = [.. pack.Parameters.Select(parameter => parameter == declared ? set : parameter)],
        };
    }

    private static Rule Set(Rule rule, string name, Constant value)
    {
        string? Rewritten(string? query) => query is null ? null : ParameterLowering.Set(query, name, value);

        var old = rule.Queries;
        var queries = new RuleQueries(Rewritten(old.Findings)!, Rewritten(old.Subjects), Rewritten(old.Precheck));
        var explanation = rule.Entry.Explanation;
        var unset = explanation.UnsetParameters?.Where(other => other != name).ToList();
        return new(rule.Entry with { Explanation = explanation with { UnsetParameters = unset } }, rule.ItemEntry, queries)
        {
            FindPlan = rule.FindPlan,
        };
    }

    private static ValueDomain DomainOf(ParameterEntry parameter)
    {
        var unit = parameter.Unit is null ? Unit.One : Unit.Find(parameter.Unit);
        return unit is not null && Enum.TryParse<ValueKind>(parameter.Type, ignoreCase: true, out var kind)
            ? new(kind, unit, parameter.Choices)
            : throw new RuleCompilerException($"'{parameter.Name}' has a type that this version lacks. Update RuleCompiler.");
    }
}
