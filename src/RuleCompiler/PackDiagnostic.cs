using RuleCompiler.Bundles;
using RuleCompiler.Language.Diagnostics;

namespace RuleCompiler;

/// <summary>An error or a warning about a place in a pack's sources.</summary>
public sealed class PackDiagnostic
{
    private readonly Diagnostic _diagnostic;

    internal PackDiagnostic(Diagnostic diagnostic) => _diagnostic = diagnostic;

    /// <summary>The code of its kind, such as SNL0304.</summary>
    public string Code => _diagnostic.Code;

    /// <summary>An error leaves the pack without a bundle; a warning does not.</summary>
    public Severity Severity => _diagnostic.Severity;

    /// <summary>The file's path as it was passed in. That of an imported file starts with its pack's name.</summary>
    public string File => _diagnostic.Location.File;

    /// <summary>The line, counted from 1.</summary>
    public int Line => _diagnostic.Location.Line;

    /// <summary>The column, counted from 1.</summary>
    public int Column => _diagnostic.Location.Column;

    /// <summary>What is wrong, in words for the pack's author.</summary>
    public string Message => _diagnostic.Message;

    /// <summary>The line that <c>rulec compile</c> prints for it.</summary>
    public override string ToString() => _diagnostic.ToString();
}
