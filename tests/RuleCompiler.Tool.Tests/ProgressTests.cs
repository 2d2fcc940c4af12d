using System.IO.Pipes;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Tests;

public sealed class ProgressTests
{
    [Fact]
    public void Quick_work_shows_nothing()
    {
        using var terminal = new MemoryStream();

        new ProgressLine(terminal, "Reading", TimeSpan.FromHours(1)).Dispose();

        Assert.Equal(0, terminal.Length);
    }

    [Fact]
    public void Slow_work_shows_how_far_it_is_and_wipes_the_line()
    {
        using var terminal = new AnonymousPipeServerStream(PipeDirection.Out);
        using var screen = new StreamReader(new AnonymousPipeClientStream(PipeDirection.In, terminal.ClientSafePipeHandle));
        using (var line = new ProgressLine(terminal, "Reading", TimeSpan.Zero))
        {
            line.Report(new(3, 10));
            var drawn = Enumerable.Range(0, 50).Select(_ => screen.ReadLine()!);
            Assert.Contains(drawn, text => text.StartsWith("Checking rules: 3 of 10", StringComparison.Ordinal));
        }

        terminal.Close();
        Assert.Matches(@"^(\r.*\r)*\r {20,}\r$", screen.ReadToEnd());
    }
}
