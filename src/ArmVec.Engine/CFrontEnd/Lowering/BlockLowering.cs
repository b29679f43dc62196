namespace ArmVec.CFrontEnd;

/// <summary>Turns a block's statements into a plan, and finds its inputs and its outputs.</summary>
internal sealed class BlockLowering
{
    public const string ResultName = "result";

    private readonly ExpressionLowering expressions;
    private readonly HashSet<string> statics = [];

    private BlockLowering(List<CStatement> statements, Dictionary<string, CType> guesses, bool isCSharp)
    {
        Code = new() { IsCSharp = isCSharp };
        Variables = new(guesses);
        expressions = new(Code, Variables);
        Lower(statements, isOutermost: true);
    }

    public CodePlan Code { get; }

    public CVariables Variables { get; }

    /// <summary>
    /// The last value in registers that a statement gives, which a batch stores and a comparison compares.
    /// </summary>
    public HeldValue? Last { get; private set; }

    public List<string> Parameters { get; } = [];

    public bool EndsInValue { get; private set; }

    /// <summary>Lowers the block again whenever an undeclared input turns out to need a wider type.</summary>
    public static BlockLowering Of(List<CStatement> statements, bool isCSharp)
    {
        var guesses = new Dictionary<string, CType>();
        while (true)
        {
            try
            {
                return new(statements, guesses, isCSharp);
            }
            catch (Retyping better)
            {
                guesses[better.Name] = better.Type;
            }
        }
    }

    private void Lower(List<CStatement> statements, bool isOutermost)
    {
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
                    Evaluate(evaluation, isLast: isOutermost && ReferenceEquals(statement, statements[^1]));
                    break;
                case Scope scope:
                    LowerScope(scope);
                    break;
            }
        }
    }

    private void LowerScope(Scope scope)
    {
        Lower(scope.Statements, isOutermost: false);
        foreach (var local in scope.Statements.OfType<Declaration>())
        {
            if (Variables.Inputs.Exists(input => input.Name == local.Name.Text))
            {
                throw local.Name.Fault(
                    $"{Prose.Quote(local.Name.Text)} is read before it has a value. Declare an input outside the braces"
                );
            }

            Variables.Forget(local.Name.Text);
        }
    }

    private void Declare(Declaration declaration)
    {
        var (name, type, isArray, initial) = declaration;
        statics.UnionWith(declaration is { IsStatic: true, Value: not null } ? [name.Text] : []);
        Parameters.AddRange(declaration.IsParameter ? [name.Text] : []);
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
            if (type is null)
            {
                expressions.Inference.NoteAutomatic(name.Text, initial!);
            }
        }
        else if (declaration.IsParameter)
        {
            Variables.Read(name.Text, declared);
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
        if (declaration.Value is not BracesNode list)
        {
            return;
        }

        var items = Padded(list, declaration.Length, type);
        if (type.IsScalar)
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

    /// <summary>The members that a list leaves out are zero.</summary>
    private CNode[] Padded(BracesNode list, CNode? length, CType type)
    {
        var count = length is null ? list.Items.Length : expressions.ConstantOf(length);
        if (count < list.Items.Length || count > Limits.Steps)
        {
            throw list.At.Fault(
                Invariant($"the array's length must be {list.Items.Length} to {Limits.Steps:N0}, not {count}")
            );
        }

        CNode zero = type.IsScalar ? new NumberNode(list.At, CType.Int, 0) : new BracesNode(list.At, []);
        return [.. list.Items, .. Enumerable.Repeat(zero, (int)count - list.Items.Length)];
    }

    private void Assign(Assignment assignment)
    {
        if (expressions.PathOf(assignment.Target) is not { } name || NamedConstants.Find(name) is not null)
        {
            throw assignment.Target.At.NeedsCompiler("this sets something other than a variable");
        }

        if (statics.Contains(name.Split('.', '[')[0]))
        {
            throw assignment.Target.At.NeedsCompiler("this sets a static variable, whose value lasts to the next call");
        }

        Variables.EnsureApart(assignment.Target.At, name);
        var known = Variables.TypeOf(name);
        bool isAutomatic = Variables.IsAutomatic(name) && known is { IsScalar: true };
        var value = ValueOf(assignment.Value, isAutomatic ? null : known);
        if (isAutomatic && value.Type.IsScalar && !Scalars.Holds(known!, value))
        {
            throw assignment.Target.At.Fault(
                $"{Prose.Quote(name)} is set to {known} and then to {value.Type}. Declare it first, with its type"
            );
        }

        // Reading it on the right may have given it a type.
        var type = Variables.TypeOf(name) ?? value.Type;
        if (!ExpressionLowering.Converts(value.Type, type) || type.Kind == CKind.Void)
        {
            throw assignment.Value.At.Fault($"this is {value.Type}, but {Prose.Quote(name)} is {type}");
        }

        Write(name, type.IsScalar ? new Scalars(Code).Convert(value, type) : value);
        if (Variables.IsAutomatic(name))
        {
            expressions.Inference.NoteAutomatic(name, assignment.Value);
        }
    }

    private void Evaluate(Evaluation evaluation, bool isLast)
    {
        var value = ValueOf(evaluation.Value, evaluation.Type);
        if (isLast && value.Type.Kind == CKind.Pointer)
        {
            Code.Caveats.Add(new("The pointer that the code returns is no result, and is left out."));
        }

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
        bool isConverted = type.IsScalar && type.LaneBytes < input.Type.LaneBytes;
        if (isConverted)
        {
            Code.Caveats.Add(Scalars.Unwatched(input.Type, type));
        }

        string fromVector = isConverted ? "dup <r>, <0:E>[0]" : Copies.Template(input.Type);
        string template = input.Bank == RegisterKind.X ? "dup <r:Q>, <0:G>" : fromVector;
        return Code.Add(template, type, new HeldValue(type, [input])).Members[0];
    }
}
