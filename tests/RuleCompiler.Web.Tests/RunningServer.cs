using System.Net.Http.Json;
using System.Text.Json;
using RuleCompiler.Bundles;
using RuleCompiler.Web.Hosting;

namespace RuleCompiler.Web.Tests;

/// <summary>A server on a free port, with a temporary folder of its own.</summary>
internal sealed class RunningServer(WebServer server, string folder) : IAsyncDisposable
{
    public static string House { get; } = File.ReadAllText(Repository.PathOf("samples/house.ifc"));

    public WebServer Server => server;

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = server.Address };

    public string[] Leftovers => Directory.GetFileSystemEntries(folder);

    public static async Task<RunningServer> Start(Func<ServerSettings, ServerSettings>? change = null)
    {
        var settings = new ServerSettings(Repository.PathOf("rulepacks"))
        {
            TemporaryFolder = Directory.CreateTempSubdirectory().FullName,
            Log = Console.Error.WriteLine,
        };
        return new(await WebServer.Start(change?.Invoke(settings) ?? settings), settings.TemporaryFolder);
    }

    public static Bundle Compile(string name, string rules) => Compiler.Compile(
        new Dictionary<string, string> { ["pack.yaml"] = $"name: {name}\nversion: 1.0.0\n", ["rules.snl"] = rules }).Bundle!;

    /// <summary>A part whose name has a dot is a file.</summary>
    public static MultipartFormDataContent Form(params (string Name, string Text)[] parts)
    {
        var form = new MultipartFormDataContent();
        foreach (var (name, text) in parts)
        {
            if (name.Contains('.'))
            {
                form.Add(new StringContent(text), "file", name);
            }
            else
            {
                form.Add(new StringContent(text), name);
            }
        }

        return form;
    }

    /// <summary>Gives the last line of the answer.</summary>
    public async Task<JsonElement> Post(string path, params (string Name, string Text)[] parts)
    {
        using var response = await Client.PostAsync(path, Form(parts));
        return JsonElement.Parse((await response.Content.ReadAsStringAsync()).TrimEnd().Split('\n')[^1]);
    }

    public async Task<T> Ask<T>(string path, string text, string pack = "Residential")
    {
        using var response = await Client.PostAsJsonAsync(path, new { text, pack });
        return (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<T>())!;
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await server.DisposeAsync();
        Directory.Delete(folder, recursive: true);
    }
}
