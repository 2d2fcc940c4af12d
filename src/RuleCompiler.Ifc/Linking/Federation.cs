using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Linking;

/// <summary>The models of one check, and where each lies among the others. That is worked out when it is first asked.</summary>
internal sealed class Federation
{
    public Federation(IReadOnlyList<StepFile> files)
    {
        var positions = new Lazy<Dictionary<StepFile, ModelPosition>>(() => Arrange(files));
        Models = [.. files.Select(file => new IfcModel(file, () => positions.Value[file]))];
    }

    public IReadOnlyList<IfcModel> Models { get; }

    /// <summary>Only a tilt of the first file's world matters. A move or a turn would change no measure.</summary>
    private static Frame Upright(Frame world) => world.Z == Frame.Identity.Z ? Frame.Identity : world with { Origin = default };

    private Dictionary<StepFile, ModelPosition> Arrange(IReadOnlyList<StepFile> files)
    {
        if (files is [var only])
        {
            return new() { [only] = new(Upright(WorldSystem.Of(only)), only.Name, Models) };
        }

        var waiting = files.Select(file => new SurveyedFile(file))
            .OrderBy(file => file.Extent is null).ThenBy(file => file.Georeference is null).ToList();
        List<FileGroup> groups = [];
        while (waiting.Count > 0)
        {
            groups.Add(TakeGroup(waiting));
        }

        Dictionary<StepFile, ModelPosition> positions = [];
        foreach (var group in groups)
        {
            List<IfcModel> linked = [.. Models.Where(model => group.Members.Any(member => member.File.File == model.File))];
            foreach (var (file, position) in group.Members)
            {
                var root = position with { Origin = position.Origin * (1 / file.MetresPerUnit) };
                positions[file.File] = new(root, group.Name, linked);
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
}
