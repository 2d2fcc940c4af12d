using System.Diagnostics;
using Xunit.Abstractions;

namespace RuleCompiler.Tool.Tests.Support;

/// <summary>Runs the tool on one damaged input after another.</summary>
public abstract class DamageWorkspace(ITestOutputHelper output) : Workspace
{
    // Not a measure of speed: only a round that never ends comes near it.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    protected static T Pick<T>(Random random, params IReadOnlyList<T> options) => options[random.Next(options.Count)];

    /// <summary>One of the commands that read a pack, each of which goes its own way through it.</summary>
    protected string[] CommandFor(string pack, Random random) => random.Next(10) switch
    {
        0 => ["ontology", pack, "-o", PathOf("pack.ttl")],
        1 => ["integrity", House, "--pack", pack],
        2 => ["diff", pack, pack],
        3 => ["compile", pack, "--no-optimize", "-o", PathOf("plain.spl")],
        _ => ["check", House, "--pack", pack, "--format", "json"],
    };

    /// <summary>Every round must end, in a result or a refusal, and both must occur.</summary>
    /// <param name="prepare">Writes a round's input, and gives its command line.</param>
    /// <param name="areQueriesOurs">The compiler wrote the queries, so only a limit may stop one.</param>
    /// <param name="count">The rounds of an ordinary run.</param>
    protected async Task Survive(Func<Random, string[]> prepare, bool areQueriesOurs = true, int count = 150)
    {
        var (rounds, refusals, slowest, clock) = (0, 0, (Seconds: 0.0, Seed: 0), Stopwatch.StartNew());
        List<string> faults = [];
        foreach (var seed in Mutator.Seeds(count))
        {
            rounds++;
            var start = clock.Elapsed;
            var command = prepare(new(seed));
            var running = Task.Run(() => Rulec(command));
            if (await Task.WhenAny(running, Task.Delay(Patience)) != running)
            {
                faults.Add($"Seed {seed}: rulec {command[0]} does not end.");
                break;
            }

            var outcome = await running;
            faults.AddRange(Faults(outcome, areQueriesOurs).Select(fault => $"Seed {seed}: {fault}"));
            refusals += outcome.ExitCode == 2 ? 1 : 0;
            slowest = new[] { slowest, ((clock.Elapsed - start).TotalSeconds, seed) }.Max();
        }

        output.WriteLine($"{rounds} rounds, {refusals} refused. Seed {slowest.Seed} took longest, {slowest.Seconds:F1} s.");
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.InRange(refusals, 1, rounds - 1);
    }

    private static IEnumerable<string> Faults(Outcome outcome, bool areQueriesOurs)
    {
        if (outcome.Error.Contains("a fault in rulec itself", StringComparison.Ordinal)
            || outcome.Error.Contains("not enough memory", StringComparison.Ordinal)
            || outcome is { ExitCode: 2, Output: "", Error: "" })
        {
            return [outcome.Error];
        }

        return
            from rule in areQueriesOurs && outcome is { ExitCode: 2, Output: ['{', ..] } ? outcome.Rules : []
            where rule.GetProperty("verdict").ValueEquals("error")
            let reason = rule.GetProperty("reason").GetString()!
            where !reason.Contains("RULEC_MAX_", StringComparison.Ordinal)
            select reason;
    }
}
