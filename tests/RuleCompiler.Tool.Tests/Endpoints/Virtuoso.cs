using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace RuleCompiler.Tool.Tests.Endpoints;

/// <summary>
/// A Virtuoso server of the tests' own on 127.0.0.1, started when first asked for. It cuts results at 150 rows.
/// </summary>
public sealed class Virtuoso : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("virtuoso");
    private Process? _process;

    /// <summary>Its tests take a minute, so they run only where they are asked for.</summary>
    public static string? Program { get; } = Environment.GetEnvironmentVariable("RULEC_VIRTUOSO");

    public string Address => field ??= Start();

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public void Dispose()
    {
        _process?.Kill();
        _process?.WaitForExit();
        _process?.Dispose();
        _folder.Delete(recursive: true);
    }

    private string Start()
    {
        var http = FreePort();
        File.WriteAllText(Path.Combine(_folder.FullName, "virtuoso.ini"), $"""
            [Database]
            DatabaseFile = virtuoso.db
            ErrorLogFile = virtuoso.log
            TransactionFile = virtuoso.trx
            [Parameters]
            ServerPort = 127.0.0.1:{FreePort()}
            DisableUnixSocket = 1
            NumberOfBuffers = 20000
            [HTTPServer]
            ServerPort = 127.0.0.1:{http}
            ServerThreads = 8
            MaxKeepAlives = 8
            [SPARQL]
            ResultSetMaxRows = 150

            """);
        _process = Process.Start(new ProcessStartInfo(Program!, ["-f", "-c", "virtuoso.ini"])
        {
            WorkingDirectory = _folder.FullName,
            RedirectStandardError = true,
        })!;
        while (_process.StandardError.ReadLine() is { } line)
        {
            if (line.Contains("Server online at", StringComparison.Ordinal))
            {
                _ = _process.StandardError.ReadToEndAsync();
                return $"http://127.0.0.1:{http}/sparql-auth";
            }
        }

        throw new InvalidOperationException("Virtuoso ended before it was online.");
    }
}

internal sealed class VirtuosoTheoryAttribute : TheoryAttribute
{
    public VirtuosoTheoryAttribute() =>
        Skip = Virtuoso.Program is null ? "Needs RULEC_VIRTUOSO, the path of virtuoso-t." : SharedFactAttribute.SkipReason;
}
