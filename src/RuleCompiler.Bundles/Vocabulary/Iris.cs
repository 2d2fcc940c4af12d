using System.Globalization;
using System.Text;

namespace RuleCompiler.Bundles.Vocabulary;

/// <summary>The fixed terms of the graph, and the IRIs that are made from names in a model.</summary>
internal static class Iris
{
    public const string Type = Namespaces.Rdf + "type";
    public const string XsdString = Namespaces.Xsd + "string";
    public const string XsdDouble = Namespaces.Xsd + "double";
    public const string XsdBoolean = Namespaces.Xsd + "boolean";

    /// <summary>An element's own class as users know it, such as "IfcPipeSegment".</summary>
    public const string IfcClass = Namespaces.Core + "ifcClass";

    /// <summary>The name of the storey that holds an element.</summary>
    public const string Storey = Namespaces.Core + "storey";

    /// <summary>The datatype of a value that was given twice, differently. Its text lists the values.</summary>
    public const string Conflict = Namespaces.Core + "conflict";

    /// <summary>From a gap to a class whose members the unrecorded relation may reach.</summary>
    public const string Hides = Namespaces.Core + "hides";

    /// <summary>From a gap to the words that say why the relation is not known.</summary>
    public const string Cause = Namespaces.Core + "cause";

    /// <summary>From a gap to itself, so that a relation that starts at a stand-in ends at one.</summary>
    public const string StandIn = Namespaces.Core + "standIn";

    /// <summary>From an element whose shape was needed to the words that say why it has none.</summary>
    public const string NoShape = Namespaces.Core + "noShape";

    /// <summary>From an element to the words that say how its shape differs from the true one.</summary>
    public const string Approximation = Namespaces.Core + "approximation";

    /// <summary>From a pair to the element that was measured to.</summary>
    public const string Other = Namespaces.Core + "other";

    /// <summary>From a pair to its distance, as a plain number.</summary>
    public const string Metres = Namespaces.Core + "metres";

    /// <summary>
    /// From an inexact pair to the least that its distance can be. The graph holds every pair that may be an element's nearest:
    /// the one with the smallest <see cref="Most"/>, and each whose least distance is below that.
    /// </summary>
    public const string Least = Namespaces.Core + "least";

    /// <summary>From an inexact pair to the most that its distance can be: <see cref="Manifests.Infinity"/> if any.</summary>
    public const string Most = Namespaces.Core + "most";

    /// <summary>
    /// From a measured element to the names of the files that share its coordinates, if some files do not.
    /// Distances between elements of different frames are unknown, and have no pairs.
    /// </summary>
    public const string Frame = Namespaces.Core + "frame";

    /// <summary>Marks a gap that hides only the elements that point back to it, and not all of their classes.</summary>
    public const string Particular = Namespaces.Core + "particular";

    public const string InverseEnding = ".inverse";

    /// <summary>Marks an opening or projection that was measured because a rule names its class. Other rules skip it.</summary>
    public const string Feature = Namespaces.Core + "feature";

    /// <summary>A class by its canonical name, which has no <c>Ifc</c> prefix.</summary>
    public static string Class(string name) => Namespaces.Class + name;

    public static string Element(string model, long stepId) =>
        string.Create(CultureInfo.InvariantCulture, $"{Namespaces.Element}{Escape(model)}:{stepId}");

    public static bool TryParseElement(string iri, out string model, out long stepId)
    {
        model = "";
        stepId = 0;
        var colon = iri.LastIndexOf(':');
        if (!iri.StartsWith(Namespaces.Element, StringComparison.Ordinal) || colon < Namespaces.Element.Length
            || !long.TryParse(iri.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out stepId))
        {
            return false;
        }

        model = Unescape(iri[Namespaces.Element.Length..colon]);
        return true;
    }

    /// <summary>
    /// Spells any text as a local name that is valid in SPARQL, Turtle and RDF/XML alike:
    /// a space becomes a hyphen, and any other awkward UTF-16 unit becomes <c>_xHHHH_</c>.
    /// </summary>
    public static string Escape(string name)
    {
        var escaped = new StringBuilder(name.Length);
        for (var i = 0; i < name.Length; i++)
        {
            var c = name[i];
            if (char.IsAsciiLetter(c) || (i > 0 && char.IsAsciiDigit(c)) || (c == '_' && !StartsEscape(name, i)))
            {
                escaped.Append(c);
            }
            else if (c == ' ' && i > 0)
            {
                escaped.Append('-');
            }
            else
            {
                escaped.Append(CultureInfo.InvariantCulture, $"_x{(int)c:X4}_");
            }
        }

        return name.Length == 0 ? "_x_" : escaped.ToString();
    }

    public static string Unescape(string localName)
    {
        var name = new StringBuilder(localName.Length);
        for (var i = 0; i < localName.Length; i++)
        {
            if (StartsEscape(localName, i) && i + 6 < localName.Length
                && ushort.TryParse(localName.AsSpan(i + 2, 4), NumberStyles.AllowHexSpecifier, null, out var unit))
            {
                name.Append((char)unit);
                i += 6;
            }
            else
            {
                name.Append(localName[i] == '-' ? ' ' : localName[i]);
            }
        }

        return localName == "_x_" ? "" : name.ToString();
    }

    private static bool StartsEscape(string text, int index) => text.AsSpan(index).StartsWith("_x", StringComparison.Ordinal);
}
