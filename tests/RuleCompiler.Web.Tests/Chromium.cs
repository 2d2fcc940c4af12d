using Microsoft.Playwright;

namespace RuleCompiler.Web.Tests;

internal sealed class ChromiumFactAttribute : FactAttribute
{
    public ChromiumFactAttribute() => Skip = Chromium.Executable is null ? "Needs chromium on the PATH." : null;
}

/// <summary>One browser for the tests of a class. It starts when the first asks for a page.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public static string? Executable { get; } = (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "chromium"))
        .FirstOrDefault(File.Exists);

    /// <summary>The errors of the pages' scripts, and any alert that a model's text has raised.</summary>
    public List<string> Surprises { get; } = [];

    public async Task<IPage> NewPage()
    {
        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Executable,
            Args =
            [
                "--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic", "--disable-background-networking",
                "--disable-component-update",
            ],
        });
        Assertions.SetDefaultExpectTimeout(30_000);
        var page = await _browser.NewPageAsync(new() { ViewportSize = new() { Width = 1600, Height = 900 } });
        page.PageError += (_, error) => Surprises.Add(error);
        page.Dialog += (_, dialog) => Surprises.Add(dialog.Message);
        return page;
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (_browser?.DisposeAsync() ?? ValueTask.CompletedTask);
        _playwright?.Dispose();
    }
}
