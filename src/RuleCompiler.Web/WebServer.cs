using System.Net;
using System.Net.Sockets;
using System.Runtime.InteropServices;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using RuleCompiler.Web.Checks;
using RuleCompiler.Web.Editing;
using RuleCompiler.Web.Hosting;
using RuleCompiler.Web.Packs;

namespace RuleCompiler.Web;

/// <summary>The way into the web page: a server on 127.0.0.1 and its routes.</summary>
internal sealed class WebServer(WebApplication app) : IAsyncDisposable
{
    public Uri Address => new(app.Urls.Single());

    public static async Task<WebServer> Start(ServerSettings settings)
    {
        if (settings.Port is < IPEndPoint.MinPort or > IPEndPoint.MaxPort)
        {
            throw new RuleCompilerException($"A port is a number from 0 to {IPEndPoint.MaxPort}.");
        }

        var app = Build(settings);
        try
        {
            await app.StartAsync();
            return new(app);
        }
        catch (Exception e) when (e is IOException or SocketException)
        {
            await app.DisposeAsync();
            throw new RuleCompilerException(
                $"Port {settings.Port} cannot be used: {e.GetBaseException().Message}. --port 0 picks a free one.", e);
        }
    }

    /// <summary>Ends after Ctrl+C, SIGTERM or the closing of the terminal, once the requests have tidied up.</summary>
    public async Task WaitForSignal()
    {
        using var hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal =>
        {
            signal.Cancel = true;
            app.Lifetime.StopApplication();
        });
        await app.WaitForShutdownAsync();
    }

    /// <summary>Cancels the requests, and waits until they have tidied up.</summary>
    public Task Stop() => app.StopAsync();

    public async ValueTask DisposeAsync()
    {
        await Stop();
        await app.DisposeAsync();
    }

    private static WebApplication Build(ServerSettings settings)
    {
        // The empty builder reads no settings file and no variable, so nothing can add an address to listen on.
        var builder = WebApplication.CreateEmptyBuilder(new());
        var uploadBytes = settings.Limits.UploadMegabytes.Value << 20;
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, settings.Port);
            kestrel.Limits.MaxRequestBodySize = uploadBytes;
        });
        builder.Services.AddRoutingCore();

        var app = builder.Build();
        var failures = new Failures(settings);
        var packs = new PackShelf(settings);
        var checks = new CheckRunner(settings, packs, failures);
        app.Use(LocalOnly.Guard);
        app.Use(failures.Answer);
        app.Use(async (context, next) =>
        {
            using var stopping = app.Lifetime.ApplicationStopping.Register(context.Abort);
            await next(context);
        });
        app.MapGet("/{name=index.html}", Assets.Get);
        app.MapGet("/api/packs", packs.ListShipped);
        app.MapGet("/api/project", packs.DescribeProject);
        app.MapPost("/api/packs", packs.Upload);
        app.MapPost("/api/checks", checks.Run);
        app.MapGet("/api/checks/{id}/report.{format}", checks.Report);
        app.MapPost("/api/draft", (Draft draft) => draft.Review(packs));
        app.MapPost("/api/completions", (Draft draft) => draft.Complete(packs));
        return app;
    }
}
