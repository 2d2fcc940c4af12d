using System.Globalization;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;
using static System.FormattableString;

namespace RuleCompiler.Runtime.Rdf;

/// <summary>The statements by which a saved graph says what it holds.</summary>
internal sealed class GraphHeader
{
    public const string Subject = "urn:rulecompiler:graph";
    public const string Format = Namespaces.Core + "format";
    public const string Revision = Namespaces.Core + "revision";
    public const string Model = Namespaces.Core + "model";
    public const string Plan = Namespaces.Core + "plan";
    public const string Warning = Namespaces.Core + "warning";
    public const string Facts = Namespaces.Core + "facts";
    private const int CurrentFormat = 1;
    private const string Everything = "everything";

    private readonly List<(string Predicate, RdfTerm Value)> _values = [];

    public static IEnumerable<Statement> Of(GraphOrigin origin, int facts)
    {
        Statement[] settings =
        [
            About(Iris.Type, RdfTerm.OfIri(Namespaces.Owl + "Ontology")),
            About(Format, RdfTerm.OfNumber(CurrentFormat)),
            About(Revision, RdfTerm.OfNumber(origin.Revision)),
            About(Facts, RdfTerm.OfNumber(facts)),
            About(Plan, RdfTerm.OfText(origin.Plan is null ? Everything : PlanText.Print(origin.Plan, withWords: false))),
        ];
        return [.. settings, .. Numbered(Model, origin.Models), .. Numbered(Warning, origin.Warnings.Select(ToText))];
    }

    public void Add(string predicate, RdfTerm value) => _values.Add((predicate, value));

    /// <param name="name">What to call the graph in an error.</param>
    /// <param name="facts">How many facts were found with the header.</param>
    public GraphOrigin ToOrigin(string name, long facts)
    {
        RdfTerm One(string predicate) => _values.Find(value => value.Predicate == predicate).Value;

        var fault = (One(Format).Number, One(Facts).Number) switch
        {
            (null, _) => "this is not a graph that rulec extract wrote, as it does not say what it holds",
            ( > CurrentFormat and var format, _) =>
                $"the graph has format {format}, and this version reads up to {CurrentFormat}. Update RuleCompiler",
            (_, null) => "the graph was cut short",
            (_, var stated) when stated > facts || !One(Plan).IsBound =>
                $"the graph was cut short: it has {facts} of its {stated} facts",
            _ => null,
        };
        if (fault is not null)
        {
            throw new RuleCompilerException($"{name}: {fault}.");
        }

        try
        {
            var plan = One(Plan).Text == Everything ? null : PlanText.Parse(One(Plan).Text);
            return new([.. InOrder(Model)], plan, [.. InOrder(Warning).Select(ToWarning)], name)
            {
                Revision = (int)(One(Revision).Number ?? 1),
            };
        }
        catch (Exception e) when (e is FormatException or OverflowException)
        {
            throw new RuleCompilerException($"{name}: the graph's header is damaged: {e.Message}", e);
        }
    }

    private static Statement About(string predicate, RdfTerm value) =>
        new(RdfTerm.OfIri(Subject), RdfTerm.OfIri(predicate), value);

    // RDF has no order, so each text of a list starts with its number.
    private static IEnumerable<Statement> Numbered(string predicate, IEnumerable<string> texts) =>
        texts.Select((text, index) => About(predicate, RdfTerm.OfText(Invariant($"{index + 1}\t{text}"))));

    private IEnumerable<string> InOrder(string predicate) => _values
        .Where(value => value.Predicate == predicate)
        .Select(value => value.Value.Text.Split('\t', 2))
        .OrderBy(parts => int.Parse(parts[0], CultureInfo.InvariantCulture))
        .Select(parts => parts[^1]);

    private static string ToText(ModelWarning warning) =>
        Invariant($"{warning.Code}\t{warning.Count}\t{warning.Model}\t{warning.Message}");

    private static ModelWarning ToWarning(string text) => text.Split('\t', 4) is [var code, var count, var model, var message]
        ? new(model, code, message, int.Parse(count, CultureInfo.InvariantCulture))
        : throw new FormatException($"'{text}' is not a warning.");
}
