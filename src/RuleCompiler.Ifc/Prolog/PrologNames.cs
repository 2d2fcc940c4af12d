using System.Text;

namespace RuleCompiler.Ifc.Prolog;

/// <summary>Turns the names of a schema into atoms that need no quotes.</summary>
internal static class PrologNames
{
    /// <summary>Predicates of one argument that Prolog keeps to itself, reads as operators or calls as hooks.</summary>
    private static readonly HashSet<string> Reserved =
    [
        .. """
        abolish acyclic_term asserta assertz at_end_of_stream atom atomic call callable close compound current_input
        current_output current_predicate discontiguous dynamic float flush_output get_byte get_char get_code ground halt
        initialization integer message_queue_destroy meta_predicate module_transparent multifile mutex_destroy mutex_lock
        mutex_trylock mutex_unlock nl nonvar number once peek_byte peek_char peek_code portray public put_byte put_char put_code
        read retract retractall set_input set_output table thread_detach thread_get_message thread_initialization thread_local
        thread_peek_message thread_self throw var volatile write write_canonical writeq
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

    /// <summary><c>IfcOwnerHistory</c> gives <c>owner_history</c>.</summary>
    public static string OfClass(string name)
    {
        var words = Words(name.StartsWith("Ifc", StringComparison.OrdinalIgnoreCase) ? name[3..] : name);
        if (words is not [>= 'a' and <= 'z', ..])
        {
            return "entity_" + words;
        }

        return Reserved.Contains(words) ? words + "_entity" : words;
    }

    /// <summary><c>GlobalId</c> gives <c>has_global_id</c>.</summary>
    public static string OfAttribute(string name) => "has_" + Words(name);

    private static string Words(string name)
    {
        var words = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            if (i > 0 && StartsWord(name[i - 1], name[i], i + 1 < name.Length ? name[i + 1] : ' '))
            {
                words.Append('_');
            }

            words.Append(char.IsAsciiLetterOrDigit(name[i]) ? char.ToLowerInvariant(name[i]) : '_');
        }

        return words.ToString();
    }

    private static bool StartsWord(char before, char letter, char after) => char.IsAsciiLetterUpper(letter)
        && (char.IsAsciiLetterLower(before) || (char.IsAsciiLetterOrDigit(before) && char.IsAsciiLetterLower(after)));
}
