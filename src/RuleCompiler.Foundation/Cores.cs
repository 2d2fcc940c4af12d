using System.Runtime.ExceptionServices;

namespace RuleCompiler;

/// <summary>
/// Spreads work over the cores. Unlike <see cref="Parallel"/>, it fails with the bare exception that one thread would have met
/// first, so an error is the same in every run. All work has ended by then, and the mapped file can be closed.
/// </summary>
internal static class Cores
{
    private const int BatchLength = 1024;

    public static (TFirst, TSecond) Both<TFirst, TSecond>(Func<TFirst> first, Func<TSecond> second)
    {
        (TFirst First, TSecond Second) results = default;
        Action[] jobs = [() => results.First = first(), () => results.Second = second()];
        Share(jobs.Length, () => jobs, (all, i) => all[i]());
        return results;
    }

    /// <summary>Does a step for each index below <paramref name="count"/>, with one worker for each thread.</summary>
    public static void For<TWorker>(int count, Func<TWorker> newWorker, Action<TWorker, int> step) =>
        Share((count + BatchLength - 1) / BatchLength, newWorker, (worker, batch) =>
        {
            for (var i = batch * BatchLength; i < Math.Min(count, (batch + 1) * BatchLength); i++)
            {
                step(worker, i);
            }
        });

    private static void Share<TWorker>(int count, Func<TWorker> newWorker, Action<TWorker, int> job)
    {
        var failures = new ExceptionDispatchInfo?[count];
        var (taken, hasFailed) = (-1, false);
        Parallel.For(0, Math.Min(count, Environment.ProcessorCount), _ =>
        {
            var worker = newWorker();
            while (!Volatile.Read(ref hasFailed) && Interlocked.Increment(ref taken) is var i && i < count)
            {
                try
                {
                    job(worker, i);
                }
                catch (Exception e)
                {
                    (failures[i], hasFailed) = (ExceptionDispatchInfo.Capture(e), true);
                }
            }
        });
        Array.Find(failures, failure => failure is not null)?.Throw();
    }
}
