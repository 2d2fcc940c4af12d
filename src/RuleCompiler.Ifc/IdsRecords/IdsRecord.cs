using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.IdsRecords;

/// <summary>One thing that a file states of an element, as an IDS facet sees it.</summary>
internal sealed class IdsRecord(string words, List<(string Field, RdfTerm Value)> fields)
{
    public string Words => words;

    public IReadOnlyList<(string Field, RdfTerm Value)> Fields => fields;

    /// <summary>Equal for equal records, which then share a node.</summary>
    public string Content => field ??=
        string.Join('\0', fields.Select(each => $"{each.Field} {each.Value.Datatype} {each.Value.Text}"));

    /// <summary>Made from the content, so that the records of separately extracted graphs cannot clash.</summary>
    public string Iri => Namespaces.Record + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Content)), 0, 16);

    /// <summary>IDS knows numbers, which are in SI units, and texts, among them "true" and "false".</summary>
    public static RdfTerm Plain(RdfTerm literal) =>
        literal.Number is { } number ? RdfTerm.OfNumber(number) : RdfTerm.OfText(literal.Text);

    public static IEnumerable<(string, RdfTerm)> Texts(string field, params IEnumerable<string?> texts) =>
        texts.OfType<string>().Distinct().Select(text => (field, RdfTerm.OfText(text)));

    public static string Show(IEnumerable<RdfTerm> values) =>
        string.Join(
            ", ", values.Select(value => value.Number?.ToString("G10", CultureInfo.InvariantCulture) ?? $"\"{value.Text}\""))
            is { Length: > 0 } shown ? shown : "no value";
}
