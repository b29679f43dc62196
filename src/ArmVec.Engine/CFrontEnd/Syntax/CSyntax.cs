namespace ArmVec.CFrontEnd;

/// <param name="At">The token that an error points to.</param>
internal abstract record CNode(CWord At);

internal sealed record NumberNode(CWord At, CType Type, Int128 Value) : CNode(At);

internal sealed record NameNode(CWord At) : CNode(At);

/// <summary><c>a.b</c> or <c>a-&gt;b</c>; the token is the operator.</summary>
internal sealed record MemberNode(CWord At, CNode Target, string Name) : CNode(At);

internal sealed record IndexNode(CWord At, CNode Target, CNode Index) : CNode(At);

/// <summary>The name has its classes, if it is a method's.</summary>
internal sealed record CallNode(CWord At, string Name, CNode[] Arguments) : CNode(At);

internal sealed record UnaryNode(CWord At, CNode Operand) : CNode(At);

/// <summary>The operator is apart from the token, which for a compound assignment has an equals sign too.</summary>
internal sealed record BinaryNode(CWord At, string Operator, CNode Left, CNode Right) : CNode(At)
{
    /// <summary>It gives an int that is 0 or 1, whatever its operands' types.</summary>
    public bool GivesTruth => Operator is "==" or "!=" or "<" or ">" or "<=" or ">=" or "&&" or "||";
}

internal sealed record ChoiceNode(CWord At, CNode Condition, CNode IfTrue, CNode IfFalse) : CNode(At);

internal sealed record CastNode(CWord At, CType Type, CNode Operand) : CNode(At);

internal sealed record BracesNode(CWord At, CNode[] Items) : CNode(At);

/// <summary>A vector that .NET makes of scalars. The lane is null where they decide it.</summary>
internal sealed record CreateNode(CWord At, CType? Lane, CNode[] Items) : CNode(At);

/// <summary>A method of .NET that gives a vector another type, such as <c>AsByte</c>.</summary>
internal sealed record ViewNode(CWord At, CNode Target, string Name) : CNode(At);

internal abstract record CStatement;

/// <summary>The type is null for <c>auto</c>.</summary>
internal sealed record Declaration(CWord Name, CType? Type, bool IsArray, CNode? Value) : CStatement
{
    /// <summary>An array's length, if that is given.</summary>
    public CNode? Length { get; init; }

    public bool IsParameter { get; init; }

    public bool IsStatic { get; init; }
}

/// <summary>Statements in braces, whose declarations end with them.</summary>
internal sealed record Scope(List<CStatement> Statements) : CStatement;

internal sealed record Assignment(CNode Target, CNode Value) : CStatement;

/// <summary>The type is that of the function that returns it.</summary>
internal sealed record Evaluation(CNode Value, CType? Type = null) : CStatement;
