using RuleCompiler.Checker.Reports;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Reasons;
using static RuleCompiler.Checker.Results.Wording;

namespace RuleCompiler.Authoring.Explaining;

/// <summary>Writes an explanation as a tree of clauses.</summary>
/// <param name="output">Takes it.</param>
/// <param name="listAll">Whether every binding is written, and every clause of every definition.</param>
internal sealed class ExplanationWriter(StyledWriter output, bool listAll)
{
    private const int MostBindings = 3;

    private bool _hasLeftOut;

    public void Write(RuleExplanation explanation)
    {
        var (rule, element, verdict, reason, bindings) = explanation;
        output.WriteLine(Join("  ", rule.Id, rule.Text), Style.Bold);
        output.Write("  ").WriteLine(rule.Sentence, Style.Faint);
        var (word, style) = verdict switch
        {
            Verdict.Pass => ("PASS", Style.Green),
            Verdict.Fail => ("FAIL", Style.Red),
            Verdict.Unknown => ("UNKNOWN", Style.Cyan),
            _ => ("NOT COUNTED", Style.Plain),
        };
        var identity = Join(" ", element.IfcClass, FormattableString.Invariant($"#{element.StepId}"), element.GlobalId);
        output.Write(word, style).Write($" {Join(", ", Label(element.Number, element.Name), element.Storey)}  ")
            .WriteLine($"[{identity}]", Style.Faint);
        if (reason is not null)
        {
            output.Write("  ").WriteLine(reason, style);
        }

        var shown = listAll ? bindings : [.. bindings.TakeWhile(each => each.Rank == bindings[0].Rank).Take(MostBindings)];
        _hasLeftOut = shown.Count < bindings.Count;
        shown.ForEach(Write);

        if (_hasLeftOut)
        {
            output.WriteLine("--all also lists the clauses and related elements that did not decide.", Style.Faint);
        }
    }

    private static bool IsEmpty(TracedClause clause) => clause is { Text: "", Facts: [] } && clause.Parts.TrueForAll(IsEmpty);

    private void Write(Binding binding)
    {
        output.WriteLine();
        if (binding.Others.Count > 0)
        {
            output.WriteLine($"Where {Prose.List(binding.Others, "and")}:", Style.Bold);
        }

        output.WriteLine(IsEmpty(binding.Condition) ? "It counts by its class." : "It counts if:");
        WriteParts(binding.Condition, indent: 1, isInDefinition: false);
        if (!IsEmpty(binding.Requirement))
        {
            output.WriteLine(binding.Condition.Truth == false ? "If it counted, the rule would ask:" : "The rule asks:");
            WriteParts(binding.Requirement, indent: 1, isInDefinition: false);
        }
    }

    /// <summary>Clauses that must all hold stand under each other, with no line of their own.</summary>
    private void WriteParts(TracedClause clause, int indent, bool isInDefinition)
    {
        var parts = PartsOf(clause, isInDefinition);
        if (clause is { Text: "", Facts: [] } && (!clause.IsAny || parts.Count < 2))
        {
            parts.ForEach(part => WriteParts(part, indent, isInDefinition));
        }
        else
        {
            WriteClause(clause, indent, isInDefinition);
        }
    }

    private void WriteClause(TracedClause clause, int indent, bool isInDefinition)
    {
        var margin = new string(' ', 2 * indent);
        var (word, style) = clause.Truth switch
        {
            true => ("true   ", Style.Green),
            false => ("false  ", Style.Red),
            null => ("unknown", Style.Cyan),
        };
        var combination = clause.IsAny ? "one of these:" : "all of these:";
        output.Write(margin).Write(word, style)
            .WriteLine($" {(clause is { Text: "", Parts: [_, ..] } ? combination : clause.Text)}");
        foreach (var fact in clause.Facts)
        {
            output.Write($"{margin}          ").WriteLine(fact, Style.Faint);
        }

        var isInside = isInDefinition || clause.Text.Length > 0;
        foreach (var part in PartsOf(clause, isInDefinition))
        {
            if (clause.IsAny && part is { Text: "", Parts.Count: > 1 })
            {
                WriteClause(part, indent + 1, isInside);
            }
            else
            {
                WriteParts(part, indent + 1, isInside);
            }
        }
    }

    /// <summary>Of a definition, only the parts that give it its truth.</summary>
    private List<TracedClause> PartsOf(TracedClause clause, bool isInDefinition)
    {
        var parts = listAll || !isInDefinition ? clause.Parts : clause.Parts.FindAll(part => part.Truth == clause.Truth);
        _hasLeftOut |= parts.Count < clause.Parts.Count;
        return parts;
    }
}
