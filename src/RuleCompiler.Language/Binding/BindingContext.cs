using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Binding;

/// <summary>An argument of a template, which keeps the meaning that its words have where it was written.</summary>
internal sealed record Argument(ParameterSymbol Parameter, ExpressionSyntax Syntax, BindingContext Caller);

/// <summary>Where a piece of syntax stands: in whose definition, and inside which application of a template.</summary>
internal sealed record BindingContext(Compilation Compilation, DeclaredSymbol User)
{
    public IReadOnlyDictionary<string, Argument> Arguments { get; init; } = new Dictionary<string, Argument>();

    /// <summary>The <c>Apply</c> that the author wrote. Arguments that do not fit are its fault, not the template's.</summary>
    public Location? AppliedAt { get; init; }

    public Glossary Glossary => Compilation.Glossary;

    public Expansion Expansion => Compilation.Expansion;

    public DefinitionBinder Definitions => Compilation.Definitions;

    public void Report(Diagnostic diagnostic) => Compilation.Diagnostics.Add(diagnostic);

    public Location Blame(Location location) => AppliedAt ?? location;

    /// <summary>The argument that a name stands for, if it is a parameter.</summary>
    public Argument? ArgumentFor(Name name)
    {
        if (Arguments.TryGetValue(name.Text, out var argument))
        {
            Glossary.Record(Word.In(User, name), argument.Parameter);
        }

        return argument;
    }

    /// <summary>A name, or the word that was given for it if it is a parameter.</summary>
    public Word Resolve(Name name)
    {
        if (ArgumentFor(name) is not var (_, syntax, caller))
        {
            return Word.In(User, name);
        }

        return syntax is WordSyntax word
            ? caller.Resolve(word.Word)
            : Word.In(caller.User, new(caller.Wording(syntax.Excerpt), syntax.Excerpt.Location));
    }

    /// <summary>Notes that a word was taken for a property or an attribute.</summary>
    public void Use(Word word, IValueSymbol value)
    {
        Glossary.Record(word, value.Symbol);
        if (value is PropertySymbol property)
        {
            Compilation.Used.Add(property.Declaration);
        }
    }

    /// <summary>An excerpt with the arguments in place of the parameters.</summary>
    public string Wording(Excerpt excerpt) => Expansion.AllowsWording(excerpt.Length) ? excerpt.Render(ArgumentWording) : "";

    /// <summary>The first token of an excerpt, with an argument in place of a parameter. A sum stands in brackets.</summary>
    public string FirstToken(Excerpt excerpt) => Arguments.GetValueOrDefault(excerpt.First.Text) switch
    {
        null => excerpt.First.Text,
        _ when !excerpt.First.IsName => excerpt.First.Text,
        { Syntax: ArithmeticSyntax or ChoiceSyntax or RoundingSyntax } => "(",
        var (_, syntax, caller) => caller.FirstToken(syntax.Excerpt),
    };

    private string? ArgumentWording(string parameter) => Arguments.GetValueOrDefault(parameter) switch
    {
        null => null,
        (_, (ArithmeticSyntax or ChoiceSyntax or RoundingSyntax) and var sum, var caller) => $"({caller.Wording(sum.Excerpt)})",
        var (_, syntax, caller) => caller.Wording(syntax.Excerpt),
    };
}
