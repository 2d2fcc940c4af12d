using System.Diagnostics;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Regexes;
using RuleCompiler.Schema;

namespace RuleCompiler.Language.Ids;

/// <summary>Finds the narrowest classes to which a specification can apply, so that no other is extracted.</summary>
internal static class ApplicableClass
{
    /// <summary>The abstract classes that authors name when they mean all of their subclasses.</summary>
    private static readonly string[] Abstract =
    [
        "IFCROOT", "IFCOBJECTDEFINITION", "IFCOBJECT", "IFCPRODUCT", "IFCELEMENT", "IFCBUILDINGELEMENT", "IFCELEMENTTYPE",
        "IFCELEMENTCOMPONENT", "IFCFEATUREELEMENT", "IFCSPATIALELEMENT", "IFCSPATIALSTRUCTUREELEMENT",
    ];

    private static IfcClass Objects => IfcVocabulary.Find("ObjectDefinition")!;

    /// <summary>One class for each family, where classes are of one family if they have a common ancestor.</summary>
    /// <param name="name">What the entity facet allows as a class's name; null if there is no such facet.</param>
    /// <param name="at">The facet.</param>
    /// <param name="document">Takes the errors.</param>
    public static List<IfcClass> Of(Restriction? name, XElement at, IdsDocument document)
    {
        if (name is null)
        {
            return [Objects];
        }

        var entities = name.Values.Count > 0 ? Listed(name, at, document) : Matching(name, at, document);
        var classes = entities.Select(entity => IfcVocabulary.Find(IfcVocabulary.CanonicalName(entity))!).Distinct().ToList();
        var families = classes.GroupBy(each => Ancestry(each).Last()).Select(CommonAncestor).ToList();

        // A wide pattern also matches points and styles, which nobody means.
        var isWide = families.Count > 1 && name.Values.Count == 0 && classes.Exists(each => each.IsA(Objects));
        return isWide || families.Count == 0 ? [Objects] : families;
    }

    private static IEnumerable<IfcClass> Ancestry(IfcClass ifcClass) =>
        ifcClass.Parent is null ? [ifcClass] : Ancestry(ifcClass.Parent).Prepend(ifcClass);

    private static IfcClass CommonAncestor(IEnumerable<IfcClass> family) =>
        Ancestry(family.First()).First(ancestor => family.All(each => each.IsA(ancestor)));

    private static List<SchemaEntity> Listed(Restriction name, XElement at, IdsDocument document)
    {
        static SchemaEntity? Find(string name) =>
            IfcSchema.Shipped.Select(schema => schema.FindEntity(name)).FirstOrDefault(entity => entity is not null);

        var found = name.Values.Select(Find).OfType<SchemaEntity>().ToList();
        if (found.Count == 0)
        {
            document.Report(IdsDiagnostics.Unsatisfiable(document.At(at), $"{name.Wording} is not a class of IFC."));
        }
        else if (name.Values.All(Abstract.Contains))
        {
            var cause = $"{name.Wording} is abstract, and in IDS a class does not include its subclasses.";
            document.Report(IdsDiagnostics.MatchesNothing(document.At(at), cause));
        }
        else if (name.Values.FirstOrDefault(value => Find(value) is null) is { } unknown)
        {
            document.Explain(at, $"'{unknown}' is not a class of IFC, so only the other classes are looked for.");
        }

        return found;
    }

    // All the names together get the time of one match, as there are thousands.
    private static List<SchemaEntity> Matching(Restriction name, XElement at, IdsDocument document)
    {
        var limit = TimeSpan.FromMilliseconds(Math.Min(document.Limits.RegexMilliseconds.Value, int.MaxValue - 1));
        var written = string.Join('|', name.Patterns);
        var patterns = SurrogatePairs.AreIn(written) ? SurrogatePairs.Respell(written) : written;
        var pattern = new Regex(patterns, RegexOptions.CultureInvariant, limit);
        var entities = IfcSchema.Shipped.SelectMany(schema => schema.Entities).ToList();
        var clock = Stopwatch.StartNew();
        try
        {
            var found = entities.FindAll(entity => clock.Elapsed < limit
                ? pattern.IsMatch(entity.Name.ToUpperInvariant())
                : throw new RegexMatchTimeoutException());
            if (found.Count == 0)
            {
                document.Report(IdsDiagnostics.MatchesNothing(document.At(at), $"no class of IFC has a name {name.Wording}."));
            }

            return found;
        }
        catch (RegexMatchTimeoutException)
        {
            document.Report(IdsDiagnostics.SlowPattern(document.At(at), document.Limits));
            return [];
        }
    }
}
