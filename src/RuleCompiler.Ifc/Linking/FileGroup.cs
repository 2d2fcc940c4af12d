using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Linking;

/// <summary>Files that are brought into one coordinate system: that of the first, so that numbers stay small.</summary>
internal sealed class FileGroup(SurveyedFile first, Frame position)
{
    /// <summary>Metres within which files overlap, for all that a sample of their shapes can tell.</summary>
    private const double Overlapping = 2;

    /// <summary>Metres beyond their own size within which files may show one site.</summary>
    private const double OneSite = 1_000;

    /// <summary>Metres up to which two conversions to one map are believed. Any farther, one of them is wrong.</summary>
    private const double OneRegion = 100_000;

    private readonly List<Member> _members = [new(first, position)];

    public IReadOnlyList<Member> Members => _members;

    public string Name => string.Join(", ", _members.Select(member => member.File.File.Name).Order(StringComparer.Ordinal));

    /// <summary>Takes a file if some reading of its coordinates puts it near one of the members.</summary>
    public bool TryAdd(SurveyedFile file)
    {
        // A map conversion says more than local coordinates do, so the files that have one are asked first.
        var readings = _members.OrderBy(member => member.File.Georeference is null)
            .Where(member => file.Extent is null || member.File.Extent is not null || _members.Count == 1)
            .SelectMany(member => Readings(member, file)).Where(reading => reading.Gap <= reading.Reach).ToList();
        var best = readings.Find(reading => reading.Guess is null && file.Georeference is not null)
            ?? readings.Find(reading => reading.Gap <= Overlapping && reading.Guess?.IsLastResort != true)
            ?? readings.Find(reading => reading.Guess is null)
            ?? readings.MinBy(reading => reading.Gap);
        if (best is null)
        {
            return false;
        }

        if (best.Guess is { } guess && file.Extent is not null)
        {
            file.File.Warnings.Add(Faults.GuessedPosition(guess.Words));
        }

        _members.Add(new(file, best.Position));
        return true;
    }

    private static IEnumerable<Reading> Readings(Member member, SurveyedFile file)
    {
        var other = member.File;
        var name = other.File.Name;
        if (other.Georeference is { } theirs && file.Georeference is { } own)
        {
            yield return Read(other.ToMap, file.ToMap, null, own.MayShareMapWith(theirs) ? OneRegion : OneSite);
            var onMapOnly = new Guess($"by its map conversion and that of {name}, without their WorldCoordinateSystems", true);
            yield return Read(theirs.ToMap, own.ToMap, onMapOnly, Overlapping);
            yield break;
        }

        if (other.Georeference is null && file.Georeference is null)
        {
            yield return Read(other.ToWorld, file.ToWorld, null, OneSite);
        }
        else
        {
            var why = $"as only one of it and {name} has a map conversion";
            yield return Read(other.ToWorld, file.ToWorld, new($"by its local coordinates, {why}"), OneSite);
            yield return Read(other.ToMap, file.ToMap, new($"by map coordinates, {why}"), OneSite);
        }

        var asWritten = new Guess($"by its local coordinates, as WorldCoordinateSystems would put it far from {name}", true);
        yield return Read(Frame.Identity, Frame.Identity, asWritten, Overlapping);

        Reading Read(Frame theirWay, Frame ownWay, Guess? guess, double reach)
        {
            var toTheirs = theirWay == ownWay ? Frame.Identity : theirWay.Inverted().Place(ownWay);
            var gap = GapBetween(other.Extent, file.Extent is { } extent ? Boxes.Placed(extent, toTheirs) : null);
            var allowance = reach > Overlapping ? SizeOf(other.Extent) + SizeOf(file.Extent) : 0;
            return new(member.Position.Place(toTheirs), gap, reach + allowance, guess);
        }
    }

    private static double GapBetween(Box? a, Box? b) => a is { } one && b is { } other ? Boxes.Gap(one, other) : 0;

    private static double SizeOf(Box? extent) => extent is { } box ? box.Min.DistanceTo(box.Max) : 0;

    /// <param name="File">The file.</param>
    /// <param name="Position">From its coordinates to the group's, in metres.</param>
    internal sealed record Member(SurveyedFile File, Frame Position);

    /// <summary>One way to understand a file's coordinates. Without a guess, it is what the files state.</summary>
    private sealed record Reading(Frame Position, double Gap, double Reach, Guess? Guess);

    /// <param name="Words">How the file is placed, for the warning.</param>
    /// <param name="IsLastResort">It goes against what the files state.</param>
    private sealed record Guess(string Words, bool IsLastResort = false);
}
