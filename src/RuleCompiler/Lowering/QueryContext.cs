using System.Globalization;
using System.Text;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Logic;
using RuleCompiler.Sparql;

namespace RuleCompiler.Lowering;

/// <summary>What all the groups of one query share: what it explains, and the names of its variables.</summary>
internal sealed class QueryContext
{
    private readonly Dictionary<Variable, Var> _elements = [];
    private readonly Dictionary<string, int> _uses = new(StringComparer.OrdinalIgnoreCase)
    {
        [Columns.Element] = 1,
        [Columns.Verdict] = 1,
        [Nothing.Name] = 1,
    };

    /// <summary>A variable that nothing binds: SPARQL's only way to write "no value".</summary>
    public static Var Nothing { get; } = new("nothing");

    /// <summary>Whether the query says why an atom is unknown.</summary>
    public bool ExplainsDoubts { get; init; }

    /// <summary>The atoms whose failure is put into words, each with whether the rule wants it true.</summary>
    public IReadOnlyDictionary<Atom, bool> Explained { get; init; } = new Dictionary<Atom, bool>();

    public Var this[Variable variable] => _elements.GetValueOrDefault(variable) ?? (_elements[variable] = Fresh(variable.Name));

    /// <summary>A new variable, named after a label in camel case.</summary>
    public Var Fresh(string label)
    {
        var stem = CamelCase(label);
        var name = stem;
        while (!_uses.TryAdd(name, 1))
        {
            name = string.Create(CultureInfo.InvariantCulture, $"{stem}{++_uses[stem]}");
        }

        return new(name);
    }

    private static string CamelCase(string label)
    {
        var name = new StringBuilder();
        var startsPart = false;
        foreach (var c in label)
        {
            // SPARQL's names take all letters from U+00C0 on, apart from a few blocks that hold none in common use.
            var fits = char.IsAsciiLetterOrDigit(c)
                || (char.IsLetter(c) && c is (>= '\u00C0' and < '\u2000') or (>= '\u3001' and <= '\uD7FF'));
            if (fits)
            {
                var later = startsPart ? char.ToUpperInvariant(c) : c;
                name.Append(name.Length == 0 ? char.ToLowerInvariant(c) : later);
            }

            startsPart = !fits;
        }

        return name.Length == 0 ? "value" : name.ToString();
    }
}
