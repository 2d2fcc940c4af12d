using System.Text.RegularExpressions;

namespace RuleCompiler.Runtime.Queries.State;

/// <summary>The regular expressions of one engine, shared by its queries and threads.</summary>
internal sealed class RegexCache(TimeSpan timeLimit)
{
    private readonly Lock _gate = new();
    private Dictionary<string, Regex>? _known;

    public Regex Get(string pattern, string flags, bool meetsPairs)
    {
        lock (_gate)
        {
            var key = $"{meetsPairs}/{flags}/{pattern}";
            _known ??= [];
            return _known.TryGetValue(key, out var regex)
                ? regex
                : _known[key] = XPathRegex.Create(pattern, flags, meetsPairs, timeLimit);
        }
    }
}
