using System.Globalization;

namespace RuleCompiler.Bundles.Vocabulary;

internal enum SourceKind
{
    Attribute,
    Property,
    AnySet,
    Fact,

    /// <summary>See <see cref="Records"/>.</summary>
    Record,
}

/// <summary>A place where a model can hold a value. Each is one predicate of the graph.</summary>
/// <param name="Kind">The family of places.</param>
/// <param name="Name">The attribute, property or fact.</param>
/// <param name="Set">
/// The property or quantity set, for <see cref="SourceKind.Property"/>; for records and facts, what narrows them.
/// </param>
internal sealed record ValueSource(SourceKind Kind, string Name, string Set = "")
{
    private const string IfUnstated = "unstated";
    private const string ClearSpaceName = "shape.clearSpace";
    private const string KindsName = "dictionary.kind";

    /// <summary>The height of an element's origin above its building's zero.</summary>
    public static ValueSource Elevation { get; } = Fact("placement.elevation");

    /// <summary>The number of storeys that an element's own file assigns it to.</summary>
    public static ValueSource Storeys { get; } = Fact("placement.storeys");

    public static ValueSource MaterialName { get; } = Fact("material.name");

    public static ValueSource MaterialCategory { get; } = Fact("material.category");

    /// <summary>The codes of an element's classification references and of their parents.</summary>
    public static ValueSource ClassificationCode { get; } = Fact("classification.code");

    public static ValueSource ClassificationName { get; } = Fact("classification.name");

    public static ValueSource ClassificationSystem { get; } = Fact("classification.system");

    /// <summary>The name of an element's type object.</summary>
    public static ValueSource TypeName { get; } = Fact("type.name");

    public bool IsFromShape => Catalog.Find(this) is { NeedsShape: true };

    /// <summary>It is measured to the target of a plan whose key <see cref="Set"/> is.</summary>
    public bool IsRoute => Catalog.Find(this) is { Basis: FactBasis.Route };

    /// <summary>The length of a whole route, with or without steps.</summary>
    public bool IsTravelDistance => Kind == SourceKind.Fact && Name is "route.travel" or "route.stepFree";

    public bool IsClearSpace => Kind == SourceKind.Fact && Name == ClearSpaceName;

    /// <summary>It is what a plan's dictionary gives, whose key <see cref="Set"/> is.</summary>
    public bool IsKinds => Kind == SourceKind.Fact && Name == KindsName;

    public string Iri => Kind switch
    {
        SourceKind.Attribute => Namespaces.Attribute + Name,
        SourceKind.Property => $"{Namespaces.Property}{Iris.Escape(Set)}.{Iris.Escape(Name)}",
        SourceKind.AnySet => Namespaces.AnySet + Iris.Escape(Name),
        SourceKind.Record => Set.Length == 0 ? Namespaces.Ids + Name : $"{Namespaces.Ids}{Name}.{Iris.Escape(Set)}",
        _ => Namespaces.Fact + FactName,
    };

    /// <summary>The predicate of what was measured and where, or of why nothing was.</summary>
    public string NoteIri => Namespaces.Note + FactName;

    /// <summary>The predicate of each <see cref="EvidenceText"/>.</summary>
    public string EvidenceIri => Namespaces.Evidence + FactName;

    /// <summary>
    /// In a plan: the fact is needed only of elements that do not state it. See <see cref="FactInfo.StatedAs"/>.
    /// </summary>
    public bool IsFallback => Kind == SourceKind.Fact && Set == IfUnstated;

    public ValueSource AsFallback() => this with { Set = IfUnstated };

    public ValueSource Unconditional => IsFallback ? this with { Set = "" } : this;

    /// <summary>The arguments of a fact, in metres. One that is damaged is not a number.</summary>
    public IReadOnlyList<double> Lengths => [.. Set.Split('-', StringSplitOptions.RemoveEmptyEntries).Select(ToMetres)];

    private string FactName => Set.Length == 0 ? Name : $"{Name}-{Set}";

    public static ValueSource Attribute(string name) => new(SourceKind.Attribute, name);

    public static ValueSource Property(string set, string name) => new(SourceKind.Property, name, set);

    public static ValueSource AnySet(string name) => new(SourceKind.AnySet, name);

    public static ValueSource Fact(string name) => new(SourceKind.Fact, name);

    /// <summary>A fact with lengths as its arguments. Its name holds them in millimetres, with <c>_</c> for the point.</summary>
    public static ValueSource Fact(string name, IEnumerable<double> metres)
    {
        var millimetres =
            metres.Select(length => (length * 1000).ToString("0.##", CultureInfo.InvariantCulture).Replace('.', '_'));
        return new(SourceKind.Fact, name, string.Join('-', millimetres));
    }

    public static ValueSource ClearSpace(double along, double away) => Fact(ClearSpaceName, [along, away]);

    public static ValueSource Route(string name, string targetKey) => new(SourceKind.Fact, name, targetKey);

    public static ValueSource Kinds(string key) => new(SourceKind.Fact, KindsName, key);

    public static ValueSource? FromIri(string iri)
    {
        var local = iri[(iri.LastIndexOf(':') + 1)..];
        return iri[..^local.Length] switch
        {
            Namespaces.Attribute => Attribute(local),
            Namespaces.Property when local.Split('.') is [var set, var name] => Property(Iris.Unescape(set), Iris.Unescape(name)),
            Namespaces.AnySet => AnySet(Iris.Unescape(local)),
            Namespaces.Fact when local.Split('-', 2) is [var name, var narrowing] => new(SourceKind.Fact, name, narrowing),
            Namespaces.Fact => Fact(local),
            Namespaces.Ids when local.Split('.') is [var kind, var only] => Records.Source(kind, Iris.Unescape(only)),
            Namespaces.Ids => Records.Source(local),
            _ => null,
        };
    }

    /// <summary>The place in a modeller's words.</summary>
    public override string ToString() => Kind switch
    {
        SourceKind.Attribute => $"the attribute {Name}",
        SourceKind.Property => $"{Set}.{Name}",
        SourceKind.AnySet => $"*.{Name}",
        SourceKind.Record => $"the IDS records '{$"{Name} {Set}".Trim()}'",
        _ when IsKinds => $"the kinds that the dictionary {Iris.Unescape(Set.Split('-')[0])} gives",
        _ => Catalog.Find(this)?.Wording ?? Name,
    };

    private static double ToMetres(string millimetres) =>
        double.TryParse(
            millimetres.Replace('_', '.'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number)
            ? number / 1000
            : double.NaN;
}
