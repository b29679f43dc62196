using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static ArmVec.Tests.Sources;

namespace ArmVec.Tests;

/// <summary>The rules of style that the formatter and the analyzers do not check.</summary>
public class PlainCodeTests
{
    private const int Columns = 120;

    private static readonly SyntaxTree[] Trees = [.. Parse("src"), .. Parse("tests"), .. Parse("benchmarks")];

    [Theory]
    [InlineData("x = a ? 1 : b ? 2 : 3;", "a conditional inside another")]
    [InlineData("x = a ? F(b ? 2 : 3) : 1;", "a conditional inside another")]
    [InlineData("x = a ?? throw e;", "a throw inside an expression")]
    [InlineData("x = F() is var y && y > 0;", "a variable declared by a pattern that cannot fail")]
    [InlineData("(a, b) = (1, 2);", "several assignments in one")]
    [InlineData("int a = 1, b = 2;", "several declarations in one")]
    public void Dense_code_is_recognised(string code, string fault)
    {
        var nodes = CSharpSyntaxTree.ParseText(code).GetRoot().DescendantNodes();
        Assert.Equal(fault, Assert.Single(nodes.Select(FaultOf).OfType<string>()));
    }

    [Fact]
    public void All_code_takes_one_step_at_a_time()
    {
        var nodes = Trees.SelectMany(tree => tree.GetRoot().DescendantNodes());
        AssertNone(nodes.Where(node => FaultOf(node) is not null).Select(node => $"{Place(node)} has {FaultOf(node)}"));
    }

    [Fact]
    public void Only_the_instruction_rows_pass_the_margin()
    {
        var trees = Trees.Where(tree =>
            !tree.FilePath.EndsWith("Rows.cs", StringComparison.Ordinal) || !tree.FilePath.Contains("/Table/")
        );
        var lines = trees.SelectMany(tree => tree.GetText().Lines, (tree, line) => (tree.FilePath, Line: line));
        AssertNone(
            lines.Where(at => at.Line.Span.Length > Columns).Select(at => $"{at.FilePath}:{at.Line.LineNumber + 1}")
        );
    }

    private static string? FaultOf(SyntaxNode node) =>
        node switch
        {
            ConditionalExpressionSyntax when IsInsideConditional(node) => "a conditional inside another",
            ThrowExpressionSyntax { Parent: ConditionalExpressionSyntax or BinaryExpressionSyntax } =>
                "a throw inside an expression",
            VarPatternSyntax { Parent: IsPatternExpressionSyntax or BinaryPatternSyntax } =>
                "a variable declared by a pattern that cannot fail",
            AssignmentExpressionSyntax
            {
                Left: TupleExpressionSyntax or DeclarationExpressionSyntax,
                Right: TupleExpressionSyntax
            } => "several assignments in one",
            VariableDeclarationSyntax { Variables.Count: > 1, Parent: not FixedStatementSyntax } =>
                "several declarations in one",
            _ => null,
        };

    private static bool IsInsideConditional(SyntaxNode node) =>
        node.Ancestors().OfType<ConditionalExpressionSyntax>().Any();
}
