namespace RuleCompiler.Regexes;

/// <summary>A class of a regular expression. Categories keep their names where they can, as each has many ranges.</summary>
internal sealed record CharacterClass(CodePointSet Listed, IReadOnlyList<string> Categories, bool IsNegated = false)
{
    private const string SurrogateCategory = "Cs";

    public CodePointSet Members
    {
        get
        {
            var named = Categories.Select(CodePointSet.OfCategory).Aggregate(Listed, (all, next) => all.Union(next));
            return IsNegated ? named.Complement() : named;
        }
    }

    public static CharacterClass Of(string characters, params string[] categories) =>
        new(CodePointSet.Of(characters), categories);

    public static CharacterClass Union(IEnumerable<CharacterClass> classes)
    {
        var parts = classes.Select(each => each.WithoutNegation()).ToList();
        var listed = new CodePointSet(parts.SelectMany(part => part.Listed.Ranges));
        return new(listed, [.. parts.SelectMany(part => part.Categories).Distinct()]);
    }

    /// <summary>A character as it stands for itself, where those in <paramref name="special"/> need a backslash.</summary>
    public static string Spell(int character, string special) => char.ConvertFromUtf32(character) switch
    {
        "\n" => @"\n",
        "\r" => @"\r",
        "\t" => @"\t",
        var text when special.Contains(text, StringComparison.Ordinal) => $@"\{text}",
        var text => text,
    };

    public CharacterClass Negated() => this with { IsNegated = !IsNegated };

    public CharacterClass Except(CharacterClass other) => new(Members.Except(other.Members), []);

    /// <summary>The class in nothing but ranges and categories, on which all engines agree.</summary>
    public override string ToString()
    {
        // Some servers end a text at U+0000, so a class that lists it is spelt by what it lacks.
        if (Listed.Ranges is [(0, _), ..])
        {
            return new CharacterClass(WithoutSign().Members.Complement(), [], !IsNegated).ToString();
        }

        var ranges = string.Concat(Listed.Except(CodePointSet.Surrogates).Ranges.Select(Spell));
        var categories = Categories.Where(name => name != SurrogateCategory).Select(name => $@"\p{{{name}}}").ToList();
        return (ranges, categories, IsNegated) switch
        {
            ("", [], true) => @"[\s\S]",
            ("", [], false) => @"[^\s\S]",
            ("", [var only], false) => only,
            _ => $"[{(IsNegated ? "^" : "")}{ranges}{string.Concat(categories)}]",
        };
    }

    private static string Spell((int First, int Last) range)
    {
        const string Special = @"\[]^-";
        return (range.Last - range.First) switch
        {
            0 => Spell(range.First, Special),
            1 => Spell(range.First, Special) + Spell(range.Last, Special),
            _ => $"{Spell(range.First, Special)}-{Spell(range.Last, Special)}",
        };
    }

    private CharacterClass WithoutSign() => this with { IsNegated = false };

    private CharacterClass WithoutNegation() => this switch
    {
        { IsNegated: false } => this,
        { Listed.Ranges: [] } => new(Listed, [.. CodePointSet.CategoryNames.Where(name => !Covers(name))]),
        _ => new(Members, []),
    };

    private bool Covers(string category) => Categories.Any(name => category.StartsWith(name, StringComparison.Ordinal));
}
