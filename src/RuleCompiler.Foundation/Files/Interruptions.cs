using System.Runtime.InteropServices;

namespace RuleCompiler.Files;

/// <summary>Tidies up when a signal ends the process, which no <c>finally</c> does.</summary>
internal static class Interruptions
{
    private static readonly PosixSignal[] Signals =
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];

    /// <summary>Only the tool sets this. An application that uses the library may go on after a signal.</summary>
    public static bool EndTheProcess { get; set; }

    /// <summary>Runs an action on such a signal, until the result is disposed. The process then ends as usual.</summary>
    public static IDisposable? Guard(Action tidyUp) => EndTheProcess
        ? new Registrations([.. Signals.Select(signal => PosixSignalRegistration.Create(signal, _ => Try(tidyUp)))])
        : null;

    private static void Try(Action tidyUp)
    {
        try
        {
            tidyUp();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ObjectDisposedException)
        {
            // The process is ending, and there is nobody left to tell.
        }
    }

    private sealed class Registrations(List<PosixSignalRegistration> all) : IDisposable
    {
        public void Dispose() => all.ForEach(registration => registration.Dispose());
    }
}
