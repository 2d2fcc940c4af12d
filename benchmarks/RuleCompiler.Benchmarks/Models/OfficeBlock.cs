namespace RuleCompiler.Benchmarks;

/// <summary>
/// One building of any size, for routes: on each storey a corridor along X between two rows of offices, and a stairwell at
/// its west end. The ground floor has an exit at either end.
/// </summary>
internal sealed class OfficeBlock
{
    private const double StoreyHeight = 3;
    private const double ClearHeight = 2.8;
    private const double RoomWidth = 4;
    private const double Thickness = 0.2;
    private const int Risers = 18;
    private const double Tread = 0.28;
    private const double StairFoot = -1.5;
    private const double StairHead = StairFoot - (Risers * Tread);

    private readonly StepModel _model = new();
    private readonly int _roomsInARow;
    private readonly string _context;
    private readonly string _up;
    private List<string> _elements = [];
    private string _placement = "";

    private OfficeBlock(int roomsInAStorey)
    {
        _roomsInARow = roomsInAStorey / 2;
        _up = _model.Add("IFCDIRECTION((0.,0.,1.))");
        var origin = _model.Add($"IFCAXIS2PLACEMENT3D({_model.Add("IFCCARTESIANPOINT((0.,0.,0.))")},$,$)");
        _context = _model.Add($"IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,{origin},$)");
    }

    private double Length => _roomsInARow * RoomWidth;

    public static void Write(string path, int storeys, int roomsInAStorey)
    {
        var block = new OfficeBlock(roomsInAStorey);
        var building = block._model.Building("Office block");
        var levels = Enumerable.Range(0, storeys).Select(level => block.AddStorey(level, isTop: level == storeys - 1));
        block._model.Aggregate(building, levels);
        block._model.Save(path);
    }

    private string AddStorey(int level, bool isTop)
    {
        _elements = [];
        _placement = _model.PlacementAt(level * StoreyHeight);
        var storey = _model.Root("IFCBUILDINGSTOREY", $"'Level {level}',$,$,{_placement},$,$,$,{level * StoreyHeight:0.0}");
        List<string> rooms =
            [Room($"{level}.C", "Corridor", new(0, 0, Length, 2)), Room($"{level}.S", "Stairwell", new(-8, -1.3, -0.2, 2))];
        rooms.AddRange(AddRow($"{level}.N", inner: 2, outer: 7.2));
        rooms.AddRange(AddRow($"{level}.S", inner: -0.2, outer: -5.4));
        AddEndWalls(hasExits: level == 0);
        AddSlabs(level, isTop);
        if (!isTop)
        {
            AddFlight();
        }

        _model.Aggregate(storey, rooms);
        _model.Contain(storey, _elements);
        return storey;
    }

    /// <summary>The offices between two walls, which start at these Y.</summary>
    private List<string> AddRow(string prefix, double inner, double outer)
    {
        List<string> rooms = [];
        var south = Math.Min(inner, outer) + Thickness;
        var north = Math.Max(inner, outer);
        Wall(new(-Thickness, south, 0, north));
        for (var i = 0; i < _roomsInARow; i++)
        {
            var x = i * RoomWidth;
            var east = x + RoomWidth;
            rooms.Add(Room($"{prefix}{i}", "Office", new(x, south, east - Thickness, north)));
            Wall(new(east - Thickness, south, east, north));
            Door(Wall(new(x, inner, east, inner + Thickness)), new(x + 0.6, inner, x + 1.6, inner + Thickness));
            var facade = Wall(new(x, outer, east, outer + Thickness));
            Fill(facade, "IFCWINDOW", new(x + 1, outer, x + 3, outer + Thickness), bottom: 0.9, height: 1.4);
        }

        return rooms;
    }

    private void AddEndWalls(bool hasExits)
    {
        Wall(new(-8, 2, 0, 2.2));
        Wall(new(-8, -1.5, -0.2, -1.3));
        Door(Wall(new(-0.2, -0.2, 0, 2)), new(-0.2, 0.4, 0, 1.6));
        foreach (var x in (double[])[-8.2, Length])
        {
            var wall = Wall(new(x, -1.5, x + Thickness, 2.2));
            if (hasExits)
            {
                _model.Set(Door(wall, new(x, 0.4, x + Thickness, 1.6)), ("IsExternal", "IFCBOOLEAN(.T.)"));
            }
        }
    }

    private void AddSlabs(int level, bool isTop)
    {
        var whole = new Plot(-8.2, -5.4, Length + Thickness, 7.4);
        Plot[] aroundStair = [whole with { West = StairFoot }, new(-8.2, 0, StairFoot, 2.2), new(-8.2, -1.5, StairHead, 0)];
        foreach (var plot in level == 0 ? [whole] : aroundStair)
        {
            Element("IFCSLAB", Prism(plot, -Thickness, Thickness));
        }

        if (isTop)
        {
            Element("IFCSLAB", Prism(whole, ClearHeight, Thickness));
        }
    }

    private void AddFlight()
    {
        const double Riser = StoreyHeight / Risers;
        var steps = Enumerable.Range(0, Risers).Select(step => Prism(
            new(StairFoot - ((step + 1) * Tread), -1.3, StairFoot - (step * Tread), -0.1), step * Riser, Riser));
        Element("IFCSTAIR", string.Join(',', steps));
    }

    private string Room(string number, string use, Plot plot) =>
        _model.Root("IFCSPACE", $"'{number}',$,$,{_placement},{Body(Prism(plot, 0, ClearHeight))},'{use}',$,$,$");

    private string Wall(Plot plot) => Element("IFCWALL", Prism(plot, 0, ClearHeight));

    private string Door(string wall, Plot plot) => Fill(wall, "IFCDOOR", plot, 0, 2.1);

    private string Fill(string wall, string entity, Plot plot, double bottom, double height)
    {
        var body = Body(Prism(plot, bottom, height));
        var opening = _model.Root("IFCOPENINGELEMENT", $"$,$,$,{_placement},{body},$,$");
        var filling = _model.Root(entity, $"'{_elements.Count}',$,$,{_placement},{body},$,$,$,$,$,$");
        _model.Root("IFCRELVOIDSELEMENT", $"$,$,{wall},{opening}");
        _model.Root("IFCRELFILLSELEMENT", $"$,$,{opening},{filling}");
        _elements.Add(filling);
        return filling;
    }

    private string Element(string entity, string solids)
    {
        _elements.Add(_model.Root(entity, $"'{_elements.Count}',$,$,{_placement},{Body(solids)},$,$"));
        return _elements[^1];
    }

    private string Body(string solids) => _model.Add(
        $"IFCPRODUCTDEFINITIONSHAPE($,$,({_model.Add($"IFCSHAPEREPRESENTATION({_context},'Body','SweptSolid',({solids}))")}))");

    private string Prism(Plot plot, double bottom, double height)
    {
        var (west, south, east, north) = plot;
        var middle =
            _model.Add($"IFCCARTESIANPOINT(({(west + east) / 2:0.0###},{(south + north) / 2:0.0###},{bottom:0.0#######}))");
        var profile = _model.Add($"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{east - west:0.0###},{north - south:0.0###})");
        var axes = _model.Add($"IFCAXIS2PLACEMENT3D({middle},$,$)");
        return _model.Add($"IFCEXTRUDEDAREASOLID({profile},{axes},{_up},{height:0.0#######})");
    }

    private sealed record Plot(double West, double South, double East, double North);
}
