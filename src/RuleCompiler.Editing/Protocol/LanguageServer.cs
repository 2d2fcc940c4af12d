using System.Threading.Channels;
using RuleCompiler.Editing.Workspaces;

namespace RuleCompiler.Editing.Protocol;

/// <summary>Takes an editor's messages one at a time, in their order. No message can end it but <c>exit</c>.</summary>
internal sealed class LanguageServer
{
    private const string Version = "2.0";

    private readonly MessageStream _stream;
    private readonly Action<string> _log;
    private readonly Problems _problems;
    private readonly Session _session;
    private Stage _stage;

    private LanguageServer(MessageStream stream, Workspace workspace, Addresses addresses, Action<string> log)
    {
        _stream = stream;
        _log = log;
        _problems = new(workspace, addresses, (method, @params) => stream.Write(new { jsonrpc = Version, method, @params }));
        _session = new(workspace, addresses, _problems);
    }

    private enum Stage
    {
        Starting,
        Serving,
        ShutDown,
    }

    /// <returns>The exit code that the protocol asks for: 0 if the editor shut the server down first, and else 1.</returns>
    public static int Run(Stream input, Stream output, string shippedPacks, Limits limits, Action<string> log)
    {
        using var addresses = new Addresses();
        var stream = new MessageStream(new BufferedStream(input), output, limits);
        var server = new LanguageServer(stream, new Workspace(shippedPacks, limits), addresses, log);
        return Workers.Run(server.Serve);
    }

    private int Serve()
    {
        var inbox = Channel.CreateUnbounded<Message>();
        new Thread(() => Receive(inbox.Writer)) { IsBackground = true }.Start();
        while (Next(inbox.Reader) is { Method: not "exit" } message)
        {
            Handle(message);

            // Diagnostics of a text that has already changed again would only hold up those of the new one.
            var isOvertaken = inbox.Reader.TryPeek(out var next) && next.Method == "textDocument/didChange";
            if (_problems.AreDue && !isOvertaken)
            {
                Guarded(_problems.Publish, fault => _log(fault.Message));
            }
        }

        return _stage == Stage.ShutDown ? 0 : 1;
    }

    private static Message? Next(ChannelReader<Message> inbox) =>
        inbox.WaitToReadAsync().AsTask().GetAwaiter().GetResult() && inbox.TryRead(out var message) ? message : null;

    private void Receive(ChannelWriter<Message> inbox)
    {
        try
        {
            while (TryReceive(out var message))
            {
                if (message is not null)
                {
                    inbox.TryWrite(message);
                }
            }
        }
        catch (Exception e) when (e is IOException or ObjectDisposedException)
        {
            _log($"Standard input cannot be read: {e.Message}");
        }

        inbox.Complete();
    }

    /// <summary>False at the end of the input. A response gives no message.</summary>
    private bool TryReceive(out Message? message)
    {
        try
        {
            var body = _stream.Read();
            message = body is null ? null : Message.Parse(body);
            return body is not null;
        }
        catch (ProtocolException refusal)
        {
            message = new(Id: null, "", default, refusal);
            return true;
        }
    }

    private void Handle(Message message)
    {
        void Fail(ProtocolException fault)
        {
            var error = new { code = (int)fault.Code, message = fault.Message };
            _stream.Write(new { jsonrpc = Version, id = message.Id, error });
        }

        if (message.Fault is { } unreadable)
        {
            Fail(unreadable);
        }
        else if (message.Id is { } id)
        {
            Guarded(() => _stream.Write(new { jsonrpc = Version, id, result = Answer(message) }), Fail);
        }
        else if (_stage == Stage.Serving)
        {
            Guarded(() => _session.Hear(message.Method, message.Arguments), fault => _log($"{message.Method}: {fault.Message}"));
        }
    }

    private object? Answer(Message request)
    {
        switch (_stage, request.Method)
        {
            case (Stage.Starting, "initialize"):
                var capabilities = _session.Initialize(request.Arguments);
                _stage = Stage.Serving;
                return capabilities;
            case (Stage.Starting, _):
                throw new ProtocolException(ErrorCode.ServerNotInitialized, "The first request must be 'initialize'.");
            case (Stage.ShutDown, _):
                throw new ProtocolException(ErrorCode.InvalidRequest, "The server is shut down.");
            case (_, "initialize"):
                throw new ProtocolException(ErrorCode.InvalidRequest, "The server is initialized already.");
            case (_, "shutdown"):
                _stage = Stage.ShutDown;
                return null;
            default:
                return _session.Answer(request.Method, request.Arguments);
        }
    }

    private void Guarded(Action work, Action<ProtocolException> fail)
    {
        try
        {
            work();
        }
        catch (ProtocolException e)
        {
            fail(e);
        }
        catch (Exception e) when (e is RuleCompilerException or IOException or UnauthorizedAccessException)
        {
            fail(new(ErrorCode.RequestFailed, e.Message));
        }
        catch (Exception e)
        {
            Array.ForEach(e.ToString().Split(Environment.NewLine), _log);
            fail(new(ErrorCode.InternalError, "This is a fault in rulec itself. Please report it with the lines in its log."));
        }
    }
}
