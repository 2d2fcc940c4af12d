using System.Runtime.ExceptionServices;

namespace RuleCompiler;

/// <summary>
/// Spreads work over the cores. Unlike <see cref="Parallel"/>, it fails with the bare exception that one thread would have met
/// first, so an error is the same in every run. All work has ended by then, and what it read can be closed.
/// </summary>
internal static class Workers
{
    private const int BatchLength = 1024;
    private const int DeepStackBytes = 32 << 20;

    /// <summary>Does recursive work on a deep stack.</summary>
    public static T Run<T>(Func<T> work) => Map([work], each => each())[0];

    /// <summary>A result for each item, in order, worked out on deep stacks.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        Share(items.Count, OnDeepStacks, () => work, (each, i) => results[i] = each(items[i]));
        return results;
    }

    public static (TFirst, TSecond) Both<TFirst, TSecond>(Func<TFirst> first, Func<TSecond> second)
    {
        (TFirst First, TSecond Second) results = default;
        Action[] jobs = [() => results.First = first(), () => results.Second = second()];
        Share(jobs.Length, OnThePool, () => jobs, (all, i) => all[i]());
        return results;
    }

    /// <summary>Does a step for each index below <paramref name="count"/>, with one worker for each thread.</summary>
    public static void For<TWorker>(int count, Func<TWorker> newWorker, Action<TWorker, int> step) =>
        Share((count + BatchLength - 1) / BatchLength, OnThePool, newWorker, (worker, batch) =>
        {
            for (var i = batch * BatchLength; i < Math.Min(count, (batch + 1) * BatchLength); i++)
            {
                step(worker, i);
            }
        });

    private static void Share<TWorker>(
        int count, Action<int, Action> runOnThreads, Func<TWorker> newWorker, Action<TWorker, int> job)
    {
        var failures = new ExceptionDispatchInfo?[count];
        var lastTaken = -1;
        var hasFailed = false;
        runOnThreads(Math.Min(count, Environment.ProcessorCount), TakeJobs);
        Array.Find(failures, failure => failure is not null)?.Throw();

        void TakeJobs()
        {
            var worker = newWorker();
            while (!Volatile.Read(ref hasFailed) && Interlocked.Increment(ref lastTaken) is var i && i < count)
            {
                try
                {
                    job(worker, i);
                }
                catch (Exception e)
                {
                    failures[i] = ExceptionDispatchInfo.Capture(e);
                    Volatile.Write(ref hasFailed, true);
                }
            }
        }
    }

    private static void OnThePool(int threadCount, Action work) => Parallel.For(0, threadCount, _ => work());

    /// <summary>
    /// The compiler's limits on nesting are chosen to fit these stacks, where those of the caller and of the thread pool differ
    /// between hosts and can be as small as 1 MB.
    /// </summary>
    private static void OnDeepStacks(int threadCount, Action work)
    {
        var threads = new List<Thread>();
        while (threads.Count < threadCount)
        {
            threads.Add(new(work.Invoke, DeepStackBytes) { IsBackground = true });
            threads[^1].Start();
        }

        threads.ForEach(thread => thread.Join());
    }
}
