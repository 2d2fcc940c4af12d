namespace RuleCompiler.Bundles.Vocabulary;

/// <summary>The relations between elements that extraction writes. Each has a row in the <see cref="Catalog"/>.</summary>
internal enum Edge
{
    HasPart,
    IsContaining,
    HasBoundaryElement,
    IsConnectedTo,
    Hosts,
    HasMember,
    HasType,
    Serves,
    PassesThrough,
    Adjoins,
    IsAbove,
    LeadsTo,
    SwingsInto,
    IsDuplicateOf,
}

internal static class EdgeExtensions
{
    public static Edge? Find(string name) =>
        Enum.GetValues<Edge>().Cast<Edge?>()
            .FirstOrDefault(edge => name.Equals(edge.ToString(), StringComparison.OrdinalIgnoreCase));

    extension(Edge edge)
    {
        /// <summary>The name in maps, rules and the graph.</summary>
        public string Name => char.ToLowerInvariant(edge.ToString()[0]) + edge.ToString()[1..];

        public string Iri => Namespaces.Relation + edge.Name;

        /// <summary>The predicate from an element to a gap in this relation.</summary>
        public string GapIri => Namespaces.Gap + edge.Name;

        /// <summary>The predicate from an element to a particular gap that hides it.</summary>
        public string InverseGapIri => edge.GapIri + Iris.InverseEnding;

        /// <summary>The predicate from an element to each class for which this relation was derived from shapes.</summary>
        public string DerivedIri => Namespaces.Derived + edge.Name;

        /// <summary>Whether a model can leave the relation unrecorded, so that a missing triple proves nothing.</summary>
        public bool CanHaveGaps => Catalog.Of(edge).Gaps != GapKind.None;

        public bool IsSymmetric => Catalog.Of(edge).IsSymmetric;
    }
}
