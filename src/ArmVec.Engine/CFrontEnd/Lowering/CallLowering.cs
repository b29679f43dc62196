namespace ArmVec.CFrontEnd;

/// <summary>Checks a call's arguments, and adds its intrinsic's code.</summary>
internal sealed class CallLowering(CodePlan code, ExpressionLowering expressions)
{
    // Each call of a nest would otherwise look at all the calls within it again.
    private readonly Dictionary<CallNode, CType?> knownTypes = new(ReferenceEqualityComparer.Instance);

    /// <summary>Null where the overloads that may be meant give different types.</summary>
    public CType? TypeOf(CallNode call)
    {
        if (!knownTypes.TryGetValue(call, out var type))
        {
            type = NamedConstants.LiteralMacro(call.Name) ?? ResultOf(call);
            knownTypes[call] = type;
        }

        return type;
    }

    public CValue Lower(CallNode call, CType? expected)
    {
        if (NamedConstants.LiteralMacro(call.Name) is { } literal && call.Arguments is [var digits])
        {
            return expressions.LowerAs(digits, literal);
        }

        var intrinsic = Resolve(call, expected);
        CValue Argument(IntrinsicParameter parameter, int position) =>
            position < call.Arguments.Length
                ? Lower(call, intrinsic, position)
                : new ConstantValue(parameter.Type, parameter.Default!.Value);

        CValue[] arguments = [.. intrinsic.Parameters.Select(Argument)];
        code.At = call.At;
        if (intrinsic.Method is not { } method)
        {
            return Apply(call, intrinsic, intrinsic, arguments);
        }

        var adapter = new DotNetAdapter(code, method);
        return adapter.Result(Apply(call, intrinsic, method.Intrinsic, adapter.Arguments(arguments)), intrinsic.Result);
    }

    private static HeldValue Regrouped(IntrinsicDefinition intrinsic, CValue[] arguments)
    {
        Temp[] Members(Index position) => ((HeldValue)arguments[position]).Members;
        int Member() => (int)((ConstantValue)arguments[1]).Value;

        Temp[] members = intrinsic.Regrouping switch
        {
            Regrouping.None => throw new ArgumentException("It has a recipe.", nameof(intrinsic)),
            Regrouping.All => [.. arguments.Cast<HeldValue>().SelectMany(argument => argument.Members)],
            Regrouping.Last => Members(^1),
            Regrouping.GetMember => [Members(0)[Member()]],
            Regrouping.SetMember => [.. Members(0)[..Member()], .. Members(2), .. Members(0)[(Member() + 1)..]],
        };
        return new(intrinsic.Result, members);
    }

    private static CFault OutOfRange(
        CallNode call,
        IntrinsicDefinition called,
        IntrinsicDefinition intrinsic,
        Int128?[] constants
    )
    {
        var positions = Enumerable
            .Range(0, constants.Length)
            .Where(position => intrinsic.Parameters[position].IsConstant);
        int wrong = positions.First(position =>
            !intrinsic.RangeOf(position).Any(value => value == constants[position])
        );
        int written = called.Method?.Order[wrong] ?? wrong;
        int[] range = [.. intrinsic.RangeOf(wrong).Select(value => called.Method?.Written(wrong, value) ?? value)];
        bool isRun = range.Length > 2 && range[^1] - range[0] == range.Length - 1;
        string allowed = isRun ? $"{range[0]} to {range[^1]}" : Prose.List(range.Select(value => $"{value}"), "or");
        return call.Arguments[written]
            .At.Fault($"argument {written + 1} of {call.Name} must be {allowed}. Its prototype is {called.Prototype}");
    }

    private CType? ResultOf(CallNode call)
    {
        var named = Overloads.Named(call);
        var best = named.Length == 1 ? named : Overloads.Best(named, TypesOf(call), expected: null);
        return best.DistinctBy(overload => overload.Result).ToList() is [var only] ? only.Result : null;
    }

    private CType?[] TypesOf(CallNode call)
    {
        CType? LiteralType(CNode argument) => call.Name.Contains('.') ? DotNetLiterals.TypeOf(argument) : null;
        return Array.ConvertAll(call.Arguments, argument => LiteralType(argument) ?? expressions.TypeOf(argument));
    }

