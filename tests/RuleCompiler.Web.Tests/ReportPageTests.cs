using Microsoft.Playwright;
using RuleCompiler.Bundles;
using RuleCompiler.Checker;
using RuleCompiler.Checker.Running;
using static Microsoft.Playwright.Assertions;

namespace RuleCompiler.Web.Tests;

public sealed class ReportPageTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private const string Rules = """
        Item route "A way out is near."
          Every Bedroom its travel distance to ExternalDoor <= 5 m.
        Item rated "Doors are \"rated\"." warning
          Every Door its fireRating exists.
        Item ramps
          Every Ramp its Name exists.
        """;

    /// <summary>Counts the pixels of the 3D view that are far from grey.</summary>
    private const string HasColour = """
        () => {
          const source =
              document.getElementById('space-solids'), copy = new OffscreenCanvas(source.width, source.height).getContext('2d');
          copy.drawImage(source, 0, 0);
          const { data } = copy.getImageData(0, 0, source.width, source.height);
          const pixels = test => data.filter((_, i) => i % 4 === 0 && test(data[i], data[i + 2])).length;
          return pixels((red, blue) => Math.abs(red - blue) > 40) > 500
              && pixels((red, blue) => red < 250 && Math.abs(red - blue) < 12) > 500;
        }
        """;

    private static readonly Bundle Pack = RunningServer.Compile("Acme", Rules);

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose()
    {
        _folder.Delete(recursive: true);
        Assert.Empty(chromium.Surprises);
    }

    [ChromiumFact]
    public async Task The_page_opens_on_the_worst_issue_and_marks_only_the_one_that_is_chosen()
    {
        var page = await Open(Check());

        await Expect(page.Locator(".issue .extent")).ToContainTextAsync(["3 rooms, on First floor", "doors, on"]);
        await Expect(page.Locator("#plan .mark")).ToHaveCountAsync(3);
        await Expect(page.Locator("#plan .ink[data-kind=route]")).ToHaveCountAsync(1);

        await page.ClickAsync(".issue.warning .opener");
        await Expect(page.Locator("#plan .mark.warning").First).ToBeAttachedAsync();
        await Expect(page.Locator("#plan .mark.fail, #plan .ink")).ToHaveCountAsync(0);

        await page.ClickAsync("#show-rules");
        await Expect(page.Locator(".rule.not-applicable")).ToContainTextAsync("the model has no Ramp");
    }

    [ChromiumFact]
    public async Task The_3d_view_draws_the_chosen_elements_in_colour_among_the_grey_building()
    {
        var page = await Open(Check());

        await page.ClickAsync("#show-space");

        await Expect(page.Locator("#plan")).ToBeHiddenAsync();
        Assert.True(await (await page.WaitForFunctionAsync(HasColour)).JsonValueAsync<bool>());
    }

    [ChromiumFact]
    public async Task Without_webgl_the_plan_is_all_that_is_offered()
    {
        var page = await Open(Check(), "HTMLCanvasElement.prototype.getContext = () => null");

        await Expect(page.Locator("#plan .mark")).ToHaveCountAsync(3);
        await Expect(page.Locator("#show-space")).ToBeHiddenAsync();
    }

    [ChromiumFact]
    public async Task What_is_accepted_in_the_page_is_accepted_in_the_next_check_and_the_old_decisions_stay()
    {
        const string Reason = "Sprinklers: \"agreed\" # by\nthe authority";
        var decisions = Path.Combine(_folder.FullName, "ours.yaml");
        await File.WriteAllTextAsync(decisions, "# Ours\n- { rule: gone-1, reason: Old }");
        var page = await Open(Check(decisions));
        await Expect(page.Locator("#stale")).ToContainTextAsync("gone-1");

        await page.ClickAsync(".accept-all");
        await page.FillAsync("#accept-reason", Reason);
        await page.ClickAsync("#accept-confirm");
        await Expect(page.Locator(".issue.accepted")).ToContainTextAsync("A way out is near.");
        var download = await page.RunAndWaitForDownloadAsync(() => page.ClickAsync("#save-decisions"));
        await download.SaveAsAsync(decisions);

        var next = Check(decisions);
        Assert.Equal("ours.yaml", download.SuggestedFilename);
        Assert.Equal((3, 1), (next.Acceptances!.Count, next.Acceptances.Stale.Count));
        Assert.All(next.Acceptances.File.Decisions.Skip(1), each => Assert.Equal((Reason, 1), (each.Reason, each.Values.Count)));
    }

    private static CheckReport Check(string? decisions = null)
    {
        var report = ModelChecker.Check([Repository.PathOf("samples/house.ifc")], [Pack]);
        Triage.Read(baseline: null, decisions, new(), projectName: null, Limits.Default).ApplyTo(report, new(2030, 1, 15));
        return report;
    }

    private async Task<IPage> Open(CheckReport report, string script = "")
    {
        var path = Path.Combine(_folder.FullName, "report.html");
        report.Save(path);
        var page = await chromium.NewPage();
        await page.AddInitScriptAsync(script + ";");
        await page.GotoAsync(new Uri(path).AbsoluteUri);
        return page;
    }
}
