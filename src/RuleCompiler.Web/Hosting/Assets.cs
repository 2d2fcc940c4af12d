using Microsoft.AspNetCore.StaticFiles;

namespace RuleCompiler.Web.Hosting;

/// <summary>The page's files, which are embedded in the assembly.</summary>
internal static class Assets
{
    private static readonly FileExtensionContentTypeProvider Types = new();

    public static IResult Get(string name) => typeof(Assets).Assembly.GetManifestResourceStream(name) is { } content
        ? Results.Stream(content, TypeOf(name))
        : Results.NotFound();

    public static string TypeOf(string name) => Types.TryGetContentType(name, out var type) ? type : "application/octet-stream";
}
