using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc;

/// <summary>The models of one check, and where each lies among the others. That is worked out when it is first asked.</summary>
internal sealed class Federation
{
    private readonly Lazy<Dictionary<StepFile, Position>> _positions;

    public Federation(IReadOnlyList<StepFile> files)
    {
        Models = [.. files.Select(file => new IfcModel(file, this))];
        _positions = new(() => files is [var only] ? new() { [only] = new(Upright(WorldSystem.Of(only)), "") } : Arrange(files));
    }

    public IReadOnlyList<IfcModel> Models { get; }

    /// <summary>From a file's coordinates to those of its group, both in the file's unit.</summary>
    public Frame RootOf(StepFile file) => _positions.Value[file].Root;

    /// <summary>The names of the files that share this one's coordinates.</summary>
    public string GroupOf(StepFile file) => _positions.Value[file].Group;

    /// <summary>Only a tilt of the first file's world matters. A move or a turn would change no measure.</summary>
    private static Frame Upright(Frame world) => world.Z == Frame.Identity.Z ? Frame.Identity : world with { Origin = default };

    private static Dictionary<StepFile, Position> Arrange(IReadOnlyList<StepFile> files)
    {
        var waiting = files.Select(file => new SurveyedFile(file))
            .OrderBy(file => file.Extent is null).ThenBy(file => file.Georeference is null).ToList();
        List<FileGroup> groups = [];
        while (waiting.Count > 0)
        {
            groups.Add(TakeGroup(waiting));
        }

        Dictionary<StepFile, Position> positions = [];
        foreach (var group in groups)
        {
            foreach (var (file, position) in group.Members)
            {
                positions[file.File] = new(position with { Origin = position.Origin * (1 / file.MetresPerUnit) }, group.Name);
                if (group != groups[0])
                {
                    file.File.Warnings.Add(Faults.FarApart(groups[0].Name));
                }
            }
        }

        return positions;
    }

    /// <summary>The first file and all that can be brought to it, also by way of others.</summary>
    private static FileGroup TakeGroup(List<SurveyedFile> waiting)
    {
        var group = new FileGroup(waiting[0], Upright(waiting[0].ToWorld));
        waiting.RemoveAt(0);
        while (waiting.FindIndex(group.TryAdd) is >= 0 and var added)
        {
            waiting.RemoveAt(added);
        }

        return group;
    }

    private sealed record Position(Frame Root, string Group);
}
