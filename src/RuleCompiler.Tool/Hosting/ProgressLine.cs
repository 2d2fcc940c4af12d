using System.Diagnostics;
using System.Text;
using RuleCompiler.Checker;
using RuleCompiler.Files;

namespace RuleCompiler.Tool.Hosting;

/// <summary>A line on a terminal that says what is being done. It appears after a second, and is wiped at the end.</summary>
internal sealed class ProgressLine : IProgress<CheckProgress>, IDisposable
{
    private readonly Stream _terminal;
    private readonly long _start = Stopwatch.GetTimestamp();
    private readonly Lock _drawing = new();
    private readonly Thread _painter;
    private readonly ManualResetEventSlim _finished = new();
    private string _activity;
    private int _width;

    public ProgressLine(Stream terminal, string activity, TimeSpan delay)
    {
        _terminal = terminal;
        _activity = activity;

        // The thread pool is busy with the work itself, and would run a timer late.
        _painter = new(() => Paint(delay)) { IsBackground = true };
        _painter.Start();
    }

    public void Report(CheckProgress value)
    {
        if (value.RulesDone > 0)
        {
            _activity = $"Checking rules: {value.RulesDone} of {value.Rules}";
        }
    }

    public void Dispose()
    {
        _finished.Set();
        _painter.Join();
        _finished.Dispose();
    }

    private void Paint(TimeSpan delay)
    {
        if (_finished.Wait(delay))
        {
            return;
        }

        using var guard = Interruptions.Guard(() => Draw(""));
        do
        {
            Draw($"{_activity} ({(int)Stopwatch.GetElapsedTime(_start).TotalSeconds} s)");
        }
        while (!_finished.Wait(TimeSpan.FromMilliseconds(200)));

        Draw("");
    }

    private void Draw(string text)
    {
        lock (_drawing)
        {
            _terminal.Write(Encoding.UTF8.GetBytes($"\r{text.PadRight(_width)}\r"));
            _width = text.Length;
        }
    }
}
