using System.Diagnostics;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Logic;
using RuleCompiler.Sparql;
using static RuleCompiler.Sparql.Expression;

namespace RuleCompiler.Lowering;

/// <summary>Compares dates, times and durations as numbers cut from their text, as engines differ on their types.</summary>
internal static class TimeLowering
{
    /// <summary>Zones lie up to 28 hours apart, so the clock cannot matter between dates further apart than this.</summary>
    private const int NearDays = 2;

    public static Expression Keeps(Var text, TimeLimit limit) => limit switch
    {
        DayLimit day => If(Matches(text, TimeSpelling.DateOrDateTime), Date(text).Op(day.Operator, Digits(day.Day)), False),
        ClockLimit clock => If(
            Matches(text, clock.Day is null ? TimeSpelling.Time : TimeSpelling.DateTime),
            SecondsOnClockOf(clock, text).Op(clock.Operator, Exactly(clock.Seconds)),
            False),
        DurationLimit duration => If(
            Matches(text, TimeSpelling.Duration) & Matches(text, TimeSpelling.HasAmount),
            Duration(text).Op(duration.Operator, Exactly(duration.Seconds)),
            False),
        _ => throw new UnreachableException(),
    };

    private static Expression Duration(Var text) =>
        Sign(Matches(text, "^-")).Op("*", Seconds(text, TimeSpelling.Duration, TimeSpelling.DurationParts));

    /// <summary>Since the midnight before the limit. Unless both name their zone, they are taken to be in the same.</summary>
    private static Expression SecondsOnClockOf(ClockLimit limit, Var text)
    {
        var seconds = Seconds(text, TimeSpelling.ClockParts, TimeSpelling.ClockUnits);
        if (limit.Day is { } day)
        {
            seconds = seconds.Op("+", DaysAfter(day, text).Op("*", TimeSpelling.SecondsInDay));
        }

        if (limit.Zone is not { } zone)
        {
            return seconds;
        }

        var own = Sign(Matches(text, "-[0-9]+:[0-9]+$")).Op("*", Seconds(text, TimeSpelling.ClockParts, TimeSpelling.ZoneUnits));
        return seconds.Op("+", If(Matches(text, TimeSpelling.HasZone), Exactly(zone).Op("-", own), 0));
    }

    /// <summary>Exact for near days, and one more for all the others.</summary>
    private static Expression DaysAfter(DateOnly day, Var text)
    {
        Expression days = NearDays + 1;
        for (var offset = NearDays; offset >= -NearDays - 1; offset--)
        {
            if (day.DayNumber + offset is var number and >= 0)
            {
                var near = DateOnly.FromDayNumber(Math.Min(number, DateOnly.MaxValue.DayNumber));
                days = If(Date(text).Op("<=", Digits(near)), offset, days);
            }
        }

        return days;
    }

    private static Call Date(Var text) => Number(text, TimeSpelling.DateParts, "$1$2$3");

    private static double Digits(DateOnly day) => (day.Year * 10_000) + (day.Month * 100) + day.Day;

    // The leading zero makes a number of a part that is left out.
    private static Expression Seconds(Var text, string pattern, IEnumerable<(int Group, double Seconds)> parts) => parts
        .Select(part => Number(text, pattern, FormattableString.Invariant($"0${part.Group}")).Op("*", part.Seconds))
        .Aggregate((sum, next) => sum.Op("+", next));

    private static Call Number(Var text, string pattern, string groups) =>
        new(Iris.XsdDouble, new Call("REPLACE", text, pattern, groups));

    private static Expression Sign(Expression isNegative) => If(isNegative, -1, 1);

    private static Call Matches(Var text, string pattern) => new("REGEX", text, pattern);

    private static NumberLiteral Exactly(double number) => new(number, IsExact: true);
}
