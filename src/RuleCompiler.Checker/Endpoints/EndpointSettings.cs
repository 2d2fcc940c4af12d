namespace RuleCompiler.Checker.Endpoints;

/// <summary>Where and how to reach a SPARQL 1.1 server.</summary>
/// <param name="Query">The address for queries.</param>
/// <param name="Update">The address for updates.</param>
internal sealed record EndpointSettings(Uri Query, Uri Update)
{
    public const string UserVariable = "RULEC_ENDPOINT_USER";
    public const string PasswordVariable = "RULEC_ENDPOINT_PASSWORD";
    public const string TokenVariable = "RULEC_ENDPOINT_TOKEN";

    /// <summary>Reads an environment variable. Credentials come this way, so that this record's text holds none.</summary>
    public Func<string, string?> Environment { get; init; } = _ => null;

    public Limits Limits { get; init; } = Limits.Default;

    /// <summary>How long one request may take.</summary>
    public TimeSpan Timeout => TimeSpan.FromSeconds(Math.Min(Limits.QuerySeconds.Value, int.MaxValue / 1000));

    /// <summary>A named graph that is on the server already, to check in place of a model.</summary>
    public string? ExistingGraph { get; init; }

    public bool KeepsGraph { get; init; }

    /// <summary>Takes a line for the user: the name of a graph that stays on the server.</summary>
    public Action<string> Tell { get; init; } = _ => { };

    // An address is never repeated in an error until it is known to hold no password.
    public static Uri ParseAddress(string text, string option)
    {
        if (!Uri.TryCreate(text, UriKind.Absolute, out var address) || address.Scheme is not ("http" or "https"))
        {
            throw new RuleCompilerException($"{option} needs an address that starts with http:// or https://.");
        }

        return address.UserInfo.Length == 0
            ? address
            : throw new RuleCompilerException($"{option} must not hold credentials. Set {UserVariable} and {PasswordVariable}.");
    }
}
