namespace RuleCompiler.Language.Logic;

/// <summary>How ISO 8601 spells times, in patterns that .NET and every SPARQL engine read alike.</summary>
internal static class TimeSpelling
{
    public const int SecondsInDay = 86_400;

    public const string DateOrDateTime = $"^{Date}(T{Clock})?{Zone}?$";
    public const string DateTime = $"^{Date}T{Clock}{Zone}?$";
    public const string Time = $"^{Clock}{Zone}?$";
    public const string HasZone = $"{Zone}$";

    /// <summary>Groups the year, the month and the day.</summary>
    public const string DateParts = "^([0-9]+)-([0-9]+)-([0-9]+).*$";

    public const string ClockParts = "^([0-9-]+T)?([0-9]+):([0-9]+):([0-9.]+)Z?(([+-])([0-9]+):([0-9]+))?$";
    public const int ZoneSignGroup = 6;

    public const string Duration =
        $"^-?P(?:{Amount}Y)?(?:{Amount}M)?(?:{Amount}W)?(?:{Amount}D)?(?:T(?:{Amount}H)?(?:{Amount}M)?(?:{Amount}S)?)?$";

    /// <summary>Tells a duration from a bare P, and from one that ends in T.</summary>
    public const string HasAmount = "[0-9][YMWDHS]$";

    private const string Amount = @"([0-9]+(?:\.[0-9]+)?)";
    private const string LeapYear = "([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)";
    private const string DayOfAnyYear = "((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)";
    private const string Date = "([0-9]{4}-" + DayOfAnyYear + "|" + LeapYear + "-02-29)";
    private const string Clock = @"(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9](\.[0-9]+)?|24:00:00)";
    private const string Zone = "(Z|[+-](0[0-9]|1[0-4]):[0-5][0-9])";

    public static IReadOnlyList<(int Group, double Seconds)> ClockUnits { get; } = [(2, 3600), (3, 60), (4, 1)];

    public static IReadOnlyList<(int Group, double Seconds)> ZoneUnits { get; } = [(7, 3600), (8, 60)];

    /// <summary>A year and a month have their mean lengths in the calendar.</summary>
    public static IReadOnlyList<(int Group, double Seconds)> DurationParts { get; } =
        [(1, 31_556_952), (2, 2_629_746), (3, 7 * SecondsInDay), (4, SecondsInDay), (5, 3600), (6, 60), (7, 1)];
}
