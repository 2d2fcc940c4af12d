using System.Text;
using RuleCompiler.Checker;
using RuleCompiler.Checker.Results;
using RuleCompiler.Files;
using RuleCompiler.Runtime;

namespace RuleCompiler.Tool.Hosting;

/// <summary>What a command takes from the process around it, so that tests can run commands without starting one.</summary>
/// <param name="Output">Takes results.</param>
/// <param name="Error">Takes diagnostics, warnings and errors.</param>
/// <param name="ShippedPacks">The folder of the packs that come with the tool.</param>
/// <param name="UseColor">Whether <paramref name="Output"/> shows ANSI colours.</param>
internal sealed record Host(Stream Output, Stream Error, string ShippedPacks, bool UseColor = false)
{
    /// <summary>Opens standard input, which only the language server reads.</summary>
    public Func<Stream> OpenInput { get; init; } = Console.OpenStandardInput;

    /// <summary>Whether a person is watching <see cref="Error"/>.</summary>
    public bool ShowsProgress { get; init; }

    public Func<string, string?> Environment { get; init; } = System.Environment.GetEnvironmentVariable;

    /// <summary>Where the project file is looked for. Empty for the current folder.</summary>
    public string Folder { get; init; } = "";

    public DateOnly Today { get; init; } = DateOnly.FromDateTime(DateTime.UtcNow);

    /// <summary>Read when a command asks, so that a mistake in a variable does not stand in the way of help.</summary>
    public Limits Limits => Limits.FromVariables(Environment);

    public static Host OfThisProcess()
    {
        Interruptions.EndTheProcess = true;
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            ConsoleCodePage.UseUtf8UntilExit();
        }

        var shippedPacks = Path.Combine(AppContext.BaseDirectory, "rulepacks");
        var output = StandardStream.Output(Console.OpenStandardOutput());
        return new(output, StandardStream.Error(Console.OpenStandardError()), shippedPacks, TerminalShowsColor())
        {
            ShowsProgress = !Console.IsErrorRedirected,
        };
    }

    /// <summary>Does some work, and shows its progress if it takes more than a second.</summary>
    public T While<T>(string activity, Func<IProgress<CheckProgress>?, T> work)
    {
        using var line = ShowsProgress ? new ProgressLine(Error, activity, TimeSpan.FromSeconds(1)) : null;
        return work(line);
    }

    public void Print(string text) => Output.Write(Encoding.UTF8.GetBytes(text));

    public void Tell(string line) => Error.Write(Encoding.UTF8.GetBytes(Wording.Printable(line) + "\n"));

    public void Warn(IEnumerable<ModelWarning> warnings)
    {
        foreach (var warning in warnings)
        {
            Tell(Wording.Line(warning));
        }
    }

    public void Fail(string message) => Tell($"rulec: error: {message}");

    // The old Windows console prints escape codes as they are. Windows Terminal sets WT_SESSION.
    private static bool TerminalShowsColor() =>
        !Console.IsOutputRedirected
        && string.IsNullOrEmpty(System.Environment.GetEnvironmentVariable("NO_COLOR"))
        && System.Environment.GetEnvironmentVariable(OperatingSystem.IsWindows() ? "WT_SESSION" : "TERM") is not (null or "dumb");
}
