namespace StyleReliability.Input;

/// <summary>
/// Threads with room for Roslyn's recursive parser and for deep decision diagrams. Only the stack that is used takes
/// memory.
/// </summary>
internal static class DeepStack
{
    private const int Bytes = 256 << 20;

    public static Thread Start(Action work)
    {
        var thread = new Thread(() => work(), Bytes) { IsBackground = true };
        thread.Start();
        return thread;
    }

    /// <summary>Works on every core, and returns the results in the items' order.</summary>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> items, Func<T, TResult> work)
    {
        var results = new TResult[items.Count];
        var next = -1;
        Exception? failure = null;
        void Work()
        {
            try
            {
                while (failure is null)
                {
                    var index = Interlocked.Increment(ref next);
                    if (index >= items.Count)
                        return;
                    results[index] = work(items[index]);
                }
            }
            catch (Exception error)
            {
                failure = error;
            }
        }

        var others = new List<Thread>();
        while (others.Count + 1 < Math.Min(Environment.ProcessorCount, items.Count))
            others.Add(Start(Work));
        Work();
        others.ForEach(thread => thread.Join());
        if (failure is not null)
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(failure);
        return results;
    }
}
