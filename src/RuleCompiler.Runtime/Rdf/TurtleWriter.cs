using System.Buffers;
using System.Text;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Runtime.Rdf;

/// <summary>Streams statements as Turtle, or as N-Triples, which is Turtle without its abbreviations.</summary>
internal sealed class TurtleWriter(TextWriter output, bool abbreviates)
{
    private static readonly SearchValues<char> NeedEscapes =
        SearchValues.Create([.. Enumerable.Range(0, 0x20).Select(code => (char)code), '"', '\\', '\u007F', '\uFFFE', '\uFFFF']);

    private readonly Dictionary<string, string> _names = [];
    private string _subject = "";

    public static void Write(Stream stream, IEnumerable<Statement> statements, bool abbreviates)
    {
        using var output =
            new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16, leaveOpen: true);
        new TurtleWriter(output, abbreviates).Write(statements);
    }

    public void Write(IEnumerable<Statement> statements)
    {
        foreach (var (prefix, iri) in abbreviates ? Namespaces.Prefixes : [])
        {
            output.Write($"@prefix {prefix}: <{iri}> .\n");
        }

        Statement previous = default;
        foreach (var statement in statements)
        {
            WriteUpToObject(statement, previous);
            WriteObject(statement.Object);
            previous = statement;
        }

        EndStatement(previous);
    }

    /// <summary>Turtle leaves out a subject, and then a predicate, that the statement before has too.</summary>
    private void WriteUpToObject(in Statement statement, in Statement previous)
    {
        var isSameSubject = statement.Subject == previous.Subject;
        if (abbreviates && isSameSubject && statement.Predicate == previous.Predicate)
        {
            output.Write(", ");
            return;
        }

        if (abbreviates && isSameSubject)
        {
            output.Write(" ;\n    ");
        }
        else
        {
            EndStatement(previous);
            _subject = isSameSubject ? _subject : Name(statement.Subject);
            output.Write(abbreviates ? $"\n{_subject} " : $"{_subject} ");
        }

        output.Write(Name(statement.Predicate));
        output.Write(' ');
    }

    private void EndStatement(in Statement statement) => output.Write(statement.Subject.IsBound ? " .\n" : "");

    private string Name(RdfTerm iri) => iri.Form == TermForm.Element ? $"<{iri.Text}>" : Name(iri.Text);

    private string Name(string iri) => _names.GetValueOrDefault(iri) ?? (_names[iri] = Spell(iri));

    private string Spell(string iri) => (abbreviates ? Namespaces.Shorten(iri) : iri) switch
    {
        "rdf:type" => "a",
        ['_', ':', ..] => iri,
        var name => name == iri ? $"<{iri}>" : name,
    };

    private void WriteObject(RdfTerm term)
    {
        if (term.Kind == TermKind.Iri)
        {
            output.Write(Name(term));
            return;
        }

        output.Write('"');
        var rest = term.Text.AsSpan();
        for (int next; (next = rest.IndexOfAny(NeedEscapes)) >= 0; rest = rest[(next + 1)..])
        {
            output.Write(rest[..next]);
            output.Write(rest[next] switch
            {
                '"' => "\\\"",
                '\\' => "\\\\",
                '\n' => "\\n",
                '\t' => "\\t",
                var other => $"\\u{(int)other:X4}",
            });
        }

        output.Write(rest);
        output.Write('"');
        if (term.Form != TermForm.Text)
        {
            output.Write("^^");
            output.Write(Name(term.Datatype!));
        }
    }
}
