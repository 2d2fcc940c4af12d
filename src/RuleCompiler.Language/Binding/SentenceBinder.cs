using System.Diagnostics;
using RuleCompiler.Bundles.Manifests;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Logic;
using RuleCompiler.Language.Syntax;

namespace RuleCompiler.Language.Binding;

/// <summary>Binds one sentence, and decides over which elements it ranges and which of them it reports.</summary>
internal sealed class SentenceBinder(BindingContext context, Elements elements)
{
    private readonly ConditionBinder _conditions = new(context, elements);
    private readonly int _errorsBefore = context.Compilation.Diagnostics.ErrorsReported;

    private bool IsClean => context.Compilation.Diagnostics.ErrorsReported == _errorsBefore;

    /// <summary>The rule, or null if a mistake was reported.</summary>
    public BoundRule? Bind(SentenceSyntax syntax)
    {
        var rule = syntax switch
        {
            EverySyntax every => Every(every),
            IfSyntax conditional => Conditional(conditional),
            ExistenceSyntax existence => Existence(existence),
            _ => throw new UnreachableException("Templates are applied before sentences are bound."),
        };
        if (rule is null || !IsClean)
        {
            return null;
        }

        var violations = DefinitionWriter.WriteOut(rule.Violations);
        if (!context.Expansion.Allows(violations))
        {
            return null;
        }

        // A query would read a variable that nothing binds as any element at all.
        foreach (var stray in violations.FreeVariables())
        {
            context.Report(BindingDiagnostics.OutOfScope(context.Blame(syntax.Excerpt.Location), stray.Name));
        }

        return IsClean ? rule : null;
    }

    private BoundRule? Every(EverySyntax syntax)
    {
        var (subject, condition) = Subject(syntax.Subject, syntax.Whose, syntax.Excerpt);
        var requirement = _conditions.BindClosed(syntax.Requirement);
        var exception = Unless(syntax.Unless);
        return subject is null
            ? null
            : new(RuleKind.Every, [new(subject)], subject, Formula.All(condition, exception), requirement);
    }

    private BoundRule? Existence(ExistenceSyntax syntax)
    {
        var (subject, condition) = Subject(syntax.Subject, syntax.Whose, syntax.Excerpt);
        var sought = _conditions.BindClosed(syntax.Condition);
        var exception = Unless(syntax.Unless);
        if (subject is null)
        {
            return null;
        }

        if (!syntax.IsNegated)
        {
            return new(RuleKind.Some, [new(subject)], subject, Formula.All(condition, sought, exception), Formula.False);
        }

        var narrowing = syntax.Whose is null ? "" : $" whose {context.Wording(syntax.Whose.Excerpt)}";
        Formula requirement = syntax.Condition is null
            ? new NamedFormula("", subject, Formula.False, $"there must be no {subject.Concept}{narrowing}")
            : new Not(sought);
        return new(RuleKind.None, [new(subject)], subject, Formula.All(condition, exception), requirement);
    }

    private (Variable? Subject, Formula Condition) Subject(TermSyntax term, ConditionSyntax? whose, Excerpt sentence)
    {
        var subject = new ElementBinder(context, elements).Subject(term, sentence);
        var membership = Formula.All(elements.Since(0).Select(named => named.Unplaced.Membership));
        return (subject?.Variable, Formula.All(membership, elements.Aside(() => _conditions.BindClosed(whose))));
    }

    private BoundRule? Conditional(IfSyntax syntax)
    {
        var condition = _conditions.Bind(syntax.Condition);
        var locals = elements.Release(0, named => named.IsObject && !IsNamedInEveryBranch(condition, named.Element.Variable));
        elements.Barred.UnionWith(locals.Select(named => named.Key));
        var universals = elements.Since(0);
        if (universals.Count == 0 && IsAboutProject(condition))
        {
            return UnderProjectCondition(syntax, condition);
        }

        var scope = Quantifiers.Range(universals.Unplaced(), condition, locals.Unplaced());
        var requirement = _conditions.BindClosed(syntax.Requirement);
        var exception = Unless(syntax.Unless);
        if (universals.Count == 0)
        {
            return NothingToReport(syntax);
        }

        var variables = universals.Select(named => named.Element.Variable).ToList();
        if (FindEndlessDistance(scope.Domains, Formula.All(condition, requirement, exception)) is { } endless)
        {
            var at = context.Blame(syntax.Excerpt.Location);
            context.Report(BindingDiagnostics.EndlessDistance(at, endless.From.Name, endless.To.Name));
        }

        var reported = variables.Find(requirement.Mentions) ?? variables[0];
        return new(RuleKind.Every, scope.Domains, reported, Formula.All(scope.Where, exception), requirement);
    }

    /// <summary>The condition names no element, so <c>Then</c> is said of each element of its first subject.</summary>
    private BoundRule? UnderProjectCondition(IfSyntax syntax, Formula condition)
    {
        var stated = _conditions.Bind(syntax.Requirement);
        if (elements.Since(0) is not [{ Unplaced: var subject }, ..])
        {
            return NothingToReport(syntax);
        }

        var requirement = Quantifiers.Place(stated, elements.Release(1).Unplaced());
        var counted = Formula.All(subject.Membership, condition, Unless(syntax.Unless));
        return new(RuleKind.Every, [new(subject.Variable)], subject.Variable, counted, requirement);
    }

    private BoundRule? NothingToReport(IfSyntax syntax)
    {
        if (IsClean)
        {
            context.Report(BindingDiagnostics.NothingToReport(syntax.Condition.Excerpt.Location));
        }

        return null;
    }

    private static bool IsAboutProject(Formula condition) =>
        !condition.FreeVariables().Any() && !condition.DescendantsAndSelf().Any(node => node is Scope);

    private Formula Unless(ConditionSyntax? syntax) => syntax is null ? Formula.True : new Not(_conditions.BindClosed(syntax));

    /// <summary>A distance without a limit, both of whose ends range over a whole class.</summary>
    private static Distance? FindEndlessDistance(IEnumerable<Domain> domains, Formula formula)
    {
        var unlinked = domains.Where(domain => domain.Link is null).Select(domain => domain.Variable).ToList();
        return DefinitionWriter.WriteOut(formula).DescendantsAndSelf().OfType<Distance>()
            .FirstOrDefault(distance => double.IsInfinity(distance.Limit) && distance.FreeVariables().All(unlinked.Contains));
    }

    private static bool IsNamedInEveryBranch(Formula formula, Variable variable) => formula switch
    {
        And and => and.Operands.Any(operand => IsNamedInEveryBranch(operand, variable)),
        Or or => or.Operands.All(operand => IsNamedInEveryBranch(operand, variable)),
        _ => formula.Mentions(variable),
    };
}
