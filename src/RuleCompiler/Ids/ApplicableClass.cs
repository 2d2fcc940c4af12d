using System.Diagnostics;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using RuleCompiler.Diagnostics;
using RuleCompiler.Logic;
using RuleCompiler.Schema;

namespace RuleCompiler.Ids;

/// <summary>Finds the narrowest class that holds all to which a specification can apply, so that no other is extracted.</summary>
internal static class ApplicableClass
{
    private static IfcClass Objects => IfcVocabulary.Find("ObjectDefinition")!;

    /// <param name="name">What the entity facet allows as a class's name; null if there is no such facet.</param>
    /// <param name="at">The facet.</param>
    /// <param name="document">Takes the errors.</param>
    public static IfcClass Of(Restriction? name, XElement at, IdsDocument document)
    {
        if (name is null)
        {
            return Objects;
        }

        var entities = name.Values.Count > 0 ? Listed(name, at, document) : Matching(name, at, document);
        var classes = entities.Select(entity => IfcVocabulary.Find(IfcVocabulary.CanonicalName(entity))!).Distinct().ToList();
        var common = classes.FirstOrDefault();
        while (common is not null && !classes.TrueForAll(each => each.IsA(common)))
        {
            common = common.Parent;
        }

        // A wide pattern also matches points and styles, which nobody means.
        if (common is null && classes.Count > 0 && (name.Values.Count > 0 || !classes.Exists(each => each.IsA(Objects))))
        {
            document.Report(IdsDiagnostics.UnrelatedClasses(document.At(at)));
        }

        return common ?? Objects;
    }

    private static List<SchemaEntity> Listed(Restriction name, XElement at, IdsDocument document)
    {
        var found = name.Values.Where(value => !value.Any(char.IsLower))
            .SelectMany(value => IfcSchema.Shipped.Select(schema => schema.FindEntity(value)).OfType<SchemaEntity>().Take(1))
            .ToList();
        if (found.Count == 0)
        {
            document.Report(IdsDiagnostics.Unsatisfiable(document.At(at), $"{name.Words} is not a class of IFC in capitals."));
        }

        return found;
    }

    // All the names together get the time of one match, as there are thousands.
    private static List<SchemaEntity> Matching(Restriction name, XElement at, IdsDocument document)
    {
        var limit = TimeSpan.FromMilliseconds(Math.Min(Limits.RegexMilliseconds.Value, int.MaxValue - 1));
        var written = string.Join('|', name.Patterns);
        var patterns = SurrogatePairs.AreIn(written) ? SurrogatePairs.Respell(written) : written;
        var pattern = new Regex(patterns, RegexOptions.CultureInvariant, limit);
        var (entities, clock) = (IfcSchema.Shipped.SelectMany(schema => schema.Entities).ToList(), Stopwatch.StartNew());
        try
        {
            return entities.FindAll(entity => clock.Elapsed < limit
                ? pattern.IsMatch(entity.Name.ToUpperInvariant())
                : throw new RegexMatchTimeoutException());
        }
        catch (RegexMatchTimeoutException)
        {
            document.Report(IdsDiagnostics.SlowPattern(document.At(at)));
            return [];
        }
    }
}
