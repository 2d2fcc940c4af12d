namespace RuleCompiler.Web.Hosting;

/// <param name="ShippedPacks">Holds a folder for each pack that comes with the tool.</param>
internal sealed record ServerSettings(string ShippedPacks)
{
    /// <summary>0 picks a free port.</summary>
    public int Port { get; init; }

    /// <summary>Where each request makes the folder for its uploads.</summary>
    public string TemporaryFolder { get; init; } = Path.GetTempPath();

    public ServedProject Project { get; init; } = ServedProject.None;

    public Limits Limits { get; init; } = Limits.Default;

    /// <summary>Takes the lines that describe a fault in the server itself.</summary>
    public Action<string> Log { get; init; } = _ => { };
}
