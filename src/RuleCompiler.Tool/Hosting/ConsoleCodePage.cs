using System.Text;
using RuleCompiler.Files;

namespace RuleCompiler.Tool.Hosting;

/// <summary>The code page of a Windows console, which outlasts the process that set it.</summary>
internal static class ConsoleCodePage
{
    public static void UseUtf8UntilExit()
    {
        var before = Console.OutputEncoding;
        void Restore() => Console.OutputEncoding = before;

        var guard = Interruptions.Guard(Restore);
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            guard?.Dispose();
            Restore();
        };
        Console.OutputEncoding = Encoding.UTF8;
    }
}
