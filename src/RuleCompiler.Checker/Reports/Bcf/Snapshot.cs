using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Checker.Reports.Bcf;

/// <summary>A picture of the faulty elements in red, their partners in green and their evidence in blue.</summary>
internal sealed class Snapshot
{
    private const int Width = 640;
    private const int Height = 480;

    /// <summary>Each row of a PNG starts with a byte that names its filter, which stays 0.</summary>
    private const int Stride = 1 + (3 * Width);

    private static readonly Vector3D Light = new Vector3D(0.25, -0.55, 0.8).Normalized!.Value;

    private readonly byte[] _rows = new byte[Stride * Height];
    private readonly float[] _nearness = new float[Width * Height];

    private Snapshot()
    {
        for (var y = 0; y < Height; y++)
        {
            _rows.AsSpan((y * Stride) + 1, Stride - 1).Fill(250);
        }
    }

    public static Snapshot Of(
        Camera? camera, IReadOnlyList<Shape> building, IReadOnlyList<Shape> faulty, IReadOnlyList<Shape> partners,
        IReadOnlyList<Segment> evidence)
    {
        var picture = new Snapshot();
        if (camera is not null)
        {
            // The floors above the highest fault would only hide it.
            var ceiling = faulty.Count == 0 ? double.PositiveInfinity : faulty.Max(shape => shape.Bounds.Min.Z) + 1;
            picture.Draw(camera, building.Where(shape => shape.Bounds.Min.Z < ceiling), new(225, 227, 230));
            picture.Draw(camera, partners, new(20, 163, 139));
            picture.Draw(camera, faulty, new(226, 62, 48));

            // A white edge sets the lines off from the red.
            picture.Trace(camera, evidence, halfWidth: 2, new(255, 255, 255));
            picture.Trace(camera, evidence, halfWidth: 1, new(21, 88, 214));
        }

        return picture;
    }

    public void WritePng(Stream stream)
    {
        var header = new byte[13];
        BinaryPrimitives.WriteInt32BigEndian(header, Width);
        BinaryPrimitives.WriteInt32BigEndian(header.AsSpan(4), Height);
        // Eight bits each of red, green and blue.
        header[8] = 8;
        header[9] = 2;

        using var pixels = new MemoryStream();
        using (var packer = new ZLibStream(pixels, CompressionLevel.Fastest, leaveOpen: true))
        {
            packer.Write(_rows);
        }

        stream.Write([0x89, .. "PNG\r\n\u001A\n"u8]);
        WriteChunk(stream, [.. "IHDR"u8, .. header]);
        WriteChunk(stream, [.. "IDAT"u8, .. pixels.ToArray()]);
        WriteChunk(stream, [.. "IEND"u8]);
    }

    private static void WriteChunk(Stream stream, byte[] typeAndData)
    {
        Span<byte> number = stackalloc byte[4];
        BinaryPrimitives.WriteInt32BigEndian(number, typeAndData.Length - 4);
        stream.Write(number);
        stream.Write(typeAndData);
        BinaryPrimitives.WriteUInt32BigEndian(number, Crc32.HashToUInt32(typeAndData));
        stream.Write(number);
    }

    /// <summary>Draws shapes over whatever is there already.</summary>
    private void Draw(Camera camera, IEnumerable<Shape> shapes, Vector3D colour)
    {
        Array.Clear(_nearness);
        foreach (var shape in shapes)
        {
            var corners = shape.Triangles;
            var points = Array.ConvertAll(shape.Vertices, vertex => ToPixels(camera.Project(vertex)));
            for (var i = 0; i < corners.Length; i += 3)
            {
                var a = corners[i];
                var b = corners[i + 1];
                var c = corners[i + 2];
                if ((shape.Vertices[b] - shape.Vertices[a]).Cross(shape.Vertices[c] - shape.Vertices[a]).Normalized is { } normal)
                {
                    Fill(points[a], points[b], points[c], colour * (0.55 + (0.45 * Math.Abs(normal.Dot(Light)))));
                }
            }
        }
    }

    /// <summary>Draws lines that nothing hides.</summary>
    private void Trace(Camera camera, IEnumerable<Segment> lines, int halfWidth, Vector3D colour)
    {
        foreach (var line in lines)
        {
            var start = ToPixels(camera.Project(line.Start));
            var way = ToPixels(camera.Project(line.End)) - start;
            var steps = 1 + (int)Math.Min(Math.Max(Math.Abs(way.X), Math.Abs(way.Y)), Width);
            for (var step = 0; step <= steps; step++)
            {
                Dab(start + (way * ((double)step / steps)), halfWidth, colour);
            }
        }
    }

    private void Dab(Vector3D centre, int halfWidth, Vector3D colour)
    {
        for (var y = (int)Math.Max(centre.Y - halfWidth, 0); y <= Math.Min(centre.Y + halfWidth, Height - 1); y++)
        {
            for (var x = (int)Math.Max(centre.X - halfWidth, 0); x <= Math.Min(centre.X + halfWidth, Width - 1); x++)
            {
                Paint(x, y, colour);
            }
        }
    }

    private void Paint(int x, int y, Vector3D colour)
    {
        var pixel = (y * Stride) + 1 + (3 * x);
        _rows[pixel] = (byte)colour.X;
        _rows[pixel + 1] = (byte)colour.Y;
        _rows[pixel + 2] = (byte)colour.Z;
    }

    private static Vector3D ToPixels(Vector3D p) => new((Width + (p.X * Height)) / 2, (1 - p.Y) * Height / 2, p.Z);

    private void Fill(Vector3D a, Vector3D b, Vector3D c, Vector3D colour)
    {
        static double Side(Vector3D from, Vector3D to, double x, double y) =>
            ((to.X - from.X) * (y - from.Y)) - ((to.Y - from.Y) * (x - from.X));

        var area = Side(a, b, c.X, c.Y);
        var (least, greatest) = Box.Around([a, b, c]);
        if (area == 0 || least.Z <= 0)
        {
            return;
        }

        for (var y = (int)Math.Max(Math.Ceiling(least.Y), 0); y <= Math.Min(greatest.Y, Height - 1); y++)
        {
            for (var x = (int)Math.Max(Math.Ceiling(least.X), 0); x <= Math.Min(greatest.X, Width - 1); x++)
            {
                var u = Side(b, c, x, y) / area;
                var v = Side(c, a, x, y) / area;
                var nearness = (float)((u * a.Z) + (v * b.Z) + ((1 - u - v) * c.Z));
                if (u >= 0 && v >= 0 && u + v <= 1 && nearness > _nearness[(y * Width) + x])
                {
                    _nearness[(y * Width) + x] = nearness;
                    Paint(x, y, colour);
                }
            }
        }
    }
}
