namespace ArmVec.CFrontEnd;

/// <summary>Turns a block's statements into a plan, and finds its inputs and its outputs.</summary>
internal sealed class BlockLowering
{
    public const string ResultName = "result";

    private readonly ExpressionLowering expressions;

    public BlockLowering(List<CStatement> statements)
    {
        expressions = new(Code, Variables);
        foreach (var statement in statements)
        {
            switch (statement)
            {
                case Declaration declaration:
                    Declare(declaration);
                    break;
                case Assignment assignment:
                    Assign(assignment);
                    break;
                case Evaluation evaluation:
                    Evaluate(evaluation, isLast: ReferenceEquals(statement, statements[^1]));
                    break;
            }
        }
    }

    public CodePlan Code { get; } = new();

    public CVariables Variables { get; } = new();

    /// <summary>
    /// The last value in registers that a statement gives, which a batch stores and a comparison compares.
    /// </summary>
    public HeldValue? Last { get; private set; }

    public bool EndsInValue { get; private set; }

    private void Declare(Declaration declaration)
    {
        var (name, type, isArray, initial) = declaration;
        if (isArray)
        {
            DeclareArray(declaration);
            return;
        }

        var value = initial is null ? null : ValueOf(initial, type);
        if ((type ?? value?.Type) is not { Kind: not CKind.Void } declared)
        {
            throw name.Fault($"{Prose.Quote(name.Text)} needs a type, or a value that has one");
        }

        Variables.Declare(name, declared, isArray: false);
        if (value is not null)
        {
            Write(name.Text, value);
        }
    }

    private void DeclareArray(Declaration declaration)
    {
        if (declaration is not { Type: { } type, Value: null or BracesNode })
        {
            throw declaration.Name.Fault("an array needs a type, and takes a list in braces");
        }

        string name = declaration.Name.Text;
        Variables.Declare(declaration.Name, type, isArray: true);
        var items = (declaration.Value as BracesNode)?.Items ?? [];
        if (type.IsScalar && items.Length > 0)
        {
            var values = Array.ConvertAll(items, item => type.Convert(expressions.ConstantOf(item)));
            Variables.Write(name, new TableValue(type.As(CKind.Pointer), values));
            return;
        }

        foreach (var (index, item) in items.Index())
        {
            Write($"{name}[{index}]", expressions.LowerAs(item, type));
        }
    }

    private void Assign(Assignment assignment)
    {
        if (expressions.PathOf(assignment.Target) is not { } name || NamedConstants.Find(name) is not null)
        {
            throw assignment.Target.At.NeedsCompiler("this sets something other than a variable");
        }

        var value = ValueOf(assignment.Value, Variables.TypeOf(name));

        // Reading it on the right may have given it a type.
        var type = Variables.TypeOf(name) ?? value.Type;
        if (!ExpressionLowering.Converts(value.Type, type) || type.Kind == CKind.Void)
        {
            throw assignment.Value.At.Fault($"this is {value.Type}, but {Prose.Quote(name)} is {type}");
        }

        Write(name, type.IsScalar ? new Scalars(Code).Convert(value, type) : value);
    }

    private void Evaluate(Evaluation evaluation, bool isLast)
    {
        var value = ValueOf(evaluation.Value, null);
        if (!isLast || value.Type.Kind is CKind.Void or CKind.Pointer)
        {
            return;
        }

        if (value is ConstantValue)
        {
            value = new HeldValue(value.Type, Code.Members(value, RegisterKind.Z));
        }

        // The value comes last, even if a variable has had its name.
        Variables.Set.Remove(ResultName);
        Write(ResultName, value);
        EndsInValue = true;
    }

    private CValue ValueOf(CNode node, CType? type)
    {
        Code.At = node.At;
        return type is null ? expressions.Lower(node, null) : expressions.LowerAs(node, type);
    }

    /// <summary>An input that is only renamed is copied, since a result must be written.</summary>
    private void Write(string name, CValue value)
    {
        if (value is HeldValue { Type.Kind: not CKind.Pointer } held)
        {
            Last = held with
            {
                Members = Array.ConvertAll(held.Members, temp => temp.IsInput ? Copy(temp, held.Type.Member) : temp),
            };
            value = Last;
        }

        Variables.Write(name, value);
    }

    private Temp Copy(Temp input, CType type)
    {
        input.Bank ??= RegisterKind.Z;
        string template = input.Bank == RegisterKind.X ? "dup <r:Q>, <0:G>" : Copies.Template(input.Type);
        return Code.Add(template, type, new HeldValue(type, [input])).Members[0];
    }
}
