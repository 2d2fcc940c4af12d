namespace RuleCompiler.Editing.Documents;

internal enum FileKind
{
    Rules,
    Map,
    Manifest,
    Examples,
    Ids,
}
