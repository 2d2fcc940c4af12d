using System.CommandLine;
using RuleCompiler.Files;
using RuleCompiler.Runtime.Rdf;
using RuleCompiler.Schema;
using RuleCompiler.Tool.Hosting;

namespace RuleCompiler.Tool.Commands;

/// <summary>The arguments of every command that reads models for packs.</summary>
internal sealed class ModelOptions(string modelHelp, string packHelp)
{
    private readonly Argument<string[]> _models = new("MODEL") { Description = $"{modelHelp} Several are one linked model." };

    private readonly Option<string[]> _packs = new("--pack", "-p")
    {
        HelpName = "PACK",
        Description = packHelp,
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string> _schema = new("--schema")
    {
        HelpName = "FILE",
        Description = "Read the models by this EXPRESS schema (.exp), such as a variant of IFC.",
    };

    public static ModelOptions ForChecking() =>
        new("An .ifc or .ifczip file, a zip that holds one, or an extracted graph.", PackOptions.PackHelp);

    public void AddTo(Command command)
    {
        command.Add(_models);
        command.Add(_packs);
        command.Add(_schema);
    }

    public IfcSchema? Schema(ParseResult parsed, Host host) =>
        parsed.GetValue(_schema) is { } path ? SchemaFile.Load(path, host.Limits) : null;

    /// <summary>--pack takes every word after it, so in "--pack Residential house.ifc" it has taken the model too.</summary>
    public (List<string> Models, List<string> Packs) Read(ParseResult parsed, bool needsModel = true)
    {
        var afterPack = parsed.GetValue(_packs) ?? [];
        List<string> models = [.. parsed.GetValue(_models) ?? [], .. afterPack.Where(IsNamedLikeModel)];
        List<string> packs = [.. afterPack.Where(path => !IsNamedLikeModel(path))];
        if ((needsModel && models.Count == 0) || (afterPack.Length > 0 && packs.Count == 0))
        {
            var command = $"rulec {parsed.CommandResult.Command.Name}";
            throw new RuleCompilerException(
                $"{command} needs a model, and a pack after --pack, as in: {command} house.ifc --pack Residential");
        }

        return (Wildcards.Expand(models), Wildcards.Expand(packs));
    }

    // Formats that cannot be read count too, so that the reader says why.
    private static bool IsNamedLikeModel(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".IFC" or ".IFCZIP" or ".ZIP" or ".STP" or ".STEP" or ".IFCXML" or ".RVT"
        || RdfFormats.OfFile(path) is not null;
}
