using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Ifc.Extraction;
using RuleCompiler.Ifc.Prolog;
using RuleCompiler.Ifc.Tests.Prolog;
using RuleCompiler.Ifc.Tests.Reading;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Schema;
using Xunit.Abstractions;

namespace RuleCompiler.Ifc.Tests.Mutating;

/// <summary>Damaged input gives a result or a refusal, and nothing else.</summary>
public sealed partial class MutationTests(ITestOutputHelper output) : IDisposable
{
    private static readonly TimeSpan Hang = TimeSpan.FromMinutes(1);
    private static readonly string House = File.ReadAllText(Repository.PathOf("samples/house.ifc"), Encoding.Latin1);
    private static readonly Mutator Damage = new(Value(), "(", "IFCLABEL(", "'", "/*", "'/*", "\\X2\\", "\\S\\'", "#", "9");
    private static readonly Mutator SchemaDamage = new(Word(), "(", "'", "(*", "--", "LIST OF ", "SELF\\a.", "a, ");
    private static readonly ExtractionPlan RecordsAndPairs = PlanRecordsAndPairs();

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_seeds_are_sound()
    {
        var product = RdfTerm.OfIri(Iris.Class("Product"));
        Assert.All(ShapeGallery.Models.Select(model => Extract(model).Graph), graph =>
            Assert.Empty(graph.Subjects(Iris.Type, product).SelectMany(element => graph.Objects(element, Iris.NoShape))));
        Assert.Empty(Extract(Seeds.Values).Warnings);

        ExtractedModel Extract(string model) => ModelExtractor.Extract([Write("model.ifc", model)], null);
    }

    [Fact]
    public Task A_model_with_damaged_text_is_read_or_refused() => Survive(random =>
    {
        var seed = random.Next(4) switch { 0 => House, 1 => AnyShape(random), _ => Seeds.Values };
        Read([Damage.Mutate(seed, random)]);
    });

    [Fact]
    public Task A_linked_model_with_odd_values_is_read_or_refused() =>
        Survive(random => Read([StepTweaks.Apply(Seeds.Values, random), Seeds.Values]));

    [Fact]
    public Task A_model_with_odd_shapes_is_read_or_refused() =>
        Survive(random => Read([StepTweaks.Apply(AnyShape(random), random)]));

    [Fact]
    public Task A_damaged_zip_is_read_or_refused()
    {
        var member = Encoding.Latin1.GetBytes(Seeds.OfExpress);
        byte[][] zips = [Zips.Of(CompressionLevel.Fastest, member), Zips.Of(CompressionLevel.NoCompression, member, member)];
        return Survive(random => Read([Damage.Mutate(Encoding.Latin1.GetString(zips[random.Next(zips.Length)]), random)]));
    }

    [Fact]
    public Task A_damaged_schema_or_its_damaged_model_is_read_or_refused() => Survive(random =>
    {
        var (schema, model) = random.Next(4) == 0 ? (FactTests.Furniture, FactTests.Office) : (Seeds.Express, Seeds.OfExpress);
        (schema, model) = random.Next(4) switch
        {
            0 => (schema, Damage.Mutate(model, random)),
            1 => (SchemaDamage.Mutate(schema, random), model),
            _ => (SwapOneWord(schema, random), model),
        };
        Read([model], SchemaFile.Load(Write("own.exp", schema), Limits.Default));
    });

    private static string AnyShape(Random random) => ShapeGallery.Models[random.Next(ShapeGallery.Models.Count)];

    private static string SwapOneWord(string text, Random random)
    {
        var words = Word().Matches(text);
        var (word, other) = (words[random.Next(words.Count)], words[random.Next(words.Count)]);
        return text[..word.Index] + other.Value + text[(word.Index + word.Length)..];
    }

    private static ExtractionPlan PlanRecordsAndPairs()
    {
        string[] kinds =
        [
            Records.Entity, Records.Attribute, Records.Property, Records.PropertySet, Records.Classification, Records.Material,
            Records.PartOf,
        ];
        var records = kinds.Select(kind => Records.Source(kind)).ToList();
        var plan = new PlanBuilder().AddClass("ObjectDefinition", records).AddClass("Material", records);
        ProximityKind[] ways = [ProximityKind.Distance, ProximityKind.Horizontal, ProximityKind.Vertical, ProximityKind.Overlap];
        return ways.Aggregate(plan, (all, way) => all.AddProximity(new(way, "Beam", "Wall"), 1)).Build();
    }

    private async Task Survive(Action<Random> round)
    {
        var (rounds, refusals) = (0, 0);
        List<string> faults = [];
        foreach (var seed in Mutator.Seeds())
        {
            var error = await Record.ExceptionAsync(() => Task.Run(() => round(new(seed))).WaitAsync(Hang));
            (rounds, refusals) = (rounds + 1, refusals + (error is null ? 0 : 1));
            faults.AddRange(error is null or RuleCompilerException ? [] : [$"Seed {seed}: {error}"]);
            if (error is TimeoutException)
            {
                break;
            }
        }

        output.WriteLine($"{rounds} rounds, {refusals} refused.");
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.True(refusals < rounds, "Every input was refused, so the damage reached nothing.");
    }

    [GeneratedRegex(@"(?<=[(,])(#\d+|\$|[-\d.]+|\.\w+\.|\w+)(?=[,)])")]
    private static partial Regex Value();

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    private string Write(string name, string bytes) => _folder.Write(name, Encoding.Latin1.GetBytes(bytes));

    private void Read(string[] models, IfcSchema? schema = null)
    {
        string[] paths = [.. models.Select((model, i) => Write($"{i}.ifc", model))];
        if (schema?.IsIfc != false)
        {
            ModelExtractor.Extract(paths, null, schema);
            ModelExtractor.Extract(paths, RecordsAndPairs, schema);
        }

        FactWriter.Write(paths, Stream.Null, schema);
    }
}
