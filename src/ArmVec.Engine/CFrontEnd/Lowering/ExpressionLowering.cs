namespace ArmVec.CFrontEnd;

/// <summary>Turns expressions into values, and adds the code that computes them.</summary>
internal sealed class ExpressionLowering
{
    private readonly CodePlan code;
    private readonly CVariables variables;
    private readonly Scalars scalars;
    private readonly CallLowering calls;
    private readonly DotNetVectors dotNet;

    public ExpressionLowering(CodePlan code, CVariables variables)
    {
        this.code = code;
        this.variables = variables;
        scalars = new(code);
        calls = new(code, this);
        dotNet = new(code, this);
        Inference = new(variables, PathOf);
    }

    public Inference Inference { get; }

    /// <summary>Whether C converts a value of one type to the other without being asked.</summary>
    public static bool Converts(CType from, CType to) =>
        from == to
        || (
            from.Kind == to.Kind
            && from.Kind is CKind.Scalar or CKind.Pointer
            && Math.Max(from.LaneBytes, to.LaneBytes) <= 8
        );

    /// <summary>The name of the variable that an expression is; null if it is none.</summary>
    public string? PathOf(CNode node) =>
        node switch
        {
            NameNode => node.At.Text,
            MemberNode { Name: ['I', 't', 'e', 'm', >= '1' and <= '4'] } item when PathOf(item.Target) is { } tuple =>
                $"{tuple}.val[{item.Name[^1] - '1'}]",
            MemberNode member when PathOf(member.Target) is { } owner => $"{owner}{member.At.Text}{member.Name}",
            IndexNode index when PathOf(index.Target) is { } owner && HasOwnMembers(owner) => Invariant(
                $"{owner}[{ConstantOf(index.Index)}]"
            ),
            UnaryNode { At.Text: "&", Operand: MemberNode or NameNode } address
                when PathOf(address.Operand) is { } owner => $"&{owner}",
            _ => null,
        };

    /// <summary>The type of an expression, without lowering it; null where its use must decide.</summary>
    public CType? TypeOf(CNode node)
    {
        if (PathOf(node) is { } path)
        {
            return NamedConstants.Find(path)?.Type ?? variables.TypeOf(path);
        }

        return node switch
        {
            NumberNode number => number.Type,
            CastNode cast => cast.Type,
            CallNode call => calls.TypeOf(call),
            CreateNode create => dotNet.TypeOf(create),
            ViewNode view => dotNet.TypeOf(view),
            UnaryNode { At.Text: "&", Operand: IndexNode element } => TypeOf(element.Target),
            UnaryNode { At.Text: "!" } or BinaryNode { GivesTruth: true } => CType.Int,
            UnaryNode unary => Arithmetic(TypeOf(unary.Operand), CType.Int),
            BinaryNode { Operator: "<<" or ">>" } shift => Arithmetic(TypeOf(shift.Left), CType.Int),
            BinaryNode binary => Arithmetic(TypeOf(binary.Left), TypeOf(binary.Right)),
            ChoiceNode choice => Arithmetic(TypeOf(choice.IfTrue), TypeOf(choice.IfFalse)),
            IndexNode { Target: MemberNode { Name: "val" } tuple } => TypeOf(tuple.Target)?.Member,
            IndexNode element => TypeOf(element.Target)?.Element,
            _ => null,
        };
    }

    /// <param name="node">The expression.</param>
    /// <param name="expected">The type that a variable without one takes; null if the use gives none.</param>
    public CValue Lower(CNode node, CType? expected)
    {
        if (PathOf(node) is { } path)
        {
            return NamedConstants.Find(path) ?? Variable(node, path, expected);
        }

        return node switch
        {
            NumberNode number => new ConstantValue(number.Type, number.Value),
            CallNode call => calls.Lower(call, expected),
            CreateNode create => dotNet.Lower(create, expected),
            ViewNode view => dotNet.Lower(view),
            CastNode cast => Cast(cast),
            BracesNode braces => Braces(braces, expected),
            ChoiceNode choice => Choice(choice, expected),
            UnaryNode { At.Text: "&", Operand: IndexNode element } => Binary(
                new(element.At, "+", element.Target, element.Index),
                expected
            ),
            UnaryNode { At.Text: "&" or "*" } => throw node.At.NeedsCompiler(
                "this goes through a pointer without an intrinsic"
            ),
            UnaryNode unary => Unary(unary, expected),
            BinaryNode { Operator: "&&" or "||" } logic => Logic(logic),
            BinaryNode binary => Binary(binary, expected),
            IndexNode element => Element(element),
            _ => throw node.At.NeedsCompiler("this is a member of something that is no variable"),
        };
    }

