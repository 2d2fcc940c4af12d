using System.Text.Json;
using System.Threading.Channels;
using RuleCompiler.Checker;
using RuleCompiler.Checker.Models;
using RuleCompiler.Checker.Running;
using RuleCompiler.Web.Editing;
using RuleCompiler.Web.Hosting;
using RuleCompiler.Web.Packs;

namespace RuleCompiler.Web.Checks;

/// <summary>
/// A check is one request: the models come with it and are deleted before it ends, and closing it cancels the work.
/// Its answer is a line of JSON for each step, the last of which has the report's address or an error.
/// </summary>
internal sealed class CheckRunner(ServerSettings settings, PackShelf packs, Failures failures)
{
    // The report has its own inline script. The sandbox gives it no origin, and so no way to this server.
    private const string ReportPolicy = "sandbox allow-scripts allow-modals allow-downloads; default-src 'none'; "
        + "script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'self'";

    private readonly Recent<Dictionary<string, byte[]>> _reports = new(capacity: 4);
    private readonly long _mostRunning = settings.Limits.ConcurrentChecks.Value;
    private int _running;

    public async Task Run(HttpContext context)
    {
        object outcome;
        try
        {
            outcome = Interlocked.Increment(ref _running) <= _mostRunning
                ? await Check(context)
                : throw new BadHttpRequestException(
                    $"The server is at {settings.Limits.ConcurrentChecks.Describe("checks at once")}. "
                    + "Try again when one has ended.",
                    StatusCodes.Status429TooManyRequests);
        }
        catch (Exception e) when (context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            outcome = new { Error = failures.Describe(e).Message };
        }
        finally
        {
            Interlocked.Decrement(ref _running);
        }

        await Send(context.Response, outcome);
    }

    public IResult Report(HttpResponse response, string id, string format)
    {
        var content = _reports.Find(id)?.GetValueOrDefault($".{format}") ?? throw new BadHttpRequestException(
            "The server does not have this report. Run the check again.", StatusCodes.Status404NotFound);
        response.Headers.ContentSecurityPolicy = ReportPolicy;
        return Results.Bytes(content, Assets.TypeOf($"report.{format}"));
    }

    // Plans and snapshots are drawn from the models, so every format is written while those are still there.
    private static Dictionary<string, byte[]> WriteAll(CheckReport report, CancellationToken cancellation) =>
        ReportFile.AllExtensions.ToDictionary(extension => extension, extension =>
        {
            cancellation.ThrowIfCancellationRequested();
            using var content = new MemoryStream();
            new ReportFile($"report{extension}").Write(report, content);
            return content.ToArray();
        });

    private static Task Send(HttpResponse response, object step) =>
        response.WriteAsync(JsonSerializer.Serialize(step, JsonSerializerOptions.Web) + "\n");

    private async Task<object> Check(HttpContext context)
    {
        using var uploads = new Uploads(settings);
        await uploads.Receive(context.Request);
        var project = settings.Project;
        var models = uploads.Files.Count > 0 ? uploads.Files : project.Models;
        var selections = models.Count > 0 ? Select(uploads) : throw new RuleCompilerException("A check needs a model.");
        var triage = project.ReadTriage(settings.Limits);

        context.Response.ContentType = "application/x-ndjson";
        var progress = new LatestProgress();
        var cancellation = context.RequestAborted;
        var work = Task.Run(() =>
        {
            using (progress)
            {
                using var loader = new ModelLoader(models, project.Schema, settings.Limits, cancellation) { KeepsShapes = true };
                var (report, _) = ModelChecker.Run(loader, selections, progress, cancellation);
                triage.ApplyTo(report, DateOnly.FromDateTime(DateTime.UtcNow));
                return WriteAll(report, cancellation);
            }
        });
        await foreach (var step in progress.Steps)
        {
            await Send(context.Response, step);
        }

        return new { Report = $"/api/checks/{_reports.Add(await work)}/report", Formats = ReportFile.AllExtensions };
    }

    private List<RuleSelection> Select(Uploads form)
    {
        if (form.Field("draft") is { } text)
        {
            return RuleSelection.Of([new Draft(text, form.Field("pack")).ToBundle(packs)], []);
        }

        var pack = packs.Find(form.Field("pack") ?? throw new RuleCompilerException("A check needs a pack."));
        var ids = form.Field("rules")?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [.. pack.Rules.Select(r => r.Id)];
        if (ids.Except(pack.Rules.Select(rule => rule.Id)).FirstOrDefault() is { } unknown)
        {
            throw new RuleCompilerException($"The pack {pack.Name} has no rule {unknown}.");
        }

        var others =
            (form.Field("others") ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries).Distinct().Select(packs.Select);
        List<RuleSelection> all = [new(pack, [.. pack.Rules.IntersectBy(ids, rule => rule.Id)]), .. others];
        return all.FindAll(selection => selection.Rules.Count > 0) is [_, ..] selections
            ? selections
            : throw new RuleCompilerException("A check needs at least one rule.");
    }

    /// <summary>Hands progress from the checking threads to the request, and never makes them wait.</summary>
    private sealed class LatestProgress : IProgress<CheckProgress>, IDisposable
    {
        private readonly Channel<CheckProgress> _steps =
            Channel.CreateBounded<CheckProgress>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropOldest });

        public IAsyncEnumerable<CheckProgress> Steps => _steps.Reader.ReadAllAsync();

        public void Report(CheckProgress value) => _steps.Writer.TryWrite(value);

        public void Dispose() => _steps.Writer.TryComplete();
    }
}
