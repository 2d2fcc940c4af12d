namespace RuleCompiler.Benchmarks;

/// <summary>A model for the paper's rules: storeys of rooms with doors, windows, exhaust outlets and a run of pipes.</summary>
internal sealed class Tower
{
    private const int Storeys = 10;
    private const int Basements = 3;
    private const int RoomsInAStorey = 40;

    private readonly StepModel _model = new();

    public static void Write(string path)
    {
        var tower = new Tower();
        tower._model.Aggregate(tower._model.Building("Tower"), Enumerable.Range(-Basements, Storeys).Select(tower.AddStorey));
        tower._model.Save(path);
    }

    private string AddStorey(int level)
    {
        var placement = _model.PlacementAt(level * 3);
        var storey = _model.Root("IFCBUILDINGSTOREY", $"'Level {level}',$,$,{placement},$,$,$,$");
        _model.Aggregate(storey, Enumerable.Range(0, RoomsInAStorey).Select(number => AddRoom(number, placement)));
        return storey;
    }

    private string AddRoom(int number, string placement)
    {
        var room = _model.Root("IFCSPACE", $"'{number}',$,$,{placement},$,'{(number % 10 == 0 ? "Elevator" : "Office")}',$,$,$");
        _model.Set(room, ("NetFloorArea", $"IFCAREAMEASURE({30 + number}.)"));

        var door = _model.Root("IFCDOOR", "'Door',$,$,$,$,$,$,$,$,$,$");
        _model.Set(door, ("Fire-proof", number % 4 == 0 ? "IFCLABEL('C')" : "IFCLABEL('B')"));
        _model.Root("IFCRELSPACEBOUNDARY", $"$,$,{room},{door},$,.PHYSICAL.,.INTERNAL.");
        if (number % 2 == 0)
        {
            var window = _model.Root("IFCWINDOW", "'Window',$,$,$,$,$,$,$,$,$,$");
            _model.Root("IFCRELSPACEBOUNDARY", $"$,$,{room},{window},$,.PHYSICAL.,.EXTERNAL.");
        }

        var terminal = _model.Root("IFCAIRTERMINAL", $"'{(number % 3 == 0 ? "Diffuser" : "Exhaust outlet")}',$,$,$,$,$,$");
        var pipe = Insulated("IFCPIPESEGMENT", 30);
        var fitting = Insulated("IFCPIPEFITTING", number % 5 == 0 ? 35 : 30);
        _model.Root("IFCRELCONNECTSPORTS", $"$,$,{PortOf(pipe)},{PortOf(fitting)},$");
        _model.Contain(room, [terminal, pipe, fitting]);
        return room;
    }

    private string Insulated(string entity, int millimetres)
    {
        var element = _model.Root(entity, "'Return',$,$,$,$,$,$");
        _model.Set(
            element, ("InsulationType", "IFCLABEL('foam')"), ("InsulationThickness", $"IFCLENGTHMEASURE({millimetres}.E-3)"));
        return element;
    }

    private string PortOf(string element)
    {
        var port = _model.Root("IFCDISTRIBUTIONPORT", "$,$,$,$,$,$,$,$");
        _model.Root("IFCRELNESTS", $"$,$,{element},({port})");
        return port;
    }
}
