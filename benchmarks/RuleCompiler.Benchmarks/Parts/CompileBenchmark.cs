using System.Diagnostics;
using RuleCompiler.Language.Sources;

namespace RuleCompiler.Benchmarks;

/// <summary>Times the compiler from source bytes to bundle bytes, cold, on packs of growing size.</summary>
internal static class CompileBenchmark
{
    private static readonly Func<int, string>[] Sentences =
    [
        n => $"Every Bedroom its area >= {n}.",
        n => $"If Space Has Door and Space its area > {n} Then Door its width >= 900 mm.",
        n =>
            $"If Building Has Space and Space not Has Window Then Space its area <= {n} or Space its LongName contains \"c{n}\".",
        n => $"Every Space Has at least 2 Door whose width >= {n} unless its area < 20.",
        n => $"If Space Has at least 1 Window Then sum of (Window its area where Space Has Window) >= Space its area / {n}.",
        n => $"If Wall Has Door and Wall its width > {n} Then Door its fireRating = Wall its fireRating.",
        n => $"If Space its area > {n} Then Space its Name is unique within Storey.",
        n => $"Apply Value(Door, height, >=, {n} mm).",
    ];

    public static void Run(TextWriter output)
    {
        var (small, large) = (Time(1000), Time(10_000));
        output.WriteLine($"1,000 rules: {small:F2} s. 10,000 rules: {large:F2} s, which is {large / small:F1} times as long.");
    }

    private static double Time(int rules)
    {
        var text = string.Concat(Enumerable.Range(1, rules).Select(n => $"Item {n}\n  {Sentences[n % Sentences.Length](n)}\n"));
        var clock = Stopwatch.StartNew();
        var result = PackCompiler.Compile(new("Benchmark", [SourceFile.FromText("rules.snl", text)], _ => null));
        (result.Bundle ?? throw new InvalidOperationException(result.Diagnostics[0].ToString())).Save(Stream.Null);
        return clock.Elapsed.TotalSeconds;
    }
}
