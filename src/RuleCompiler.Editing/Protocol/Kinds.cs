namespace RuleCompiler.Editing.Protocol;

/// <summary>The protocol's numbers for kinds of words, by which editors choose an icon.</summary>
internal static class Kinds
{
    private enum CompletionKind
    {
        Method = 2,
        Function = 3,
        Field = 5,
        Class = 7,
        Module = 9,
        Property = 10,
        Unit = 11,
        Value = 12,
        Keyword = 14,
        Reference = 18,
        Constant = 21,
    }

    private enum SymbolKind
    {
        Namespace = 3,
        Class = 5,
        Method = 6,
        Property = 7,
        Field = 8,
        Function = 12,
        Constant = 14,
    }

    public static int OfCompletion(string kind) => (int)(kind switch
    {
        "keyword" => CompletionKind.Keyword,
        "concept" => CompletionKind.Class,
        "property" => CompletionKind.Property,
        "parameter" => CompletionKind.Constant,
        "verb" => CompletionKind.Method,
        "template" => CompletionKind.Function,
        "item" => CompletionKind.Reference,
        "unit" => CompletionKind.Unit,
        "pack" => CompletionKind.Module,
        "key" => CompletionKind.Field,
        _ => CompletionKind.Value,
    });

    public static int OfSymbol(string kind) => (int)(kind switch
    {
        "section" => SymbolKind.Namespace,
        "concepts" or "classes" => SymbolKind.Class,
        "item" or "relations" => SymbolKind.Method,
        "properties" or "tables" => SymbolKind.Property,
        "template" => SymbolKind.Function,
        "parameters" => SymbolKind.Constant,
        _ => SymbolKind.Field,
    });
}
