namespace RuleCompiler.Bundles.Plans;

/// <summary>How a dictionary's word may be matched. Bundles hold these as numbers, so none may change.</summary>
[Flags]
internal enum WordTraits
{
    None = 0,

    /// <summary>In its language, the first word of a name says what the thing is.</summary>
    HeadFirst = 1,

    /// <summary>Its language does not join words into one.</summary>
    NoCompounds = 2,

    /// <summary>It is never part of a longer word.</summary>
    Whole = 4,

    /// <summary>It may end a compound, however short it is.</summary>
    Ending = 8,

    /// <summary>Any other known word of a name goes before it.</summary>
    Weak = 16,

    /// <summary>It says nothing, so what stands before it in a compound decides.</summary>
    Filler = 32,

    /// <summary>It is no word but a whole text, which a property's <c>values</c> replace by the entry's one kind.</summary>
    Replaced = 64,

    /// <summary>It is the head wherever it stands, in a language whose order is loose, and on either side of a dash.</summary>
    Leading = 128,
}

/// <summary>A word or phrase as a map writes it, and the kinds that it stands for. None holds a tab or line end.</summary>
internal sealed record DictionaryEntry(string Word, IReadOnlyList<string> Kinds, WordTraits Traits = WordTraits.None);
