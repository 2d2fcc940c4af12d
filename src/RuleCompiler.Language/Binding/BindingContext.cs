using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Syntax;
using RuleCompiler.Language.Text;

namespace RuleCompiler.Language.Binding;

/// <summary>What all the binding of one compilation shares.</summary>
internal sealed class Compilation
{
    public Compilation(DiagnosticBag diagnostics)
    {
        Diagnostics = diagnostics;
        Expansion = new(diagnostics);
        Glossary = new(diagnostics);
    }

    public DiagnosticBag Diagnostics { get; }

    public Expansion Expansion { get; }

    public Glossary Glossary { get; }

    /// <summary>The declarations that rules have used, directly or through other declarations.</summary>
    public HashSet<Name> Used { get; } = [];

    /// <summary>For each item that is referred to: which of the variables of each of its rules is the reported one.</summary>
    public Dictionary<Name, IReadOnlyList<int>> ReportedVariables { get; } = [];
}

/// <summary>An argument of a template, which keeps the meaning that its words have where it was written.</summary>
internal sealed record Argument(ExpressionSyntax Syntax, BindingContext Caller);

/// <summary>Where a piece of syntax stands: in which layer, and inside which application of a template.</summary>
internal sealed record BindingContext(Compilation Compilation, Layer Home)
{
    public IReadOnlyDictionary<string, Argument> Arguments { get; init; } = new Dictionary<string, Argument>();

    /// <summary>The <c>Apply</c> that the author wrote. Arguments that do not fit are its fault, not the template's.</summary>
    public Location? AppliedAt { get; init; }

    public Glossary Glossary => Compilation.Glossary;

    public Expansion Expansion => Compilation.Expansion;

    public void Report(Diagnostic diagnostic) => Compilation.Diagnostics.Add(diagnostic);

    public Location Blame(Location location) => AppliedAt ?? location;

    /// <summary>A name, or the word that was given for it if it is a parameter.</summary>
    public Word Resolve(Name name) => Arguments.GetValueOrDefault(name.Text) switch
    {
        null => new(name, Home),
        { Syntax: WordSyntax word, Caller: var caller } => caller.Resolve(word.Word),
        var (syntax, caller) => new(new(caller.Words(syntax.Excerpt), syntax.Excerpt.Location), caller.Home),
    };

    /// <summary>An excerpt with the arguments in place of the parameters.</summary>
    public string Words(Excerpt excerpt) => Expansion.AllowsWords(excerpt.Length) ? excerpt.Render(ArgumentWords) : "";

    private string? ArgumentWords(string parameter) => Arguments.GetValueOrDefault(parameter) switch
    {
        null => null,
        { Syntax: ArithmeticSyntax sum, Caller: var caller } => $"({caller.Words(sum.Excerpt)})",
        var (syntax, caller) => caller.Words(syntax.Excerpt),
    };
}
