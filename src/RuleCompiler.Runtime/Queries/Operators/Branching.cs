using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Operators;

/// <summary>OPTIONAL: the body's solutions, or the incoming one if the body has none.</summary>
internal sealed class LeftJoin : RowOperator
{
    private readonly RowOperator _body;
    private bool _matched;

    public LeftJoin(Pipeline body) => _body = body.EndWith(new Matched(this));

    public override bool Run()
    {
        _matched = false;
        return _body.Run() || (!_matched && Next.Run());
    }

    private sealed class Matched(LeftJoin join) : RowOperator
    {
        public override bool Run()
        {
            join._matched = true;
            return join.Next.Run();
        }
    }
}

internal sealed class UnionOperator : RowOperator
{
    private readonly RowOperator[] _branches;
    private readonly QueryRun _run;

    public UnionOperator(QueryRun run, List<Pipeline> branches)
    {
        _run = run;
        _branches = [.. branches.ConvertAll(branch => branch.EndWith(new Rejoin(this)))];
    }

    public override bool Run()
    {
        _run.Step();
        foreach (var branch in _branches)
        {
            if (branch.Run())
            {
                return true;
            }
        }

        return false;
    }

    private sealed class Rejoin(UnionOperator union) : RowOperator
    {
        public override bool Run() => union.Next.Run();
    }
}

/// <summary>Runs a group without the outer bindings that it must not see, and joins its solutions with them afterwards.</summary>
internal sealed class Isolate : RowOperator
{
    private readonly Value[] _slots;
    private readonly int[] _hidden;
    private readonly Value[] _outer;
    private readonly RowOperator _body;

    public Isolate(Value[] slots, int[] hidden, Pipeline body)
    {
        _slots = slots;
        _hidden = hidden;
        _outer = new Value[hidden.Length];
        _body = body.EndWith(new Reveal(this, new(slots, hidden)));
    }

    public override bool Run()
    {
        for (var i = 0; i < _hidden.Length; i++)
        {
            _outer[i] = _slots[_hidden[i]];
            _slots[_hidden[i]] = default;
        }

        var stop = _body.Run();
        for (var i = 0; i < _hidden.Length; i++)
        {
            _slots[_hidden[i]] = _outer[i];
        }

        return stop;
    }

    private sealed class Reveal(Isolate isolate, RowJoiner joiner) : RowOperator
    {
        public override bool Run() => joiner.Join(isolate._outer, isolate.Next);
    }
}
