namespace RuleCompiler.Web.Hosting;

/// <summary>Keeps out other sites, which a browser on this computer would otherwise let reach the server.</summary>
internal static class LocalOnly
{
    public static Task Guard(HttpContext context, RequestDelegate next)
    {
        var request = context.Request;
        var response = context.Response;
        response.Headers.ContentSecurityPolicy = "default-src 'self'; base-uri 'none'; frame-ancestors 'self'";
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";

        // A site can point its own name at 127.0.0.1, but the browser still sends that name as the host.
        var isOurHost = request.Host.Host.ToUpperInvariant() is "127.0.0.1" or "LOCALHOST";
        var isOurPage = request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}";
        return isOurHost && isOurPage
            ? next(context)
            : Failures.Refuse(context, StatusCodes.Status403Forbidden, "This server answers only its own page, on 127.0.0.1.");
    }
}
