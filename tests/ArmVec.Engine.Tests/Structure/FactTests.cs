using System.Text.RegularExpressions;
using ArmVec.InstructionSet;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static ArmVec.Tests.Sources;

namespace ArmVec.Tests;

/// <summary>
/// What is true of an instruction is stated by its row or its operation, and worked out nowhere else.
/// </summary>
public partial class FactTests
{
    private static readonly string[] Prose = ["Mnemonic", "Summary", "Formula", "Syntax", "Explanation"];

    [Fact]
    public void No_switch_on_an_enum_has_a_catch_all_arm()
    {
        static bool IsCatchAll(SyntaxNode node, SemanticModel model) =>
            node switch
            {
                SwitchExpressionArmSyntax
                {
                    Pattern: DiscardPatternSyntax or VarPatternSyntax,
                    WhenClause: null,
                    Parent: SwitchExpressionSyntax all
                } => MentionsEnum(all.GoverningExpression, model),
                DefaultSwitchLabelSyntax { Parent.Parent: SwitchStatementSyntax all } => MentionsEnum(
                    all.Expression,
                    model
                ),
                _ => false,
            };

        AssertNone(Find(IsCatchAll));
    }

    [Fact]
    public void Nothing_depends_on_the_order_of_an_enum()
    {
        static bool UsesOrder(SyntaxNode node, SemanticModel model) =>
            node switch
            {
                BinaryExpressionSyntax binary when IsOrderOperator(binary.OperatorToken) => IsEnum(binary.Left, model),
                RelationalPatternSyntax relation => IsEnum(relation.Expression, model),
                CastExpressionSyntax cast when IsEnum(cast, model) => !IsEnum(cast.Expression, model),
                CastExpressionSyntax { Parent: BinaryExpressionSyntax sum } cast => IsOrderOperator(sum.OperatorToken)
                    && IsEnum(cast.Expression, model),
                _ => false,
            };

        AssertNone(Find(UsesOrder));
    }

    [Fact]
    public void No_mnemonic_or_prose_of_a_covered_instruction_is_compared_with_text()
    {
        static bool TestsText(SyntaxNode node, SemanticModel model)
        {
            bool isProse = node is IdentifierNameSyntax name && Prose.Contains(name.Identifier.Text);
            if (!isProse || model.GetSymbolInfo(node).Symbol is not IPropertySymbol)
            {
                return false;
            }

            var read = node.Parent is MemberAccessExpressionSyntax access && access.Name == node ? access : node;
            var test = read.Parent is MemberAccessExpressionSyntax ? read.Parent.Parent : read.Parent;
            return IsTest(test) && test!.DescendantNodes().Any(part => part.IsKind(SyntaxKind.StringLiteralExpression));
        }

        AssertNone(Find(TestsText));
    }

    [Fact]
    public void The_engine_names_no_cmdlet_and_no_parameter_of_one()
    {
        var tokens = Engine.SyntaxTrees.SelectMany(tree => tree.GetRoot().DescendantTokens(descendIntoTrivia: true));
        var texts = tokens.Where(token =>
            token.Kind()
                is SyntaxKind.StringLiteralToken
                    or SyntaxKind.InterpolatedStringTextToken
                    or SyntaxKind.XmlTextLiteralToken
        );
        AssertNone(
            texts.Where(token => PowerShellWord().IsMatch(token.ValueText)).Select(token => Place(token.Parent!))
        );
    }

    private static IEnumerable<string> Find(Func<SyntaxNode, SemanticModel, bool> isFault)
    {
        foreach (var compilation in new[] { Engine, Module })
        {
            foreach (var tree in compilation.SyntaxTrees)
            {
                var model = compilation.GetSemanticModel(tree);
                foreach (var node in tree.GetRoot().DescendantNodes().Where(node => isFault(node, model)))
                {
                    yield return Place(node);
                }
            }
        }
    }

    private static bool IsOrderOperator(SyntaxToken token) =>
        token.Text is "<" or "<=" or ">" or ">=" or "+" or "-" or "*";

    private static bool IsTest(SyntaxNode? node) =>
        node is IsPatternExpressionSyntax or SwitchExpressionSyntax or SubpatternSyntax or InvocationExpressionSyntax
        || node.IsKind(SyntaxKind.EqualsExpression)
        || node.IsKind(SyntaxKind.NotEqualsExpression);

    private static bool MentionsEnum(ExpressionSyntax value, SemanticModel model) =>
        value is TupleExpressionSyntax tuple
            ? tuple.Arguments.Any(part => IsEnum(part.Expression, model))
            : IsEnum(value, model);

    private static bool IsEnum(ExpressionSyntax value, SemanticModel model)
    {
        var type = model.GetTypeInfo(value).Type;
        if (type is INamedTypeSymbol { Name: "Nullable", TypeArguments: [var underlying] })
        {
            type = underlying;
        }

        return type?.TypeKind == TypeKind.Enum;
    }

    [GeneratedRegex(
        @"(^|[ (])-[A-Z][a-z]+|\b[A-Z]\w+-(Arm\w+|[ZVP]Register|Saturation\w+|Json|Csv|Item)\b|\$(null|true|false)|@\{"
    )]
    private static partial Regex PowerShellWord();
}