    private IntrinsicDefinition Resolve(CallNode call, CType? expected)
    {
        var named = Overloads.Named(call);
        var types = TypesOf(call);
        foreach (var (parameter, argument) in named is [var sole] ? sole.Parameters.Zip(call.Arguments) : [])
        {
            expressions.Inference.NotePointer(argument, parameter.Type);
        }

        return Overloads.Best(named, types, expected) switch
        {
            [] => throw Overloads.NoneTakes(call, named, types),
            [var only] => only,
            var several => throw Overloads.Ambiguous(call, several, types, expressions.PathOf),
        };
    }

    private CValue Lower(CallNode call, IntrinsicDefinition intrinsic, int position)
    {
        var parameter = intrinsic.Parameters[position];
        var node = call.Arguments[position];
        if (parameter.IsConstant)
        {
            return new ConstantValue(parameter.Type, ConstantOf(call, intrinsic, position));
        }

        // An earlier argument may have given a variable its type since the overload was chosen.
        if (expressions.TypeOf(node) is { } type && !ExpressionLowering.Converts(type, parameter.Type))
        {
            throw Overloads.NoneTakes(call, [intrinsic], TypesOf(call));
        }

        return expressions.LowerAs(node, parameter.Type);
    }

    private Int128 ConstantOf(CallNode call, IntrinsicDefinition intrinsic, int position)
    {
        var node = call.Arguments[position];
        if (expressions.Lower(node, CType.Long) is not ConstantValue { Type.HasFloats: false } constant)
        {
            throw node.At.Fault(
                $"argument {position + 1} of {call.Name} must be a constant. "
                    + "Give it a value with const int, #define or "
                    + $"{Vocabulary.Current.Definitions}. The prototype is {intrinsic.Prototype}"
            );
        }

        return constant.Value;
    }

    private HeldValue Apply(
        CallNode call,
        IntrinsicDefinition called,
        IntrinsicDefinition intrinsic,
        CValue[] arguments
    )
    {
        var constants = Array.ConvertAll(arguments, argument => (argument as ConstantValue)?.Value);
        if (!intrinsic.Accepts(constants))
        {
            throw OutOfRange(call, called, intrinsic, constants);
        }

        if (Array.Find(arguments, argument => argument is TableValue) is TableValue table)
        {
            return LoadConstants(call, intrinsic, table);
        }

        var held = Vectorised(intrinsic, arguments);
        if (intrinsic.Regrouping != Regrouping.None)
        {
            return Regrouped(intrinsic, held);
        }

        var recipe = intrinsic.RecipeFor(Array.ConvertAll(held, argument => (argument as ConstantValue)?.Value))!;
        var lanes = intrinsic.Result.Kind is CKind.Predicate or CKind.Counter ? intrinsic.Lane : intrinsic.Result;
        return code.Add(recipe, intrinsic.Result, held, lanes.IsSigned, called);
    }

    /// <summary>The arguments, with a vector in place of the scalars that stand for one.</summary>
    private CValue[] Vectorised(IntrinsicDefinition intrinsic, CValue[] arguments)
    {
        var vectors = new VectorBuilder(code);
        var scalars = new Scalars(code);
        if (intrinsic.Parameters is [{ Use: ParameterUse.Packed, Vector: { } packed }, ..])
        {
            var lanes = Array.ConvertAll(arguments, argument => scalars.Convert(argument, packed.Element));
            return [vectors.Pack(lanes, packed)];
        }

        CValue Hold(IntrinsicParameter parameter, CValue argument) =>
            parameter.Vector is { } vector
                ? vectors.Splat(scalars.Convert(argument, vector.Element), vector)
                : argument;

        return [.. intrinsic.Parameters.Zip(arguments, Hold)];
    }

    private HeldValue LoadConstants(CallNode call, IntrinsicDefinition intrinsic, TableValue table)
    {
        var vector = intrinsic.Result;
        if (intrinsic.Name != $"vld1{(vector.Bytes == 16 ? "q" : "")}_{vector.Suffix}")
        {
            throw call.At.NeedsCompiler("this reads an array of constants with another intrinsic than vld1");
        }

        if (table.Values.Length < vector.Lanes)
        {
            throw call.At.Fault(
                $"this loads {Prose.Count(vector.Lanes, "lane")}, but the array lists only {table.Values.Length}"
            );
        }

        CValue[] lanes = [.. table.Values.Take(vector.Lanes).Select(value => new ConstantValue(vector.Element, value))];
        return new VectorBuilder(code).Pack(lanes, vector);
    }
}
