using System.Diagnostics;
using RuleCompiler.Tool.Tests.Support;

namespace RuleCompiler.Tool.Tests;

/// <summary>What only a process of its own can show.</summary>
public sealed class ProcessTests : Workspace
{
    private const string Pipe = "/dev/stdin";

    [UnixFact]
    public void A_signal_during_a_write_leaves_the_old_file_and_no_draft()
    {
        var output = Write("out/facts.pl", "old");
        using var rulec = Start("extract", Pipe, "-o", output);

        // The writer waits for the model, which never comes.
        Assert.True(SpinWait.SpinUntil(() => Directory.GetFiles(PathOf("out")).Length > 1, TimeSpan.FromMinutes(1)));
        Process.Start("sh", ["-c", $"kill -TERM {rulec.Id}"]).Dispose();
        rulec.WaitForExit();

        Assert.Equal([output], Directory.GetFiles(PathOf("out")));
        Assert.Equal("old", File.ReadAllText(output));
    }

    [UnixFact]
    public void No_command_needs_to_read_its_model_twice()
    {
        Assert.Equal(1, Feed("check", Pipe, "-p", "Residential", "--report", PathOf("a.html"), "--report", PathOf("a.bcf")));
        Assert.Equal(3, Feed("integrity", Pipe, "-p", "Residential"));
        Assert.Equal(0, Feed("extract", Pipe, "-p", "Residential", "-o", PathOf("a.nt")));
    }

    [UnixFact]
    public void A_standard_stream_that_cannot_be_written_ends_in_an_exit_code_and_not_a_crash()
    {
        Assert.Equal((2, ""), Shell("check absent.ifc -p Residential 2</dev/null"));
        Assert.Equal((2, ""), Shell("packs 1</dev/null 2>&1"));
        Assert.StartsWith("rulec: error: Standard output cannot be written", Shell("packs 1</dev/null").Error);
    }

    private static (int ExitCode, string Error) Shell(string line)
    {
        string[] arguments = ["-c", $"dotnet \"$0\" {line}", typeof(Cli).Assembly.Location];
        using var shell = Process.Start(new ProcessStartInfo("sh", arguments) { RedirectStandardError = true })!;
        var error = shell.StandardError.ReadToEnd();
        shell.WaitForExit();
        return (shell.ExitCode, error);
    }

    private int Feed(params string[] args)
    {
        using var rulec = Start(args);
        rulec.StandardInput.Write(File.ReadAllText(House));
        rulec.StandardInput.Close();
        rulec.StandardOutput.ReadToEnd();
        rulec.WaitForExit();
        return rulec.ExitCode;
    }

    private Process Start(params string[] args) =>
        Process.Start(new ProcessStartInfo("dotnet", [typeof(Cli).Assembly.Location, .. args])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment = { ["TMPDIR"] = PathOf(".") },
        })!;
}
