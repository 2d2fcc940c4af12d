namespace RuleCompiler.Benchmarks;

/// <summary>An IFC4 file in metres, in the making. Each method that adds an instance returns its reference.</summary>
internal sealed class StepModel
{
    private readonly List<string> _instances = [];

    public string Add(string instance)
    {
        _instances.Add($"#{_instances.Count + 1}={instance};");
        return $"#{_instances.Count}";
    }

    public string Root(string entity, string attributes) =>
        Add($"{entity}('{Tiling.GlobalId($"{_instances.Count}")}',$,{attributes})");

    public string Building(string name)
    {
        var units = $"{Add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)")},{Add("IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.)")}";
        var project = Root("IFCPROJECT", $"'{name}',$,$,$,$,$,{Add($"IFCUNITASSIGNMENT(({units}))")}");
        var building = Root("IFCBUILDING", $"'{name}',$,$,$,$,$,$,$,$,$");
        Aggregate(project, [building]);
        return building;
    }

    public string PlacementAt(double height) =>
        Add($"IFCLOCALPLACEMENT($,{Add($"IFCAXIS2PLACEMENT3D({Add($"IFCCARTESIANPOINT((0.,0.,{height:0.0###}))")},$,$)")})");

    public void Set(string element, params (string Name, string Value)[] properties)
    {
        var members = properties.Select(property => Add($"IFCPROPERTYSINGLEVALUE('{property.Name}',$,{property.Value},$)"));
        Root("IFCRELDEFINESBYPROPERTIES", $"$,$,({element}),{Root("IFCPROPERTYSET", $"'Data',$,({string.Join(',', members)})")}");
    }

    public void Aggregate(string whole, IEnumerable<string> parts) =>
        Root("IFCRELAGGREGATES", $"$,$,{whole},({string.Join(',', parts)})");

    public void Contain(string place, IEnumerable<string> elements) =>
        Root("IFCRELCONTAINEDINSPATIALSTRUCTURE", $"$,$,({string.Join(',', elements)}),{place}");

    public void Save(string path) => File.WriteAllText(path, $"""
        ISO-10303-21;
        HEADER;
        FILE_DESCRIPTION((''),'2;1');
        FILE_NAME('{Path.GetFileName(path)}','',(''),(''),'','','');
        FILE_SCHEMA(('IFC4'));
        ENDSEC;
        DATA;
        {string.Join('\n', _instances)}
        ENDSEC;
        END-ISO-10303-21;
        """);
}
