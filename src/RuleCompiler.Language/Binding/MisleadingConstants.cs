using System.Runtime.CompilerServices;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Units;
using RuleCompiler.Schema;

namespace RuleCompiler.Language.Binding;

/// <summary>Warns of constants that compile, but would decide a rule in a way that its author hardly meant.</summary>
internal static class MisleadingConstants
{
    // In metres. Few rules about buildings hold a fraction of a few millimetres, or hundreds of metres, without saying so.
    private const double Tiny = 0.01;
    private const double Huge = 300;

    // In metres. No door, stair or corridor is held to less, but such a size in centimetres or inches is read as less.
    private const double Impassable = 0.25;

    private const int LongestAcronym = 3;

    private static readonly string[] SizesOfWays =
    [
        "OverallWidth", "OverallHeight", "shape.clearOpening", "shape.clearOpeningHeight", "shape.flightWidth",
        "shape.landingWidth", "shape.narrowestWidth", "shape.turningCircle", "shape.headroom", "shape.clearHeight",
    ];

    // Each comparison with a kind asks, and a dictionary has thousands of words for its few kinds.
    private static readonly ConditionalWeakTable<IEnumerable<DictionaryEntry>, List<string>> KindsByDictionary = [];

    /// <param name="written">One side of a comparison.</param>
    /// <param name="read">The same, with the unit that it was lent.</param>
    /// <param name="other">The other side.</param>
    public static Diagnostic? Check(BoundValue written, BoundValue read, BoundValue other) => (written.Term, read.Term) switch
    {
        (NumberConstant, _) when read.Unit is { } unit && Separators.PointPartsThousands(read.Side.Wording, unit) =>
            AnalysisDiagnostics.PointAsSeparator(read.Location, read.Side.Wording),
        (NumberConstant bare, NumberConstant si) when written.IsBare => CheckBare(read, bare.Value, si.Value, other),
        (TextConstant text, _) when other.Term is PropertyRead { Property.Recognition: { } recognition } =>
            CheckKind(read.Location, text.Value, recognition.Name, recognition.Entries),
        (TextConstant text, _) when other.Term is PropertyRead attribute && Misspelt(text.Value, attribute) is { } meant =>
            AnalysisDiagnostics.UnknownChoice(read.Location, text.Value, attribute.Property.Name, meant),
        _ => null,
    };

    /// <summary>A kind that no entry gives is no mistake, as a project may add it, unless it is close to one that is.</summary>
    public static Diagnostic? CheckKind(Location at, string kind, string dictionary, IEnumerable<DictionaryEntry> entries)
    {
        var kinds = KindsByDictionary.GetValue(entries, all => [.. all.SelectMany(entry => entry.Kinds).Distinct()]);
        return !kinds.Contains(kind.Trim(), Name.Comparer) && Spelling.Nearest(kind, kinds, mostSlips: 1) is { } meant
            ? AnalysisDiagnostics.UnknownKind(at, kind, dictionary, meant)
            : null;
    }

    private static Diagnostic? CheckBare(BoundValue read, double number, double si, BoundValue other)
    {
        var wording = read.Side.Wording;
        var asRead = Prose.Quantity(number, read.Unit?.Symbol, 3);
        var isOddLength = Math.Abs(si) is >= Huge and <= NumberConstant.Largest
            || (Math.Abs(si) < Tiny && !double.IsInteger(number))
            || (si is > 0 and <= Impassable && IsSizeOfWay(other));
        return read.Dimension switch
        {
            { Angle: 1 } when number is > 0 and < 1 && wording.Contains('/') =>
                AnalysisDiagnostics.GradientAsAngle(read.Location, wording, asRead, wording.Replace('/', ':')),
            _ when read.Dimension == new Dimension(Length: 1) && isOddLength =>
                AnalysisDiagnostics.UnlikelyUnit(read.Location, wording, asRead),
            _ => null,
        };
    }

    private static bool IsSizeOfWay(BoundValue value) =>
        value is { Unit.Scale: < 1, Term: PropertyRead read }
        && read.Property.Sources.Any(source => SizesOfWays.Contains(source.Name));

    // A modeller may define a type of any name, so only a near miss of one of IFC's own is reported.
    private static string? Misspelt(string text, PropertyRead attribute)
    {
        if (attribute.Property.Sources is not [{ Kind: SourceKind.Attribute, Name: var name }])
        {
            return null;
        }

        var choices =
            (from schema in IfcSchema.Shipped
             let type = schema.FindEntity($"Ifc{attribute.Variable.Class.Name}")?.FindAttribute(name)?.Type
             where type is not null
             from choice in schema.ChoicesOf(type)
             select choice).ToList();
        var isPlausible = text.Length <= LongestAcronym || choices.Contains(text.Trim(), StringComparer.OrdinalIgnoreCase);
        return isPlausible ? null : Spelling.Nearest(text, choices, mostSlips: 1);
    }
}
