using System.IO.MemoryMappedFiles;
using System.Runtime.CompilerServices;

namespace RuleCompiler.Ifc.Step;

/// <summary>The bytes of a file, mapped into memory. Spans from it are valid until it is disposed.</summary>
internal sealed unsafe class MappedText : IDisposable
{
    private readonly MemoryMappedFile _file;
    private readonly MemoryMappedViewAccessor _view;
    private byte* _start;

    /// <summary>Takes over <paramref name="stream"/>, which must not be empty.</summary>
    public MappedText(FileStream stream, string path)
    {
        Path = path;
        Length = stream.Length;
        _file = MemoryMappedFile.CreateFromFile(stream, null, 0, MemoryMappedFileAccess.Read, HandleInheritability.None, false);
        _view = _file.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);
        _view.SafeMemoryMappedViewHandle.AcquirePointer(ref _start);
    }

    /// <summary>The file as errors name it.</summary>
    public string Path { get; }

    public long Length { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Slice(long offset, int length)
    {
        ObjectDisposedException.ThrowIf(_start is null, this);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)offset + (uint)length, (ulong)Length);
        return new(_start + offset, length);
    }

    /// <summary>As much from <paramref name="offset"/> on as one span can hold.</summary>
    public ReadOnlySpan<byte> From(long offset) => Slice(offset, (int)Math.Min(Length - offset, Array.MaxLength));

    public RuleCompilerException Error(long offset, string cause) => new($"{Path}({LineAt(offset)}): {cause}.");

    public void Dispose()
    {
        if (_start is not null)
        {
            _start = null;
            _view.SafeMemoryMappedViewHandle.ReleasePointer();
            _view.Dispose();
            _file.Dispose();
        }
    }

    private long LineAt(long offset)
    {
        long feeds = 0, returns = 0;
        for (long position = 0; position < offset; position += int.MaxValue)
        {
            var block = Slice(position, (int)Math.Min(offset - position, int.MaxValue));
            feeds += block.Count((byte)'\n');
            returns += block.Count((byte)'\r');
        }

        return 1 + (feeds > 0 ? feeds : returns);
    }
}
