using RuleCompiler.Bundles;

namespace RuleCompiler.Language.Diagnostics;

/// <summary>Collects diagnostics. A mistake in a definition is met at each use, but listed once.</summary>
internal sealed class DiagnosticBag(Limits? limits = null)
{
    private readonly HashSet<Diagnostic> _diagnostics = [];
    private long _errorsLeft = long.MaxValue;
    private Diagnostic? _stop;

    /// <summary>What bounds the work of every stage that reports here.</summary>
    public Limits Limits { get; } = limits ?? Limits.Default;

    /// <summary>Counts repeats too, so that a stage can tell whether its own work went wrong.</summary>
    public int ErrorsReported { get; private set; }

    /// <summary>Likewise, with the warnings.</summary>
    public int Reported { get; private set; }

    public void Add(Diagnostic diagnostic)
    {
        Reported++;
        var isError = diagnostic.Severity == Severity.Error;
        ErrorsReported += isError ? 1 : 0;
        if (_diagnostics.Add(diagnostic) && isError && --_errorsLeft == 0)
        {
            _diagnostics.Add(_stop = FileDiagnostics.TooManyErrors(diagnostic.Location, Limits));
            throw new GaveUp();
        }
    }

    /// <summary>Gives null once the errors reach their limit, as the suggestion for each may search the whole pack.</summary>
    public T? UntilTooManyErrors<T>(Func<T?> work)
        where T : class
    {
        _errorsLeft = Limits.Errors.Value;
        try
        {
            return work();
        }
        catch (GaveUp)
        {
            return null;
        }
        finally
        {
            _errorsLeft = long.MaxValue;
        }
    }

    public IReadOnlyList<Diagnostic> Sorted() =>
    [
        .. _diagnostics
            .OrderBy(diagnostic => diagnostic == _stop)
            .ThenBy(diagnostic => diagnostic.Location.File, StringComparer.Ordinal)
            .ThenBy(diagnostic => (diagnostic.Location.Line, diagnostic.Location.Column))
            .ThenBy(diagnostic => diagnostic.Code + diagnostic.Message, StringComparer.Ordinal),
    ];

    private sealed class GaveUp : Exception;
}
