using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Binding;

/// <summary>What a name in a sentence stands for. The concept decides what its properties and verbs mean.</summary>
internal sealed record Element(Variable Variable, Concept Concept, AliasSymbol? Alias = null);

/// <summary>The first mention of an element in a sentence.</summary>
internal sealed record Introduction(string Key, Element Element, bool IsObject, Unplaced Unplaced);

/// <summary>A name that was first used as the far end of a distance.</summary>
internal sealed record NearestMention(Nearest Distance, Concept Concept, AliasSymbol? Alias);

/// <summary>The elements that a sentence or a definition has named so far.</summary>
internal sealed class Elements
{
    private readonly Dictionary<string, Element> _given = new(Name.Comparer);
    private readonly List<Introduction> _named = [];
    private readonly List<Variable> _introduced = [];
    private bool _clauseHasSubject;

    /// <summary>The subject of the latest clause, which a clause without one continues.</summary>
    public Element? Subject { get; private set; }

    /// <summary>Set after a subject that could not be bound, so that its clauses raise no more errors.</summary>
    public bool IsSubjectBroken { get; private set; }

    /// <summary>Names that the rest of the sentence may not use.</summary>
    public HashSet<string> Barred { get; } = new(Name.Comparer);

    /// <summary>The names that were first used in a distance. Each becomes a variable only if a clause names it again.</summary>
    public Dictionary<string, NearestMention> Nearest { get; } = new(Name.Comparer);

    /// <summary>The names that were used as the target of a route, and so stand for no one element.</summary>
    public HashSet<string> RouteTargets { get; } = new(Name.Comparer);

    /// <summary>Set while an aggregate's value is bound, in which even the far end of a distance ranges over all.</summary>
    public bool IsInAggregate { get; set; }

    /// <summary>In a reference: the number of the introduction that stands for an element of the referring rule.</summary>
    public (int Index, Variable Variable)? Borrowed { get; init; }

    /// <summary>Every variable so far, released or not, in order.</summary>
    public IReadOnlyList<Variable> Introduced => _introduced;

    public int Mark => _named.Count;

    public IEnumerable<Element> InScope => _given.Values.Concat(_named.Select(named => named.Element)).Distinct();

    /// <summary>The scope of a definition, in which <c>its</c> and the names of the concept mean one element.</summary>
    public static Elements About(Element element)
    {
        var elements = new Elements { Subject = element };
        foreach (var concept in element.Concept.Lineage)
        {
            elements._given[concept.Name] = element;
        }

        return elements;
    }

    public Element? Find(string key) =>
        _named.FindLast(named => Name.Comparer.Equals(named.Key, key))?.Element ?? _given.GetValueOrDefault(key);

    /// <summary>Whether a name means a definition's own element, only because that is of the concept.</summary>
    public bool IsOnlyGiven(string key) =>
        _given.ContainsKey(key) && !_named.Exists(named => Name.Comparer.Equals(named.Key, key));

    public Variable NewVariable(string name, Concept concept)
    {
        _introduced.Add(Borrowed is var (index, variable) && index == _introduced.Count ? variable : concept.NewVariable(name));
        return _introduced[^1];
    }

    public void Add(Introduction introduction) => _named.Add(introduction);

    /// <summary>Forgets the elements named since a mark, and gives them over to be quantified.</summary>
    public List<Introduction> Release(int mark, Predicate<Introduction>? which = null)
    {
        var released = _named[mark..].FindAll(which ?? (_ => true));
        _named.RemoveAll(named => released.Exists(other => ReferenceEquals(named, other)));
        return released;
    }

    public IReadOnlyList<Introduction> Since(int mark) => _named[mark..];

    public void StartClause() => _clauseHasSubject = false;

    /// <summary>The first element that a clause names is its subject.</summary>
    public void Mention(Element? element)
    {
        if (!_clauseHasSubject)
        {
            Subject = element;
            IsSubjectBroken = element is null;
            _clauseHasSubject = true;
        }
    }

    /// <summary>Binds something that has subjects of its own, after which the clause around it goes on.</summary>
    public T Aside<T>(Func<T> bind)
    {
        var subject = Subject;
        var wasBroken = IsSubjectBroken;
        var hadSubject = _clauseHasSubject;
        StartClause();
        var result = bind();
        Subject = subject;
        IsSubjectBroken = wasBroken;
        _clauseHasSubject = hadSubject;
        return result;
    }
}

internal static class IntroductionExtensions
{
    public static List<Unplaced> Unplaced(this IEnumerable<Introduction> introductions) =>
        [.. introductions.Select(named => named.Unplaced)];
}
