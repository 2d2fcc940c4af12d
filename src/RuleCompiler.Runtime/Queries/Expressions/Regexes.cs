using System.Text.RegularExpressions;
using RuleCompiler.Regexes;
using RuleCompiler.Runtime.Queries.State;

namespace RuleCompiler.Runtime.Queries.Expressions;

/// <summary>
/// REGEX and REPLACE. A pattern that is invalid or too slow ends the query: as a SPARQL error it would drop the row,
/// and a dropped offender reads as a pass.
/// </summary>
internal static class Regexes
{
    public static Evaluator IsMatch(QueryRun run, TextEvaluator text, TextEvaluator pattern, TextEvaluator flags)
    {
        var regex = new Matcher(run, pattern, flags);
        return () => text() is { } input && regex.Prepare() ? Value.Of(regex.IsMatch(input)) : Value.Error;
    }

    public static TextEvaluator Replace(
        QueryRun run, TextEvaluator text, TextEvaluator pattern, TextEvaluator replacement, TextEvaluator flags)
    {
        var regex = new Matcher(run, pattern, flags);
        return () => text() is { } input && replacement() is { } with && regex.Prepare() ? regex.Replace(input, with) : null;
    }

    /// <summary>Keeps the last pattern, which is nearly always the next one too.</summary>
    private sealed class Matcher(QueryRun run, TextEvaluator pattern, TextEvaluator flags)
    {
        private string? _lastPattern;
        private string? _lastFlags;
        private Regex _regex = null!;
        private Regex? _core;

        public bool Prepare()
        {
            if (pattern() is not { } newPattern || flags() is not { } newFlags)
            {
                return false;
            }

            if (newPattern != _lastPattern || newFlags != _lastFlags)
            {
                _regex = run.Regexes.Get(newPattern, newFlags, meetsPairs: false);
                _core = newFlags == "" && LinePatterns.Core(newPattern) is { } core
                    ? run.Regexes.Get(core, newFlags, meetsPairs: false)
                    : null;
                _lastPattern = newPattern;
                _lastFlags = newFlags;
            }

            run.CheckClock();
            return true;
        }

        public bool IsMatch(string input)
        {
            try
            {
                var isPlainLine = !input.AsSpan().ContainsAny('\n', '\r') && !SurrogatePairs.AreIn(input);
                return (isPlainLine && _core is not null ? _core : For(input)).IsMatch(input);
            }
            catch (RegexMatchTimeoutException e)
            {
                throw run.Limits.RegexTooSlow(_lastPattern!, e);
            }
        }

        public string? Replace(string input, string replacement)
        {
            try
            {
                return _regex.IsMatch("") || XPathRegex.TranslateReplacement(replacement, _lastFlags!) is not { } translated
                    ? null
                    : For(input).Replace(input, translated);
            }
            catch (RegexMatchTimeoutException e)
            {
                throw run.Limits.RegexTooSlow(_lastPattern!, e);
            }
        }

        private Regex For(string input) =>
            SurrogatePairs.AreIn(input) ? run.Regexes.Get(_lastPattern!, _lastFlags!, meetsPairs: true) : _regex;
    }
}
