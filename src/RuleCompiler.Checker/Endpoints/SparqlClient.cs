using System.Net;
using System.Text;
using RuleCompiler.Checker.Results;

namespace RuleCompiler.Checker.Endpoints;

/// <summary>The SPARQL 1.1 protocol. Every failure becomes one line that holds no credentials.</summary>
internal sealed class SparqlClient : IDisposable
{
    private const int LongestCause = 300;

    private readonly EndpointSettings _settings;
    private readonly HttpClient _http;
    private readonly List<string> _secrets = [];

    public SparqlClient(EndpointSettings settings)
    {
        var user = Secret(settings, EndpointSettings.UserVariable);
        var password = Secret(settings, EndpointSettings.PasswordVariable);
        var token = Secret(settings, EndpointSettings.TokenVariable);
        _settings = settings;
        _secrets.AddRange(new[] { token, password, user is null ? null : Base64($"{user}:{password}") }.OfType<string>());

        // A redirect could carry the model, and the credentials, to another host.
        var handler = new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            AutomaticDecompression = DecompressionMethods.All,
            Credentials = user is null ? null : new NetworkCredential(user, password),
            PreAuthenticate = true,
        };
        _http = new(handler) { Timeout = settings.Timeout };
        if (token is not null)
        {
            _http.DefaultRequestHeaders.TryAddWithoutValidation("Authorization", $"Bearer {token}");
        }
    }

    public void Dispose() => _http.Dispose();

    /// <summary>The protocol leaves the body of the answer open, so any type is accepted.</summary>
    public void Update(string update, CancellationToken cancellation) =>
        Post(_settings.Update, "*/*", new() { ["update"] = update }, cancellation);

    /// <summary>The rows that the server sends, which may be fewer than the query has.</summary>
    public SparqlResults Select(string query, string graph, CancellationToken cancellation)
    {
        var form = new Dictionary<string, string> { ["query"] = query, ["default-graph-uri"] = graph };
        return SparqlResults.Parse(Post(_settings.Query, SparqlResults.MediaType, form, cancellation))
            ?? throw Failure("its answer is not a whole SPARQL result in JSON");
    }

    public RuleCompilerException Failure(string cause, Uri? address = null) =>
        new($"{(address ?? _settings.Query).GetLeftPart(UriPartial.Path)}: {cause}.");

    private static string? Secret(EndpointSettings settings, string variable) =>
        settings.Environment(variable)?.TrimEnd('\r', '\n') is [_, ..] value ? value : null;

    private static string Base64(string text) => Convert.ToBase64String(Encoding.UTF8.GetBytes(text));

    private byte[] Post(Uri address, string accepted, Dictionary<string, string> form, CancellationToken cancellation)
    {
        try
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, address) { Content = new FormUrlEncodedContent(form) };
            request.Headers.Accept.ParseAdd(accepted);
            using var response = _http.SendAsync(request, cancellation).GetAwaiter().GetResult();
            var body = response.Content.ReadAsByteArrayAsync(cancellation).GetAwaiter().GetResult();
            return Refusal(response, body, form.ContainsKey("update")) is { } cause ? throw Failure(cause, address) : body;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw Failure($"no answer came within {_settings.Limits.QuerySeconds.Describe("seconds")}", address);
        }
        catch (Exception e) when (e is HttpRequestException or IOException or InvalidDataException)
        {
            throw Failure($"the server cannot be reached, or broke off: {Quote(e.GetBaseException().Message)}", address);
        }
    }

    private string? Refusal(HttpResponseMessage response, byte[] body, bool isUpdate)
    {
        var status = (int)response.StatusCode;
        var answered = response.IsSuccessStatusCode
            ? ""
            : Wording.Join(": ", $"the server answered {status}", Quote(Encoding.UTF8.GetString(body)));
        return status switch
        {
            401 or 403 =>
                $"the server refused access ({status}). Set {EndpointSettings.UserVariable} and "
                + $"{EndpointSettings.PasswordVariable}, or {EndpointSettings.TokenVariable}",
            >= 300 and < 400 =>
                $"the server answered {status}, a redirect to '{Quote($"{response.Headers.Location}")}', which is not followed",
            400 or 404 or 405 when isUpdate && _settings.Update == _settings.Query =>
                $"{answered}. If it takes updates at another address, give that with --update-endpoint",
            _ when !response.IsSuccessStatusCode => answered,

            // Virtuoso sends whatever it has found when its time is up, with a success status.
            _ when status == 206 || response.Headers.Contains("X-SQL-State") =>
                "the server ran out of time and sent only part of a result",
            _ => null,
        };
    }

    /// <summary>The start of a text from the server, which may echo the credentials.</summary>
    private string Quote(string text)
    {
        var safe = _secrets.Aggregate(text, (rest, secret) => rest.Replace(secret, "***", StringComparison.Ordinal));
        var line = safe.Trim().Split('\n', 2)[0].Trim().TrimEnd('.');
        return line[..Math.Min(line.Length, LongestCause)];
    }
}
