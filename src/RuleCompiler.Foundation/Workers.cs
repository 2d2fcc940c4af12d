using System.Runtime.ExceptionServices;

namespace RuleCompiler;

/// <summary>
/// Runs the compiler's recursive work on threads of its own. The limits on nesting are chosen to fit their stacks,
/// where those of the caller and of the thread pool differ between hosts and can be as small as 1 MB.
/// </summary>
internal static class Workers
{
    private const int StackBytes = 32 << 20;

    public static T Run<T>(Func<T> work) => Map([work], each => each())[0];

    /// <summary>A result for each item, in order, worked out on all cores.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var (results, taken) = (new TResult[items.Count], -1);
        ExceptionDispatchInfo? failure = null;
        var threads = new List<Thread>();
        while (threads.Count < Math.Min(items.Count, Environment.ProcessorCount))
        {
            threads.Add(new(TakeItems, StackBytes) { IsBackground = true });
            threads[^1].Start();
        }

        threads.ForEach(thread => thread.Join());
        failure?.Throw();
        return results;

        void TakeItems()
        {
            try
            {
                while (failure is null && Interlocked.Increment(ref taken) is var index && index < items.Count)
                {
                    results[index] = work(items[index]);
                }
            }
            catch (Exception e)
            {
                failure = ExceptionDispatchInfo.Capture(e);
            }
        }
    }
}