    /// <summary>The expression as a value of this type, as in an assignment.</summary>
    public CValue LowerAs(CNode node, CType type)
    {
        EnsureTestable(node, type);
        var value = Lower(node, type);
        if (!Converts(value.Type, type))
        {
            string? other = node is CallNode call ? Overloads.OtherWidth(call, type) : null;
            string advice = other is null ? "A reinterpret intrinsic changes only the type" : $"Did you mean {other}?";
            throw node.At.Fault($"this is {value.Type}, but {type} is needed. {advice}");
        }

        code.At = node.At;
        return type.IsScalar ? scalars.Convert(value, type) : Retyped(node, value, type);
    }

    public Int128 ConstantOf(CNode node) => TypedConstantOf(node).Value;

    public ConstantValue TypedConstantOf(CNode node)
    {
        if (Lower(node, CType.Long) is not ConstantValue { Type.HasFloats: false } constant)
        {
            throw node.At.Fault(
                "this must be a constant integer. Give it a value with const int, "
                    + $"#define or {Vocabulary.Current.Definitions}"
            );
        }

        return constant;
    }

    private static CValue Retyped(CNode node, CValue value, CType type)
    {
        if (value is TableValue && value.Type.LaneBytes != type.LaneBytes)
        {
            throw node.At.NeedsCompiler("this reads an array of constants in lanes of another size");
        }

        return value with
        {
            Type = type,
        };
    }

    private static CType? Arithmetic(CType? left, CType? right)
    {
        if (left is not { IsScalar: true })
        {
            return left;
        }

        return right is { IsScalar: true } ? Scalars.Common(left, right) : right;
    }

    private static bool HaveSameSize(CType a, CType b) =>
        a.Kind == b.Kind
        && a.Count == b.Count
        && (a.Kind == CKind.Pointer || (a.Kind == CKind.Vector && a.Bytes == b.Bytes));

    /// <summary>Indexing a vector or a pointer is an operation, and names no variable.</summary>
    private bool HasOwnMembers(string owner) =>
        owner.EndsWith(".val", StringComparison.Ordinal)
        || variables.TypeOf(owner) is null
        || (variables.IsArray(owner) && variables.Peek(owner) is null);

    /// <summary>The other branch is not evaluated, but it has its part in the type.</summary>
    private CValue Choice(ChoiceNode choice, CType? expected)
    {
        var chosen = ConstantOf(choice.Condition) != 0 ? choice.IfTrue : choice.IfFalse;
        var value = Lower(chosen, expected);
        if (value.Type.IsScalar && expected is not { IsScalar: true, LaneBytes: <= 4 })
        {
            Inference.EnsureDeclared(choice, "the type of '?:'");
        }

        code.At = choice.At;
        return TypeOf(choice) is { IsScalar: true } common ? scalars.Convert(value, common) : value;
    }

    /// <summary>The right side is not evaluated if the left has decided.</summary>
    private CValue Logic(BinaryNode logic)
    {
        var left = LowerAs(logic.Left, CType.Bool);
        int deciding = logic.Operator == "||" ? 1 : 0;
        if (left is ConstantValue known && known.Value == deciding)
        {
            return new ConstantValue(CType.Int, deciding);
        }

        var right = LowerAs(logic.Right, CType.Bool);
        code.At = logic.At;
        return scalars.Binary(logic.At, logic.Operator[..1], left, right);
    }

    private CValue Variable(CNode node, string path, CType? expected)
    {
        variables.EnsureApart(node.At, path);
        return variables.Read(path, Inference.TypeFor(node.At, path, expected));
    }

    /// <summary>
    /// A cast says nothing of what its operand points to. An offset is taken in bytes, which a run checks.
    /// </summary>
    private static CType BeforeCast(CastNode cast) =>
        cast.Operand is BinaryNode or UnaryNode { Operand: IndexNode }
            ? CType.BytePointer
            : cast.Type with
            {
                IsOpaque = true,
            };

    /// <summary>Every bit of a number counts in whether it is zero.</summary>
    private void EnsureTestable(CNode node, CType type)
    {
        bool isNewName = PathOf(node) is { } path && (variables.TypeOf(path) ?? variables.GuessFor(path)) is null;
        if (type == CType.Bool && !isNewName)
        {
            Inference.EnsureDeclared(node, "a test for zero");
        }
    }

    private CValue Cast(CastNode cast)
    {
        EnsureTestable(cast.Operand, cast.Type);
        Inference.NotePointer(cast.Operand, cast.Type.Kind == CKind.Pointer ? CType.BytePointer : cast.Type);
        var value = Lower(cast.Operand, cast.Type.Kind == CKind.Pointer ? BeforeCast(cast) : cast.Type);
        code.At = cast.At;
        if (cast.Type.IsScalar && Converts(value.Type, cast.Type))
        {
            return scalars.Convert(value, cast.Type);
        }

        bool takesAddress = value.Type.Kind == CKind.Pointer && cast.Type is { IsScalar: true, LaneBytes: 8 };
        if (value.Type != cast.Type && !HaveSameSize(value.Type, cast.Type) && !takesAddress)
        {
            throw cast.At.Fault($"{value.Type} cannot be cast to {cast.Type}");
        }

        return Retyped(cast, value, cast.Type);
    }

