using System.CommandLine;
using System.CommandLine.Parsing;
using RuleCompiler.Language.Diagnostics;

namespace RuleCompiler.Tool;

/// <summary>Finds what is wrong with a command line, and says it in one line.</summary>
internal static class Usage
{
    public static string? MistakeIn(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var mistake = UnknownCommand(parsed) ?? UnknownOption(parsed) ?? EmptyValue(parsed) ?? ParserError(parsed);
        return mistake is null ? null : $"{mistake} See 'rulec {(command is RootCommand ? "" : command.Name + " ")}--help'.";
    }

    // The parser takes a misspelt option for the name of a file.
    private static string? UnknownOption(ParseResult parsed) =>
        parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .FirstOrDefault(token => token is { Type: TokenType.Argument, Value: ['-', _, ..] }) is { } unknown
            ? Unknown("option", unknown.Value, parsed.CommandResult.Command.Options)
            : null;

    private static string? UnknownCommand(ParseResult parsed) =>
        parsed is { CommandResult.Command: RootCommand root, UnmatchedTokens: [var word and not ['-', ..], ..] }
            ? Unknown("command", word, root.Subcommands)
            : null;

    private static string? EmptyValue(ParseResult parsed) =>
        parsed.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)) ? "An argument is empty." : null;

    private static string? ParserError(ParseResult parsed) => parsed.Errors switch
    {
        [] => null,
        [{ SymbolResult: ArgumentResult { Tokens: [], Parent: CommandResult } missing }, ..] =>
            $"{missing.Argument.Name} is missing.",
        [{ SymbolResult: OptionResult { Option: Option<int> option, Tokens: [var given] } }, ..] =>
            $"{option.Name} needs a whole number, not '{given.Value}'.",
        [var first, ..] => first.Message.ReplaceLineEndings("").Replace('\t', ' ').TrimEnd('.') + ".",
    };

    private static string Unknown(string kind, string word, IEnumerable<Symbol> known) =>
        $"There is no {kind} '{word}'.{Diagnostic.Suggest(word, known.Select(symbol => symbol.Name))}";
}
