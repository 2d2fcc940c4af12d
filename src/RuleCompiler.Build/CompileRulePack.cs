using System.Text;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace RuleCompiler.Build;

/// <summary>
/// Compiles a rule pack by starting <c>rulec compile</c>, which keeps the compiler's dependencies out of MSBuild. The compiler
/// prints its diagnostics in MSBuild's own form, so they become errors and warnings with a file, line and column.
/// </summary>
public sealed class CompileRulePack : ToolTask
{
    private const string WarningMark = "): warning SNL";

    private readonly List<string> _warnings = [];

    /// <summary>The path of rulec.dll.</summary>
    [Required]
    public string Compiler { get; set; } = "";

    /// <summary>The folder that holds pack.yaml.</summary>
    [Required]
    public string PackFolder { get; set; } = "";

    /// <summary>The bundle to write.</summary>
    [Required]
    public string Bundle { get; set; } = "";

    /// <summary>Takes the warnings, and is written only after the bundle.</summary>
    [Required]
    public string WarningsFile { get; set; } = "";

    /// <summary>Bundles among which imports are found.</summary>
    public ITaskItem[] References { get; set; } = [];

    /// <summary>Replaces the version in pack.yaml, if it is set.</summary>
    public string? Version { get; set; }

    /// <summary>Whether a warning about a rule or a map fails the build.</summary>
    public bool TreatWarningsAsErrors { get; set; }

    /// <summary>Whether the queries are optimised.</summary>
    public bool Optimize { get; set; } = true;

    /// <inheritdoc/>
    protected override string ToolName => Path.DirectorySeparatorChar == '\\' ? "dotnet.exe" : "dotnet";

    /// <inheritdoc/>
    protected override Encoding StandardOutputEncoding => Encoding.UTF8;

    /// <inheritdoc/>
    protected override Encoding StandardErrorEncoding => Encoding.UTF8;

    /// <summary>Also fails on a warning that was raised to an error, after which the compiler itself succeeds.</summary>
    public override bool Execute()
    {
        if (!base.Execute() || Log.HasLoggedErrors)
        {
            return false;
        }

        File.WriteAllLines(WarningsFile, _warnings);
        return true;
    }

    /// <inheritdoc/>
    protected override void LogEventsFromTextOutput(string singleLine, MessageImportance messageImportance)
    {
        if (singleLine.Contains(WarningMark))
        {
            _warnings.Add(singleLine);
        }

        var line = TreatWarningsAsErrors ? singleLine.Replace(WarningMark, "): error SNL") : singleLine;
        base.LogEventsFromTextOutput(line, messageImportance);
    }

    /// <inheritdoc/>
    protected override string GenerateFullPathToTool() =>
        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") is { Length: > 0 } host ? host : ToolName;

    /// <inheritdoc/>
    protected override string GenerateCommandLineCommands()
    {
        var command = new CommandLineBuilder();
        command.AppendFileNameIfNotNull(Compiler);
        command.AppendSwitchIfNotNull("compile ", PackFolder);
        command.AppendSwitchIfNotNull("--output ", Bundle);
        command.AppendSwitchIfNotNull("--pack-version ", Version is { Length: > 0 } ? Version : null);
        foreach (var reference in References)
        {
            command.AppendSwitchIfNotNull("--reference ", reference.GetMetadata("FullPath"));
        }

        if (!Optimize)
        {
            command.AppendSwitch("--no-optimize");
        }

        return command.ToString();
    }

    /// <summary>Adds an error about the exit code only if the compiler reported none of its own.</summary>
    protected override bool HandleTaskExecutionErrors() => !Log.HasLoggedErrors && base.HandleTaskExecutionErrors();
}
