using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>Turns a free curve into chords, by halving those that stray from it.</summary>
internal static class Sampling
{
    private const int MaxHalvings = 10;

    /// <summary>A curve is measured at the middle of each chord, and may stray this much more beside it.</summary>
    private const double Lopsided = 1.25;

    /// <param name="job">Pays for the chords, and is told of the bend.</param>
    /// <param name="at">The point at a parameter.</param>
    /// <param name="breaks">The parameters, in order, at which smooth pieces begin and end.</param>
    public static List<(double Parameter, Vector3D Point)> Of(MeshingJob job, Func<double, Vector3D> at, List<double> breaks)
    {
        List<(double Parameter, Vector3D Point)> samples = [(breaks[0], at(breaks[0]))];
        var sagitta = 0.0;
        foreach (var (from, to) in breaks.Zip(breaks.Skip(1)))
        {
            AddChords(from, to, halvings: 0);
        }

        if (sagitta > job.Precision / 100)
        {
            job.Note(new([.. samples.Select(sample => sample.Point)], Lopsided * sagitta));
        }

        return samples;

        // Each piece is halved at least once, because the middle of an S lies on its chord.
        void AddChords(double from, double to, int halvings)
        {
            var middle = (from + to) / 2;
            var end = at(to);
            var stray = at(middle).DistanceTo((samples[^1].Point + end) * 0.5);
            if (halvings == 0 || (halvings < MaxHalvings && stray > job.Deflection))
            {
                AddChords(from, middle, halvings + 1);
                AddChords(middle, to, halvings + 1);
            }
            else
            {
                job.Spend(1);
                sagitta = Math.Max(sagitta, stray);
                samples.Add((to, end));
            }
        }
    }
}
