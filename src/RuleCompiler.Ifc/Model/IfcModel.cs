using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Model;

/// <summary>
/// The relationships of one file, each read when it is first needed. Threads that race for one read it twice, to the same result,
/// but they wait for the largest.
/// </summary>
/// <param name="file">The file.</param>
/// <param name="locate">Finds where it lies among linked models. Without that, its coordinates stay as they are written.</param>
internal sealed class IfcModel(StepFile file, Func<ModelPosition>? locate = null)
{
    private readonly Lazy<Links> _propertySets = new(() =>
        new(file, Links.Read(file, "IfcRelDefinesByProperties", "RelatedObjects", "RelatingPropertyDefinition")));

    public StepFile File => file;

    /// <summary>The models that share its coordinates, itself among them.</summary>
    public IEnumerable<IfcModel> Linked => Position.Linked;

    /// <summary>The names of those models. Shapes of different groups cannot be compared.</summary>
    public string Group => Position.Group;

    public ModelUnits Units => field ??= new(file);

    public double? MetresPerUnit => Units.Assigned(Measure.Length)?.ToSI(1);

    public Placements Placements => field ??= new(file, Position.Root);

    public Links Types => field ??= Read("IfcRelDefinesByType", "RelatedObjects", "RelatingType");

    public Links PropertySets => _propertySets.Value;

    /// <summary>From a material or a profile to its sets of properties.</summary>
    public Links ResourceSets => field ??= new(file,
        [.. OwnersOf("IfcMaterialProperties", "Material"), .. OwnersOf("IfcProfileProperties", "ProfileDefinition")]);

    /// <summary>From an element to the relationships that override some of its properties.</summary>
    public Links Overrides => field ??= new(file, file.InstancesOf("IfcRelOverridesProperties")
        .SelectMany(relationship => relationship["RelatedObjects"].AsInstances(), (by, element) => (element, by)));

    public Links Materials => field ??= Read("IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial");

    public Links Classifications => field ??= new(file,
    [
        .. Links.Read(file, "IfcRelAssociatesClassification", "RelatedObjects", "RelatingClassification"),
        .. Links.Read(file, "IfcMaterialClassificationRelationship", "ClassifiedMaterial", "MaterialClassifications"),
        .. Links.Read(file, "IfcExternalReferenceRelationship", "RelatedResourceObjects", "RelatingReference")
            .Where(pair => pair.To.IsA("IfcClassificationReference")),
    ]);

    /// <summary>IFC2X3's way up from a notation: to its facets, their items, and each item's parent and system.</summary>
    public Links ClassificationParents => field ??= new(file,
    [
        .. file.InstancesOf("IfcClassificationItem")
            .SelectMany(item => item["Notation"].AsInstances(), (item, facet) => (facet, item)),
        .. Links.Read(file, "IfcClassificationItemRelationship", "RelatedItems", "RelatingItem"),
    ]);

    public Links Parts => field ??= Read("IfcRelAggregates", "RelatingObject", "RelatedObjects");

    public Links Nested => field ??= Read("IfcRelNests", "RelatingObject", "RelatedObjects");

    public Links Contents => field ??= Read("IfcRelContainedInSpatialStructure", "RelatingStructure", "RelatedElements");

    /// <summary>From a storey or zone to what reaches into it from elsewhere, and to the systems that serve it.</summary>
    public Links References => field ??= Read("IfcRelReferencedInSpatialStructure", "RelatingStructure", "RelatedElements");

    public Links Boundaries => field ??= Read("IfcRelSpaceBoundary", "RelatingSpace", "RelatedBuildingElement");

    public Links Openings => field ??= Read("IfcRelVoidsElement", "RelatingBuildingElement", "RelatedOpeningElement");

    public Links Projections => field ??= Read("IfcRelProjectsElement", "RelatingElement", "RelatedFeatureElement");

    public Links Fillings => field ??= Read("IfcRelFillsElement", "RelatingOpeningElement", "RelatedBuildingElement");

    public Links Members => field ??= Read("IfcRelAssignsToGroup", "RelatingGroup", "RelatedObjects");

    public Links Served => field ??= Read("IfcRelServicesBuildings", "RelatingSystem", "RelatedBuildings");

    public Links PortConnections => field ??= Read("IfcRelConnectsPorts", "RelatingPort", "RelatedPort");

    /// <summary>From an element to its ports. Exporters use either relationship, whatever the schema recommends.</summary>
    public Links Ports => field ??= new(file,
    [
        .. Links.Read(file, "IfcRelConnectsPortToElement", "RelatedElement", "RelatingPort"),
        .. Nested.Pairs.Where(pair => pair.To.IsA("IfcPort")),
    ]);

    private ModelPosition Position => field ??= locate?.Invoke() ?? new(Frame.Identity, "", [this]);

    /// <summary>An element and the elements that it is a part of, nearest first.</summary>
    public IEnumerable<StepInstance> WithWholes(StepInstance element) =>
        Links.Reach([element], part => Parts.Inverse[part].Where(whole => whole.IsA("IfcElement")));

    private IEnumerable<(StepInstance Owner, StepInstance Set)> OwnersOf(string entity, string attribute) =>
        file.InstancesOf(entity).SelectMany(set => set[attribute].AsInstances(), (set, owner) => (owner, set));

    private Links Read(string relationship, string from, string to) => new(file, Links.Read(file, relationship, from, to));
}
