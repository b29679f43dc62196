namespace ArmVec.CFrontEnd;

/// <summary>
/// A use has shown that an undeclared input needs another type, with which the block is lowered again.
/// </summary>
internal sealed class Retyping(string name, CType type) : Exception
{
    public string Name => name;

    public CType Type => type;
}

/// <summary>
/// Gives undeclared inputs their types. A scalar may go without a declaration only where every type that holds its
/// value gives the same: where just its low bits count. It then has the widest type that it is converted to.
/// </summary>
internal sealed class Inference(CVariables variables, Func<CNode, string?> pathOf)
{
    private readonly Dictionary<string, string> typedBy = [];

    /// <summary>The type that a name is read in.</summary>
    /// <param name="at">Its use.</param>
    /// <param name="path">The name.</param>
    /// <param name="expected">What the use converts it to; null if that is open.</param>
    public CType TypeFor(CWord at, string path, CType? expected)
    {
        if (variables.TypeOf(path) is { } known)
        {
            EnsureSuits(at, path, known, expected);
            return known;
        }

        if ((variables.GuessFor(path) ?? expected) is not { Kind: not CKind.Void } type)
        {
            throw at.Fault($"nothing gives {Prose.Quote(path)} a type. Declare it first, as in int16x8_t {path};");
        }

        return type;
    }

    /// <summary>A pointer that has only been cast so far needs a size once it is moved.</summary>
    public void EnsureScaled(params CNode[] operands)
    {
        foreach (string path in operands.Select(pathOf).OfType<string>())
        {
            if (variables.IsInferred(path) && variables.TypeOf(path) is { IsOpaque: true })
            {
                throw new Retyping(path, CType.BytePointer);
            }
        }
    }

    /// <summary>A name that was moved on before its first load looked like a number until now.</summary>
    public void NotePointer(CNode argument, CType parameter)
    {
        if (
            parameter.Kind == CKind.Pointer
            && StartOf(argument) is { } start
            && variables.IsInferred(start)
            && variables.Set.ContainsKey(start)
            && variables.TypeOf(start) is { IsScalar: true }
        )
        {
            throw new Retyping(start, parameter);
        }
    }

    /// <summary>The name that an address is counted from; null where that is not plain.</summary>
    private string? StartOf(CNode address) =>
        address switch
        {
            BinaryNode { Operator: "+", Left: NumberNode or BinaryNode { Operator: not ("+" or "-") } } sum => StartOf(
                sum.Right
            ),
            BinaryNode { Operator: "+" or "-", Right: var right } sum
                when pathOf(right) is not { } path || variables.TypeOf(path) is not { Kind: CKind.Pointer } => StartOf(
                sum.Left
            ),
            UnaryNode { At.Text: "&", Operand: IndexNode element } => StartOf(element.Target),
            NameNode or MemberNode => pathOf(address),
            _ => null,
        };

    /// <summary>Refuses undeclared scalars in an expression of which more than the low bits count.</summary>
    /// <param name="node">The expression.</param>
    /// <param name="use">What is done with it, as the subject of a sentence.</param>
    public void EnsureDeclared(CNode node, string use)
    {
        if (UndeclaredIn(node) is { } path)
        {
            throw node.At.Fault(
                $"{use} depends on the type of {Prose.Quote(path)}. Declare it first, as in int {path};"
            );
        }
    }

    /// <summary>A variable that takes the type of its value is no surer than the names in that.</summary>
    public void NoteAutomatic(string name, CNode value)
    {
        if (variables.TypeOf(name) is { IsScalar: true } && UndeclaredIn(value) is { } path)
        {
            typedBy.TryAdd(name, path);
        }
    }

    /// <summary>The first undeclared scalar that an expression's type depends on, or null.</summary>
    private string? UndeclaredIn(CNode node)
    {
        if (pathOf(node) is { } path)
        {
            var type = variables.TypeOf(path);
            bool isOpen =
                type is null || (variables.IsInferred(path) && type is { IsScalar: true, Sign: not CSign.Boolean });
            return isOpen && NamedConstants.Find(path) is null ? path : typedBy.GetValueOrDefault(path);
        }

        CNode[] operands = node switch
        {
            UnaryNode unary => [unary.Operand],
            BinaryNode { Operator: "&&" or "||" } => [],
            BinaryNode { Operator: "<<" or ">>" } shift => [shift.Left],
            BinaryNode binary => [binary.Left, binary.Right],
            ChoiceNode choice => [choice.IfTrue, choice.IfFalse],
            _ => [],
        };
        return operands.Select(UndeclaredIn).FirstOrDefault(found => found is not null);
    }

    private void EnsureSuits(CWord at, string path, CType known, CType? expected)
    {
        if (!variables.IsInferred(path))
        {
            return;
        }

        var wanted = expected ?? CType.Long;
        bool isWider = wanted.LaneBytes > known.LaneBytes || (known == CType.Bool && wanted != CType.Bool);
        if (
            known.IsScalar
            && expected is { IsScalar: true }
            && (known.HasFloats || expected.HasFloats)
            && known != expected
        )
        {
            throw at.Fault(
                $"{Prose.Quote(path)} is used as {known} and as {expected}. Declare it first, as in {known} {path};"
            );
        }

        if (known is { IsScalar: true, HasFloats: false } && wanted is { IsScalar: true, LaneBytes: <= 8 } && isWider)
        {
            throw new Retyping(path, wanted);
        }

        if (known.Kind != CKind.Pointer || expected is not { Kind: CKind.Pointer, IsOpaque: false })
        {
            return;
        }

        if (known.IsOpaque || (known.IsUnderCast && !expected.IsUnderCast))
        {
            throw new Retyping(path, expected);
        }

        if (known.LaneBytes != expected.LaneBytes && !expected.IsUnderCast)
        {
            throw at.Fault(
                $"{Prose.Quote(path)} is used as {known} and as {expected}. Declare it first, as in {known}{path};"
            );
        }
    }
}