    private CValue Braces(BracesNode braces, CType? type)
    {
        if (type is { Count: > 1 })
        {
            // A tuple is a structure around an array, so it may have two pairs of braces.
            var members = braces.Items is [BracesNode inner] ? inner.Items : braces.Items;
            EnsureLength(braces, members.Length, type.Count, type.Count, type);
            return new HeldValue(
                type,
                [.. members.SelectMany(member => ((HeldValue)LowerAs(member, type.Member)).Members)]
            );
        }

        if (type is { IsScalar: true } && braces.Items is [var only])
        {
            return LowerAs(only, type);
        }

        if (type is not { Kind: CKind.Vector })
        {
            throw braces.At.Fault("a list in braces makes an AdvSIMD vector or a tuple, whose type must be named");
        }

        EnsureLength(braces, braces.Items.Length, 0, type.Lanes, type);
        var lanes = Array.ConvertAll(braces.Items, item => LowerAs(item, type.Element));
        code.At = braces.At;
        return new VectorBuilder(code).Pack(lanes, type);
    }

    private static void EnsureLength(BracesNode braces, int length, int fewest, int most, CType type)
    {
        if (length < fewest || length > most)
        {
            throw braces.At.Fault($"{type} holds {Prose.Count(most, "value")}, but this list has {length}");
        }
    }

    private CValue Unary(UnaryNode unary, CType? expected)
    {
        if (unary.At.Text == "!")
        {
            Inference.EnsureDeclared(unary.Operand, "'!'");
        }

        var operand = Lower(unary.Operand, expected);
        code.At = unary.At;
        return scalars.Unary(unary.At, operand);
    }

    private CValue Binary(BinaryNode binary, CType? expected)
    {
        Inference.EnsureScaled(binary.Left, binary.Right);
        var wanted = OperandType(binary, expected);
        bool isVector = wanted?.Kind is CKind.Vector or CKind.Scalable;
        bool hasFloats = new[] { wanted, TypeOf(binary.Left), TypeOf(binary.Right) }.Any(type =>
            type is { HasFloats: true, IsScalar: true }
        );
        if (!isVector && (binary.GivesTruth || hasFloats || binary.Operator is ">>" or "/" or "%"))
        {
            Inference.EnsureDeclared(binary, $"'{binary.Operator}'");
        }

        var left = Lower(
            binary.Left,
            wanted?.Kind == CKind.Pointer && IsOffset(binary.Left, binary.Right) ? CType.Long : wanted
        );
        var right = Lower(binary.Right, RightType(binary, left.Type, wanted));
        code.At = binary.At;
        return scalars.Binary(binary.At, binary.Operator, left, right);
    }

    /// <summary>
    /// The type of an undeclared operand: that of the result, or else what the other operand suggests.
    /// </summary>
    private CType? OperandType(BinaryNode binary, CType? expected)
    {
        var typed = new[] { binary.Left, binary.Right }.Where(operand => operand is not NumberNode).Select(TypeOf);
        var other = typed.FirstOrDefault(type => type is not null);
        if (expected is not null || other is { IsScalar: false })
        {
            return expected ?? other;
        }

        if (other is not null)
        {
            return Scalars.Promoted(other);
        }

        return binary is { Left: NumberNode } or { Right: NumberNode } ? CType.Long : null;
    }

    private bool IsOffset(CNode operand, CNode other) =>
        TypeOf(operand) is { IsScalar: true }
        || TypeOf(other) is { Kind: CKind.Pointer }
        || operand is BinaryNode { Operator: not ("+" or "-") };

    private static CType RightType(BinaryNode binary, CType left, CType? wanted)
    {
        if (left.Kind == CKind.Pointer)
        {
            return CType.Long;
        }

        bool isCount = binary.Operator is "<<" or ">>" && !left.IsScalar;
        return isCount ? left.Element : wanted ?? left;
    }

    private CValue Element(IndexNode element)
    {
        bool isMember = element.Target is MemberNode { Name: "val" };
        var whole = Lower(element.Target is MemberNode { Name: "val" } tuple ? tuple.Target : element.Target, null);
        if (!isMember && whole is not (TableValue or { Type: { Kind: CKind.Vector, Count: 1 } }))
        {
            throw element.At.NeedsCompiler("this goes through a pointer without an intrinsic");
        }

        int lanes = whole is TableValue table ? table.Values.Length : whole.Type.Lanes;
        int count = isMember ? whole.Type.Count : lanes;
        var index = ConstantOf(element.Index);
        if (index < 0 || index >= count)
        {
            throw element.Index.At.Fault(Invariant($"the index must be 0 to {count - 1}, not {index}"));
        }

        code.At = element.At;
        return whole switch
        {
            TableValue constants => new ConstantValue(whole.Type.Element, constants.Values[(int)index]),
            HeldValue members when isMember => new HeldValue(whole.Type.Member, [members.Members[(int)index]]),
            _ => code.Add(Invariant($"dup <r>, <0:E>[{index}]"), whole.Type.Element, whole),
        };
    }
}
