using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace RuleCompiler.Web.Tests;

public sealed class BrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string Markup = "<script>alert(1)</script>";

    private const string Ids = """
        <ids xmlns="http://standards.buildingsmart.org/IDS"><specifications><specification name="Doors">
          <applicability><entity><name><simpleValue>IFCDOOR</simpleValue></name></entity></applicability>
        </specification></specifications></ids>
        """;

    [ChromiumFact]
    public async Task A_modeller_checks_a_model_finds_a_room_on_the_plan_writes_a_rule_and_uploads_an_ids_file()
    {
        await using var web = await RunningServer.Start();

        // The first listing compiles every shipped pack, which on a busy machine outlasts the page's expectations.
        (await web.Client.GetAsync(new Uri("api/packs", UriKind.Relative))).EnsureSuccessStatusCode();
        var page = await chromium.NewPage();
        await page.GotoAsync(web.Server.Address.ToString());

        var model = Encoding.UTF8.GetBytes(RunningServer.House.Replace("'Living room'", $"'Living room {Markup}'"));
        await page.SetInputFilesAsync("#models", new FilePayload { Name = "house.ifc", MimeType = "text/plain", Buffer = model });
        await Expect(page.Locator("#rules")).ToContainTextAsync("5.2.2-1");
        await page.ClickAsync("#run");

        var report = page.FrameLocator("#report");
        var findings = report.Locator(".finding:visible");
        await report.Locator("#show-rules").ClickAsync();
        await Expect(findings.Nth(1)).ToBeVisibleAsync();
        await report.Locator("#filter-text").FillAsync("alert(1)");
        await Expect(findings.Filter(new() { HasNotText = Markup })).ToHaveCountAsync(0);
        await findings.First.ClickAsync();
        await Expect(report.Locator("#plan .selected").First).ToBeVisibleAsync();

        await page.ClickAsync("#show-editor");
        await page.FillAsync("#draft", "Item mine\n  Every Bedrom Has Window.");
        await Expect(page.Locator("#problems")).ToContainTextAsync("Did you mean 'Bedroom'?");
        await Expect(page.Locator("#marks mark")).ToHaveTextAsync("Bedrom");

        await page.FillAsync("#draft", "Item mine\n  Every Bedroom its are");
        await Expect(page.Locator("#completions [aria-selected=true]")).ToContainTextAsync("area");
        await page.Keyboard.PressAsync("Enter");
        await page.Keyboard.InsertTextAsync(" >= 99 m2.");
        await Expect(page.Locator("#sparql")).ToContainTextAsync("SELECT");
        await page.ClickAsync("#run-draft");
        await Expect(findings.First).ToContainTextAsync("Bedroom");
        await Expect(report.Locator("#issues")).ToContainTextAsync("mine-1");

        var download = await page.RunAndWaitForDownloadAsync(() => page.GetByText("JSON").ClickAsync());
        Assert.Contains("mine-1", await File.ReadAllTextAsync(await download.PathAsync()));

        var ids = new FilePayload { Name = "our client.ids", MimeType = "text/xml", Buffer = Encoding.UTF8.GetBytes(Ids) };
        await page.SetInputFilesAsync("#pack-files", ids);
        await page.ClickAsync("#show-rules");
        await Expect(page.Locator("#rules")).ToContainTextAsync("our_client.1-1");
        await page.ClickAsync("#also-count");
        await page.CheckAsync("#other-packs [value=Metro]");
        await page.ClickAsync("#run");
        await Expect(report.Locator("#subtitle")).ToContainTextAsync(new Regex("our client.*Metro"));
        Assert.Empty(chromium.Surprises);
    }
}
