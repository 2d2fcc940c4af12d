namespace RuleCompiler.Tool.Hosting;

/// <summary>A standard stream of the process, which may be closed or lead to a full disk.</summary>
internal sealed class StandardStream(Stream inner, Action<Exception> fail) : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    /// <summary>Results that are lost fail the command.</summary>
    public static StandardStream Output(Stream inner) =>
        new(inner, e => throw new RuleCompilerException($"Standard output cannot be written: {e.GetBaseException().Message}", e));

    /// <summary>A message that is lost has nowhere to be reported, and the exit code still tells the outcome.</summary>
    public static StandardStream Error(Stream inner) => new(inner, _ => { });

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        try
        {
            inner.Write(buffer);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            fail(e);
        }
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Flush() => inner.Flush();

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
