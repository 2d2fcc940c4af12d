using System.Globalization;
using System.Text.RegularExpressions;

namespace RuleCompiler.Language.Logic;

/// <summary>A limit on a text that spells a date, a time or a duration. Its operator is as SPARQL writes it.</summary>
internal abstract record TimeLimit(string Operator)
{
    /// <summary>Null if the text is none of these.</summary>
    public static TimeLimit? Parse(string symbol, string text)
    {
        if (Regex.Match(text, TimeSpelling.Duration) is { Success: true } duration && Regex.IsMatch(text, TimeSpelling.HasAmount))
        {
            var seconds = TimeSpelling.DurationParts.Sum(part => Number(duration.Groups[part.Group]) * part.Seconds);
            return new DurationLimit(symbol, text[0] == '-' ? -seconds : seconds);
        }

        if (Regex.IsMatch(text, TimeSpelling.Time))
        {
            return ClockLimit(symbol, day: null, text);
        }

        if (!Regex.IsMatch(text, TimeSpelling.DateOrDateTime)
            || !DateOnly.TryParseExact(text[..10], "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day))
        {
            return null;
        }

        return Regex.IsMatch(text, TimeSpelling.DateTime) ? ClockLimit(symbol, day, text) : new DayLimit(symbol, day);
    }

    private static ClockLimit ClockLimit(string symbol, DateOnly? day, string text)
    {
        var parts = Regex.Match(text, TimeSpelling.ClockParts).Groups;
        var seconds = TimeSpelling.ClockUnits.Sum(part => Number(parts[part.Group]) * part.Seconds);
        var offset = TimeSpelling.ZoneUnits.Sum(part => Number(parts[part.Group]) * part.Seconds);
        var zone = parts[TimeSpelling.ZoneSignGroup].Value == "-" ? -offset : offset;
        return new(symbol, day, seconds, Regex.IsMatch(text, TimeSpelling.HasZone) ? zone : null);
    }

    private static double Number(Group part) => double.Parse($"0{part.Value}", CultureInfo.InvariantCulture);
}

internal sealed record DayLimit(string Operator, DateOnly Day) : TimeLimit(Operator);

/// <param name="Operator">As SPARQL writes it.</param>
/// <param name="Day">Null for a time on no particular day.</param>
/// <param name="Seconds">Since midnight.</param>
/// <param name="Zone">The seconds by which the clock is ahead of UTC, if that is said.</param>
internal sealed record ClockLimit(string Operator, DateOnly? Day, double Seconds, double? Zone) : TimeLimit(Operator);

internal sealed record DurationLimit(string Operator, double Seconds) : TimeLimit(Operator);
