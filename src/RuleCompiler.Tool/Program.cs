using RuleCompiler.Bundles.Format;
using RuleCompiler.Schema;
using RuleCompiler.Tool;
using RuleCompiler.Tool.Hosting;

// Nearly every command needs these, so other cores load them while this one reads the command line.
_ = Task.Run(() => ManifestJson.Default.Manifest);
_ = Task.Run(() => IfcVocabulary.Classes);

return (int)Cli.Run(args, Host.OfThisProcess());
