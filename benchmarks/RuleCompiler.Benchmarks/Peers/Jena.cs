using System.Diagnostics;
using System.Text;
using System.Text.Json;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Benchmarks;

/// <summary>Apache Jena in a process of its own, with one graph in memory.</summary>
internal sealed class Jena : IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private static readonly string? ClassPath = Environment.GetEnvironmentVariable("JENA_CLASSPATH");

    private static readonly string Server = Workload.Asset("Peers/JenaServer.java");

    private readonly Process _process;

    public Jena(string graphFile) => _process = Process.Start(
        new ProcessStartInfo("java", ["-XX:+UseParallelGC", "-cp", ClassPath!, Server, graphFile])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        })!;

    public static bool IsInstalled => !string.IsNullOrEmpty(ClassPath);

    /// <summary>Milliseconds to run the parsed query to its last row, or null if it was stopped at the limit.</summary>
    public double? Time(string query, TimeSpan limit) => Ask(query, limit, wantsRows: false).Milliseconds;

    public double Time(string query) => Time(query, Patience) ?? throw TooSlow(query);

    public IEnumerable<IEnumerable<RdfTerm>> Rows(string query) =>
        Ask(query, Patience, wantsRows: true) is { Milliseconds: not null } answer
            ? answer.Rows.Select(row => row.Select(cell => cell?.Term ?? default))
            : throw TooSlow(query);

    public void Dispose()
    {
        _process.Kill();
        _process.Dispose();
    }

    private static RuleCompilerException TooSlow(string query) => new($"Jena did not finish this query in {Patience}:\n{query}");

    private Answer Ask(string query, TimeSpan limit, bool wantsRows)
    {
        var request = new { query, limit = (long)limit.TotalMilliseconds, wantsRows };
        _process.StandardInput.WriteLine(JsonSerializer.Serialize(request));
        var line = _process.StandardOutput.ReadLine() ?? throw new RuleCompilerException($"Jena stopped at this query:\n{query}");
        return JsonSerializer.Deserialize<Answer>(line, JsonSerializerOptions.Web)!;
    }

    private sealed record Answer(double? Milliseconds, Cell?[][] Rows);

    private sealed record Cell(string Text, string? Datatype)
    {
        public RdfTerm Term => Datatype is null ? RdfTerm.OfIri(Text) : RdfTerm.OfLiteral(Text, Datatype);
    }
}
