using System.Runtime.CompilerServices;

// Programs that were compiled against the first release look for it here.
[assembly: TypeForwardedTo(typeof(RuleCompiler.RuleCompilerException))]
