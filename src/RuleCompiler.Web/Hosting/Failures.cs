namespace RuleCompiler.Web.Hosting;

/// <summary>Turns every failure into a status and a sentence for the page.</summary>
internal sealed class Failures(ServerSettings settings)
{
    public static Task Refuse(HttpContext context, int status, string message)
    {
        context.Response.StatusCode = status;
        return context.Response.WriteAsJsonAsync(new { Error = message });
    }

    public async Task Answer(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception e) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var (status, message) = Describe(e);
            await Refuse(context, status, message);
        }
    }

    public (int Status, string Message) Describe(Exception failure)
    {
        switch (failure)
        {
            case AggregateException { InnerException: { } first }:
                return Describe(first);
            case BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } tooLarge:
                return (tooLarge.StatusCode, $"The upload is larger than {settings.Limits.UploadMegabytes.Describe("MB")}.");
            case BadHttpRequestException refusal:
                return (refusal.StatusCode, refusal.Message);
            case RuleCompilerException or IOException or InvalidDataException or UnauthorizedAccessException:
                return (StatusCodes.Status400BadRequest, Uploads.WithoutFolders(failure.Message, settings));
            case OutOfMemoryException:
                return (StatusCodes.Status507InsufficientStorage, "There is not enough memory for this work.");
            default:
                Array.ForEach(failure.ToString().Split(Environment.NewLine), settings.Log);
                return (StatusCodes.Status500InternalServerError,
                    "This is a fault in rulec itself. Please report it with the lines that the server printed.");
        }
    }
}
