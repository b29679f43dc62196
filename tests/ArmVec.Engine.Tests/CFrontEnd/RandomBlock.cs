using ArmVec.CFrontEnd;

namespace ArmVec.Tests;

/// <summary>Seeded calls of intrinsics, as a block and as a C function.</summary>
internal sealed class RandomBlock(int seed)
{
    /// <summary>The bytes that each variable has in the function's arrays.</summary>
    public const int Slot = 256;

    // With tuples, more than these could have over 32 vectors live.
    private const int Recent = 5;
    private const int MostInputs = 12;

    private static readonly ILookup<char, IntrinsicDefinition> Chainable = ComparableIntrinsics
        .All.Where(intrinsic => !ComparableIntrinsics.UsesMemory(intrinsic) && intrinsic.Parameters.Length <= 4)
        .ToLookup(intrinsic => intrinsic.Name[0]);

    private readonly Random random = new(seed);
    private readonly List<string> lines = [];

    public List<(string Name, CType Type)> Inputs { get; } = [];

    public List<(string Name, CType Type)> Results { get; } = [];

    public string Text => string.Concat(Inputs.Select(input => $"{input.Type} {input.Name}; ")) + $"\n{Calls}";

    public string Calls => string.Join('\n', lines);

    public int CallCount => lines.Count;

    public static RandomBlock Of(IntrinsicDefinition intrinsic, int seed)
    {
        var block = new RandomBlock(seed);
        block.Add(intrinsic, []);
        return block;
    }

    /// <summary>Calls of AdvSIMD or of SVE, most of them on each other's results.</summary>
    public static RandomBlock Chain(int seed, int calls)
    {
        var block = new RandomBlock(seed);
        IntrinsicDefinition[] family = [.. Chainable["vs"[seed % 2]]];
        while (block.CallCount < calls)
        {
            block.AddOneOf(family);
        }

        return block;
    }

    /// <summary>It reads the inputs from one array, and writes the results and then FPSR to another.</summary>
    public string Function(string name)
    {
        static string At(CType type, string array, int slot) =>
            type.Kind == CKind.Pointer ? $"({type})({array} + {Slot * slot})" : $"*({type} *)({array} + {Slot * slot})";

        var reads = Inputs.Select((input, slot) => $"{input.Type} {input.Name} = {At(input.Type, "in", slot)};\n");
        var writes = Results.Select((result, slot) => $"{At(result.Type, "out", slot)} = {result.Name};\n");
        return $$"""
            void {{name}}(char *in, char *out) {
                {{string.Concat(reads)}}
                __builtin_arm_wsr64("fpsr", 0);
                {{Calls}}
                {{string.Concat(writes)}}
                {{At(CType.Long, "out", Results.Count)}} = __builtin_arm_rsr64("fpsr");
            }

            """;
    }

    private void AddOneOf(IntrinsicDefinition[] family)
    {
        var latest = Results.TakeLast(2).Select(variable => variable.Type).ToList();
        var drawn = random.GetItems(family, 8);
        var intrinsic = Array.Find(drawn, one => one.Parameters.Any(parameter => latest.Contains(parameter.Type)))
            ?? drawn[0];
        bool takesMore = Inputs.Count < MostInputs;
        var known = Results.TakeLast(Recent).Concat(takesMore ? [] : Inputs).ToList();
        bool IsAtHand(IntrinsicParameter parameter) =>
            parameter.IsConstant
            || (takesMore && parameter.Type.Count == 1)
            || known.Exists(variable => variable.Type == parameter.Type);

        if (intrinsic.Parameters.All(IsAtHand))
        {
            Add(intrinsic, known);
        }
    }

    private void Add(IntrinsicDefinition intrinsic, List<(string Name, CType Type)> known)
    {
        var arguments = intrinsic.Parameters.Select((_, position) => Argument(intrinsic, position, known));
        bool mayBeShort = !intrinsic.Parameters.Any(parameter => parameter.Type.IsScalar && !parameter.IsConstant);
        string called = mayBeShort && random.Next(2) == 0 ? intrinsic.ShortName : intrinsic.Name;
        string call = $"{called}({string.Join(", ", arguments)});";
        if (intrinsic.Result == CType.Void)
        {
            lines.Add(call);
            return;
        }

        Results.Add(($"made{Results.Count}", intrinsic.Result));
        lines.Add($"{intrinsic.Result} {Results[^1].Name} = {call}");
    }

    private string Argument(IntrinsicDefinition intrinsic, int position, List<(string Name, CType Type)> known)
    {
        var parameter = intrinsic.Parameters[position];
        if (parameter.IsConstant)
        {
            int[] range = intrinsic.RangeOf(position);
            return Invariant($"{range[random.Next(range.Length)]}");
        }

        // ACLE leaves the inactive lanes of these open.
        if (parameter.Type == CType.Predicate && intrinsic.Name.EndsWith("_x", StringComparison.Ordinal))
        {
            return "svptrue_b8()";
        }

        bool isStored =
            position == intrinsic.Parameters.Length - 1 && intrinsic.Stem.StartsWith("st", StringComparison.Ordinal);
        bool isInAddress = intrinsic.Name[0] == 's' && ComparableIntrinsics.UsesMemory(intrinsic) && !isStored;
        if (isInAddress && parameter.Type.Kind is CKind.Scalar or CKind.Scalable)
        {
            return AddressPart(parameter.Type, isBase: position == 1);
        }

        var fitting = known.FindAll(variable => variable.Type == parameter.Type);
        return fitting.Count > 0 ? fitting[random.Next(fitting.Count)].Name : Fresh(parameter.Type);
    }

    /// <summary>It keeps the access inside a pointer's slot.</summary>
    private string AddressPart(CType type, bool isBase)
    {
        if (type.IsScalar)
        {
            return "2";
        }

        string small = $"svand_x(svptrue_b8(), {Fresh(type)}, 15)";
        return isBase ? $"svadd_x(svptrue_b8(), {small}, (uint64_t){Fresh(type.As(CKind.Pointer))})" : small;
    }

    private string Fresh(CType type)
    {
        if (type == CType.Bool)
        {
            return Invariant($"{random.Next(2)}");
        }

        if (type.Count > 1)
        {
            string members = string.Join(", ", Enumerable.Range(0, type.Count).Select(_ => Fresh(type.Member)));
            return type.Kind == CKind.Vector ? $"(({type}){{ {{ {members} }} }})" : $"svcreate{type.Count}({members})";
        }

        Inputs.Add(($"given{Inputs.Count}", type));
        return Inputs[^1].Name;
    }
}
