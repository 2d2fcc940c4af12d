using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace RuleCompiler.Checker.Reports.Html;

/// <summary>The report for people who must find the elements: one page that holds its data, its style and its script.</summary>
internal static class HtmlReport
{
    private static readonly string[] Scripts =
        ["dom.js", "findings.js", "rules.js", "issues.js", "decisions.js", "plan.js", "space.js", "page.js"];

    public static void Write(CheckReport report, Stream stream)
    {
        using var scene = report.Files.OpenScene();
        var (page, solids) = new PageBuilder(report, scene).Build();
        var style = Asset("report.css");
        var script = string.Concat(Scripts.Select(Asset));
        Put($"""
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src '{Hash(style)}'; script-src '{Hash(script)}'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Model check</title>
            <style>{style}</style>
            {Asset("body.html")}<script id="data" type="application/json">
            """);

        // The default encoder escapes '<', so no text can end the script element.
        JsonSerializer.Serialize(stream, page, PageJson.Default.Page);
        Put($"</script>\n<script id=\"solids\" type=\"application/gzip\">{Convert.ToBase64String(solids)}");
        Put($"</script>\n<script>{script}</script>\n</html>\n");

        void Put(string text) => stream.Write(Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\n")));
    }

    private static string Hash(string text) => $"sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}";

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(typeof(HtmlReport), name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
