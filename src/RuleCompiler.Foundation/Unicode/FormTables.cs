namespace RuleCompiler.Unicode;

/// <summary>What Unicode says of the parts of characters, from <c>Generated/forms.txt</c>.</summary>
internal sealed class FormTables
{
    private const int BitsOfCodePoint = 21;

    private readonly Dictionary<int, int> _orders = [];
    private readonly Dictionary<int, int[]> _canonical = [];
    private readonly Dictionary<int, int[]> _compatible = [];
    private readonly Dictionary<long, int> _composed = [];

    private FormTables()
    {
        using var reader = new StreamReader(typeof(FormTables).Assembly.GetManifestResourceStream("forms.txt")!);
        while (reader.ReadLine() is { } line)
        {
            if (line[0] != '#')
            {
                var numbers = Array.ConvertAll(line[2..].Split(' '), number => Convert.ToInt32(number, 16));
                Add(line[0], numbers[0], numbers[1..]);
            }
        }
    }

    /// <summary>Read when it is first needed, which for text in ASCII is never.</summary>
    public static FormTables Instance => field ??= new();

    /// <summary>The place of a mark among those of one letter. It is 0 for all but marks.</summary>
    public int OrderOf(int code) => _orders.GetValueOrDefault(code);

    /// <summary>Null if it has none. Each may have parts in turn.</summary>
    public int[]? PartsOf(int code, bool alsoCompatible) =>
        _canonical.GetValueOrDefault(code) ?? (alsoCompatible ? _compatible.GetValueOrDefault(code) : null);

    public int? Compose(int first, int second) => _composed.TryGetValue(Pair(first, second), out var code) ? code : null;

    private static long Pair(int first, int second) => ((long)first << BitsOfCodePoint) + second;

    private void Add(char kind, int code, int[] values)
    {
        switch (kind)
        {
            case 'O':
                _orders[code] = values[0];
                break;
            case 'P':
                _canonical[code] = values;
                _composed[Pair(values[0], values[1])] = code;
                break;
            case 'C':
                _canonical[code] = values;
                break;
            default:
                _compatible[code] = values;
                break;
        }
    }
}
