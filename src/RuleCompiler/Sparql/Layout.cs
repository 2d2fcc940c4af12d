using System.Text;

namespace RuleCompiler.Sparql;

/// <summary>
/// Text in nested blocks. A block stays on one line if it fits, and otherwise puts each of its parts on its own.
/// </summary>
internal abstract record Layout
{
    private const int Width = 118;

    /// <summary>The length on one line; more than any line if it must break.</summary>
    protected abstract int Length { get; }

    public static implicit operator Layout(string text) => new Run(text);

    public static Layout Join(params IReadOnlyList<Layout> parts) => new Chain(parts);

    public static Layout Lines(IReadOnlyList<Layout> lines) => new Block("", lines, "", "", "", MustBreak: true, Indent: 0);

    /// <summary>Parts between brackets: <c>f(a, b)</c>, or <c>{ a b }</c> with a space as padding.</summary>
    public static Layout Bracket(
        string open, IReadOnlyList<Layout> parts, string separator, string close, string padding = "", bool mustBreak = false) =>
        new Block(open, parts, separator, close, padding, mustBreak, Indent: 2);

    /// <summary>Items that fill a line before they start the next.</summary>
    public static Layout Fill(IReadOnlyList<Layout> items) => new Paragraph(items);

    public string Render()
    {
        var writer = new Writer();
        Write(writer, 0);
        return writer.Text.ToString();
    }

    protected abstract void Write(Writer writer, int indent);

    private static int Total(IEnumerable<Layout> parts, int each) =>
        (int)Math.Min(parts.Sum(part => (long)part.Length + each), Width + 1);

    protected sealed class Writer
    {
        private int _lineStart;

        public StringBuilder Text { get; } = new();

        public bool Fits(int length) => Text.Length - _lineStart + length <= Width;

        public void NewLine(int indent)
        {
            while (Text.Length > _lineStart && Text[^1] == ' ')
            {
                Text.Length--;
            }

            _lineStart = Text.Append('\n').Length;
            Text.Append(' ', indent);
        }
    }

    private sealed record Run(string Text) : Layout
    {
        protected override int Length => Text.Length;

        protected override void Write(Writer writer, int indent) => writer.Text.Append(Text);
    }

    private sealed record Chain(IReadOnlyList<Layout> Parts) : Layout
    {
        protected override int Length { get; } = Total(Parts, 0);

        protected override void Write(Writer writer, int indent)
        {
            foreach (var part in Parts)
            {
                part.Write(writer, indent);
            }
        }
    }

    private sealed record Paragraph(IReadOnlyList<Layout> Items) : Layout
    {
        protected override int Length { get; } = Total(Items, 1);

        protected override void Write(Writer writer, int indent)
        {
            Items[0].Write(writer, indent);
            foreach (var item in Items.Skip(1))
            {
                writer.Text.Append(' ');
                if (!writer.Fits(item.Length))
                {
                    writer.NewLine(indent + 2);
                }

                item.Write(writer, indent + 2);
            }
        }
    }

    private sealed record Block(
        string Open, IReadOnlyList<Layout> Parts, string Separator, string Close, string Padding, bool MustBreak, int Indent)
        : Layout
    {
        protected override int Length { get; } =
            MustBreak ? Width + 1 : Open.Length + Close.Length + (2 * Padding.Length) + Total(Parts, Separator.Length + 1);

        protected override void Write(Writer writer, int indent)
        {
            var fits = writer.Fits(Length);
            writer.Text.Append(Open);
            for (var i = 0; i < Parts.Count; i++)
            {
                writer.Text.Append(i > 0 ? Separator : "");
                if (i > 0 || Indent > 0)
                {
                    Gap(i > 0 ? " " : Padding, indent + Indent);
                }

                Parts[i].Write(writer, indent + Indent);
            }

            if (Indent > 0)
            {
                Gap(Padding, indent);
            }

            writer.Text.Append(Close);

            void Gap(string flat, int newIndent)
            {
                writer.Text.Append(flat);
                if (!fits)
                {
                    writer.NewLine(newIndent);
                }
            }
        }
    }
}
