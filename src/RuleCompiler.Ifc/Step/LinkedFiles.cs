using RuleCompiler.Files;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Step;

/// <summary>The indexed files of one check, each under a name of its own.</summary>
internal sealed class LinkedFiles(Limits limits) : IDisposable
{
    private readonly List<StepFile> _files = [];

    public IReadOnlyList<StepFile> All => _files;

    /// <summary>Opens each file once. A model is named by its file, or by its whole path where two files share a name.</summary>
    public static LinkedFiles Open(
        IReadOnlyList<string> paths, IfcSchema? schema = null, Limits? limits = null, CancellationToken cancellation = default)
    {
        limits ??= Limits.Default;
        var linked = new LinkedFiles(limits);
        var distinct = WithoutRepeats(paths);
        try
        {
            foreach (var path in distinct)
            {
                var isAmbiguous = distinct.Count(other => Path.GetFileName(other) == Path.GetFileName(path)) > 1;
                var name = isAmbiguous ? path.Replace(Path.DirectorySeparatorChar, '/') : Path.GetFileName(path);
                new ModelFiles(limits).Open(path, Take, cancellation);

                void Take(MappedText text, string? member) =>
                    linked.Add(member is null ? name : $"{name}/{member}", text, schema, cancellation);
            }

            return linked;
        }
        catch
        {
            linked.Dispose();
            throw;
        }
    }

    public void Dispose()
    {
        _files.ForEach(file => file.Dispose());
        _files.Clear();
    }

    private static List<string> WithoutRepeats(IReadOnlyList<string> paths)
    {
        List<string> distinct = [];
        foreach (var path in paths.DistinctBy(path => path.Length == 0 ? path : Path.GetFullPath(path)))
        {
            if (!distinct.Exists(other => FileNames.AreAlike(path, other) && FileStamp.AreOfOneFile(path, other)))
            {
                distinct.Add(path);
            }
        }

        return distinct;
    }

    private void Add(string name, MappedText text, IfcSchema? schema, CancellationToken cancellation)
    {
        try
        {
            if (_files.Exists(file => file.Name == name))
            {
                throw new RuleCompilerException($"{text.Path}: the zip holds two files of this name.");
            }

            if (_files.Count >= limits.LinkedModels.Value)
            {
                throw new RuleCompilerException($"{text.Path}: this is past {limits.LinkedModels.Describe("linked models")}.");
            }

            _files.Add(new(name, text, schema, limits, cancellation: cancellation));
        }
        catch
        {
            text.Dispose();
            throw;
        }
    }
}
