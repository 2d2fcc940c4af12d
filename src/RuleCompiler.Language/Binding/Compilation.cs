using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Symbols;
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
        Definitions = new(this);
        Dictionaries = new(this);
        Parameters = new(diagnostics);
    }

    public DiagnosticBag Diagnostics { get; }

    public Expansion Expansion { get; }

    public Glossary Glossary { get; }

    public DefinitionBinder Definitions { get; }

    public DictionaryBinder Dictionaries { get; }

    public ParameterValues Parameters { get; }

    /// <summary>The declarations that rules have used, directly or through other declarations.</summary>
    public HashSet<Name> Used { get; } = [];

    /// <summary>For each item that is referred to: which of the variables of each of its rules is the reported one.</summary>
    public Dictionary<Name, IReadOnlyList<int>> ReportedVariables { get; } = [];
}
