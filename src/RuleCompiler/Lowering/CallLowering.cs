using RuleCompiler.Language.Logic;
using RuleCompiler.Sparql;

namespace RuleCompiler.Lowering;

/// <summary>Lowers the calls by which a snapshot names terms.</summary>
internal sealed class CallLowering(Group group)
{
    private readonly Dictionary<ValueCall, Var> _values = [];

    public Outcome Lower(ConditionCall call)
    {
        Expression[] subject = call.Subject is null ? [] : [group.Query[call.Subject]];
        var arguments = call.Arguments.Select(argument => TermLowering.Lower(group, argument).Low);
        return Outcome.FromText(new Call(call.Callee.Function, [.. subject, .. arguments]));
    }

    public Bounds Lower(ValueCall call)
    {
        if (!_values.TryGetValue(call, out var value))
        {
            var function = call.Callee.Function;
            Expression named = call.Subject is null ? new Iri(function) : new Call(function, group.Query[call.Subject]);
            _values[call] = value = group.Name(named, call.Callee.Name);
        }

        return Bounds.Exactly(value, call.IsAlwaysKnown ? Expression.True : value.IsBound);
    }
}
