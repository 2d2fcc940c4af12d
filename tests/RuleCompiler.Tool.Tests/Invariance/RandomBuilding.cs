namespace RuleCompiler.Tool.Tests.Invariance;

/// <summary>An upright box in metres, by its least corner and its size.</summary>
internal sealed record Block(double X, double Y, double Z, double Width, double Depth, double Height);

/// <param name="Entity">Without <c>IFC</c>, in capitals.</param>
/// <param name="Name">The same however the building is written, so that verdicts can be compared.</param>
/// <param name="Storey">Counted from 0.</param>
/// <param name="Block">Its body, or the box around it if it is round.</param>
internal sealed record Thing(string Entity, string Name, int Storey, Block Block)
{
    /// <summary>For a door or window, the wall in which an opening of the same block is cut.</summary>
    public Thing? Host { get; init; }

    /// <summary>An upright cylinder.</summary>
    public bool IsRound { get; init; }

    public bool IsService => Entity is "PIPESEGMENT" or "ALARM";
}

/// <summary>Two storeys of rooms in a row. Most sizes are whole decimetres, so that many faces touch or coincide.</summary>
internal static class RandomBuilding
{
    public const double StoreyHeight = 3;

    public static List<Thing> Make(Random random)
    {
        List<Thing> things = [];
        for (var storey = 0; storey < 2; storey++)
        {
            var floor = storey * StoreyHeight;
            var facade = Add("WALL", new(0, -0.3, floor, 15, 0.3, 2.8));
            Add("BEAM", new(0, Between(1, 2), floor + 2.4, 15, 0.3, 0.4));
            for (var x = 0.0; x < 10;)
            {
                var width = Between(2, 4);
                Add("SPACE", new(x, 0, floor, width, Between(3, 5), Between(2.3, 2.8)));
                var partition = Add("WALL", new(x + width, 0, floor, 0.2, 5, 2.8));
                Sometimes("DOOR", new(x + width, Between(0.2, 4), floor, 0.2, 0.9, 2.1), partition);
                Sometimes("WINDOW", new(x + Between(0, 1), -0.3, floor + 0.9, 1, 0.3, 1.2), facade);
                Sometimes("ALARM", new(x + Between(0, 4) + 0.03, Between(0, 5) + 0.02, floor + 2.1, 0.1, 0.1, 0.05));
                Sometimes("PIPESEGMENT", new(x + Between(0, 2), Between(0, 3), floor + Between(1.8, 2.6), 2, 0.1, 0.1));
                var column = Add("COLUMN", new(x + Between(0, 3) + 0.03, Between(0, 2) + 0.03, floor, 0.3, 0.3, 2.4));
                things[^1] = column with { IsRound = random.Next(2) == 0 };
                x += width + 0.2;
            }

            Thing Add(string entity, Block block, Thing? host = null)
            {
                things.Add(new(entity, $"{entity} {things.Count}", storey, block) { Host = host });
                return things[^1];
            }

            void Sometimes(string entity, Block block, Thing? host = null)
            {
                if (random.Next(3) > 0)
                {
                    Add(entity, block, host);
                }
            }
        }

        return things;

        double Between(double low, double high) => random.Next((int)Math.Round(low * 10), (int)Math.Round(high * 10) + 1) / 10.0;
    }
}
