using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using RuleCompiler.Checker;
using RuleCompiler.Checker.Running;
using RuleCompiler.Editing.Services;
using RuleCompiler.Web.Hosting;
using static RuleCompiler.Web.Tests.RunningServer;

namespace RuleCompiler.Web.Tests;

public sealed class ServerTests
{
    private static readonly (string, string) Residential = ("pack", "Residential");
    private static readonly (string, string) Model = ("house.ifc", House);

    [Fact]
    public async Task A_project_is_checked_with_its_own_models_and_all_its_packs()
    {
        const string Rule = "Item a\nEvery Door its width >= 700 mm.";
        var packs = RuleSelection.Of([RunningServer.Compile("One", Rule), RunningServer.Compile("Two", Rule)], []);
        var project = ServedProject.None with { Models = [Repository.PathOf("samples/house.ifc")], Packs = packs };
        await using var web = await RunningServer.Start(settings => settings with { Project = project });

        var answer = await web.Post("api/checks", ("pack", "project-0"), ("others", "project-1"));

        var text = await web.Client.GetStringAsync(new Uri($"{answer.GetProperty("report")}.txt", UriKind.Relative));
        Assert.Contains("FAIL One/a-1", text, StringComparison.Ordinal);
        Assert.Contains("FAIL Two/a-1", text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_check_runs_the_chosen_rules_gives_every_format_and_leaves_no_upload()
    {
        await using var web = await Start();
        var report = (await web.Post("api/checks", Residential, ("rules", "5.2.2-1"), Model)).GetProperty("report");

        Assert.Empty(web.Leftovers);
        var json = await web.Client.GetStringAsync($"{report}.json");
        Assert.Contains("5.2.2-1", json);
        Assert.DoesNotContain("7.2.1-1", json);
        Assert.DoesNotContain("rulec-upload", json);
        foreach (var extension in ReportFile.AllExtensions)
        {
            Assert.NotEmpty(await web.Client.GetByteArrayAsync($"{report}{extension}"));
        }
    }

    [Theory]
    [InlineData("notes.ifc", "5.2.2-1", "notes.ifc")]
    [InlineData("../notes.ifc", "5.2.2-1", "notes.ifc")]
    [InlineData("..", "5.2.2-1", "'..' cannot be the name of a file.")]
    [InlineData("notes.ifc", "9-9", "The pack Residential has no rule 9-9.")]
    [InlineData("notes.ifc", "", "A check needs at least one rule.")]
    public async Task A_bad_check_is_explained_and_leaves_no_upload(string file, string rules, string start)
    {
        await using var web = await Start();

        Assert.StartsWith(start, Error(await web.Post("api/checks", Residential, ("rules", rules), (file, "Not a model"))));
        Assert.Empty(web.Leftovers);
    }

    [Fact]
    public async Task An_uploaded_pack_lends_its_terms_to_the_editor_and_can_be_run()
    {
        await using var web = await Start();
        var pack = await web.Post(
            "api/packs", ("map.yaml", "concepts:\n  Portal: { is: Door }"), ("a.snl", "Item p\n Every Portal its width > 2 m."));
        var id = pack.GetProperty("id").GetString()!;

        var report = (await web.Post("api/checks", ("pack", id), Model)).GetProperty("report");
        Assert.Contains("p-1", await web.Client.GetStringAsync($"{report}.txt"));
        Assert.Contains(new Completion("Portal", "concept"), await web.Ask<Completion[]>("api/completions", "Every Por", id));
        Assert.Empty(web.Leftovers);
    }

    [Fact]
    public async Task An_uploaded_pack_with_a_mistake_gets_its_diagnostic()
    {
        await using var web = await Start();

        Assert.StartsWith("a.snl(2,7): error", Error(await web.Post("api/packs", ("a.snl", "Item a\nEvery Dor Has Window."))));
    }

    [Theory]
    [InlineData("Every Bedr", "Bedroom", "between")]
    [InlineData("Every Bedroom its ", "area", "Bedroom")]
    [InlineData("Every Door its Overall", "OverallWidth", "area")]
    [InlineData("Every Door Has Window. ", "Every", "its")]
    [InlineData("Every Door i", "its", "Every")]
    [InlineData("Every Space its tr", "travel distance to", "clear space")]
    [InlineData("Every Space Has cl", "clear space", "travel distance to")]
    public async Task Completion_offers_the_words_that_fit_the_place(string text, string offered, string withheld)
    {
        await using var web = await Start();
        var words = (await web.Ask<Completion[]>("api/completions", text)).Select(word => word.Text).ToList();

        Assert.Contains(offered, words);
        Assert.DoesNotContain(withheld, words);
    }

    [Theory]
    [InlineData("Host", "site.example")]
    [InlineData("Host", "localhost.site.example")]
    [InlineData("Origin", "http://site.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    public async Task A_foreign_header_is_refused(string header, string value)
    {
        await using var web = await Start();
        Assert.Equal(HttpStatusCode.OK, (await web.Client.GetAsync("")).StatusCode);

        web.Client.DefaultRequestHeaders.Add(header, value);
        Assert.Equal(HttpStatusCode.Forbidden, (await web.Client.GetAsync("")).StatusCode);
    }

    [Fact]
    public async Task An_upload_over_the_limit_is_refused()
    {
        await using var web = await Start(settings => settings with { Limits = new() { MaxUploadMegabytes = 1 } });
        web.Client.DefaultRequestHeaders.ExpectContinue = true;

        Assert.Contains("limit of 1 MB", Error(await web.Post("api/checks", ("big.ifc", new('x', 2 << 20)))));
        Assert.Empty(web.Leftovers);
    }

    [Fact]
    public async Task A_check_over_the_limit_is_refused_and_stopping_removes_an_unfinished_upload()
    {
        var web = await Start(settings => settings with { Limits = new() { MaxConcurrentChecks = 1 } });
        using var slow = new TcpClient("127.0.0.1", web.Server.Address.Port);
        await slow.GetStream().WriteAsync(Encoding.ASCII.GetBytes(
            "POST /api/checks HTTP/1.1\r\nHost: localhost\r\nContent-Type: multipart/form-data; boundary=b\r\n"
            + "Content-Length: 9999\r\n\r\n--b\r\nContent-Disposition: form-data; name=file; filename=a.ifc\r\n\r\nISO"));
        Assert.True(SpinWait.SpinUntil(() => web.Leftovers.Length > 0, TimeSpan.FromMinutes(1)));

        await using (web)
        {
            Assert.Contains("limit of 1 checks", Error(await web.Post("api/checks", Residential)));
            await web.Server.Stop();
            Assert.Empty(web.Leftovers);
        }
    }

    [Fact]
    public async Task A_port_in_use_is_explained()
    {
        await using var web = await Start();

        var failure = await Assert.ThrowsAsync<RuleCompilerException>(
            () => WebServer.Start(new("") { Port = web.Server.Address.Port }));
        Assert.Contains("--port 0", failure.Message);
    }

    private static string? Error(JsonElement answer) => answer.GetProperty("error").GetString();
}
