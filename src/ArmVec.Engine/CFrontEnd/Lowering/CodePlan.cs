using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>The temps behind one operand of a recipe.</summary>
/// <param name="Operand">The operand.</param>
/// <param name="Temps">What it reads or defines.</param>
/// <param name="Allowed">One bit for each number that its first register may have.</param>
/// <param name="Tied">What a definition starts as; empty if it starts as nothing.</param>
internal sealed record BoundOperand(RecipeOperand Operand, Temp[] Temps, uint Allowed, Temp[] Tied)
{
    public bool Defines => Operand.Parameter is null;

    public Temp[] Read => Defines ? Tied : Temps;
}

/// <summary>A recipe with its values.</summary>
internal sealed record PlannedCall(Recipe Recipe, Int128?[] Constants, BoundOperand[] Operands, CWord At)
{
    /// <summary>How its sign-neutral instructions read their lanes.</summary>
    public bool? Signed { get; init; }

    /// <summary>Null for code that the lowering needs of itself.</summary>
    public IntrinsicDefinition? Intrinsic { get; init; }
}

/// <summary>Collects the recipes of a block in order, with temps in place of registers.</summary>
internal sealed class CodePlan
{
    public List<PlannedCall> Calls { get; } = [];

    /// <summary>The block names types or methods of .NET, so its operators are those of C#.</summary>
    public bool IsCSharp { get; init; }

    public HashSet<Caveat> Caveats { get; } = [];

    /// <summary>The token of the code that is being lowered.</summary>
    public CWord At { get; set; } = null!;

    /// <summary>The one instruction of a template, on any registers.</summary>
    public static Instruction SampleOf(string template, CType result, params CValue[] arguments) =>
        RecipeOf(template, result, arguments).Sample(ConstantsOf(arguments))!.Single();

    /// <summary>Adds instructions that the lowering needs of itself. Their notation's lane is the result's.</summary>
    public HeldValue Add(string template, CType result, params CValue[] arguments) =>
        Add(RecipeOf(template, result, arguments), result, arguments, SignOf(result));

    /// <summary>The same, or null if the table has no such instruction.</summary>
    public HeldValue? TryAdd(string template, CType result, params CValue[] arguments)
    {
        var recipe = RecipeOf(template, result, arguments);
        return recipe.Sample(ConstantsOf(arguments)) is null ? null : Add(recipe, result, arguments, SignOf(result));
    }

    public HeldValue Add(
        Recipe recipe,
        CType result,
        CValue[] arguments,
        bool? signed,
        IntrinsicDefinition? intrinsic = null
    )
    {
        var constants = ConstantsOf(arguments);
        var members = new Temp[result.Kind == CKind.Void ? 0 : result.Count];
        BoundOperand Bind(RecipeOperand operand)
        {
            uint allowed = recipe.Allowed(operand, constants);
            if (operand.Parameter is { } parameter)
            {
                var all = Members(arguments[parameter], operand.Bank);
                return new(operand, operand.Member is { } member ? [all[member]] : all, allowed, []);
            }

            Temp[] defined = [.. Enumerable.Range(0, operand.Count).Select(_ => new Temp(result.Member, operand.Bank))];
            if (operand.IsResult)
            {
                defined.CopyTo(members, operand.Member ?? 0);
            }

            return new(
                operand,
                defined,
                allowed,
                operand.TiedTo is { } tied ? Members(arguments[tied], operand.Bank) : []
            );
        }

        BoundOperand[] operands = [.. recipe.Operands.Select(Bind)];
        if (Calls.Count == Limits.Steps)
        {
            throw At.Fault(
                Invariant($"the code needs more than the limit of {Limits.Steps:N0} instructions"),
                ErrorId.LimitExceeded
            );
        }

        Calls.Add(new(recipe, constants, operands, At) { Signed = signed, Intrinsic = intrinsic });
        return new(result, members);
    }

    /// <summary>Each member of a value in a register of this bank. Only a scalar is ever moved for that.</summary>
    public Temp[] Members(CValue value, RegisterKind bank)
    {
        if (value is ConstantValue constant)
        {
            var lane = constant.Type with { Kind = CKind.Scalar, LaneBytes = Math.Min(8, constant.Type.LaneBytes) };
            var vector = new VectorBuilder(this).Splat(constant with { Type = lane }, lane.InBytes(8));
            return Members(vector with { Type = constant.Type }, bank);
        }

        var held = (HeldValue)value;
        var first = held.Members[0];
        first.Bank ??= bank;
        if (first.Bank == bank)
        {
            return held.Members;
        }

        string move = bank == RegisterKind.X ? "umov <r:G>, <0:E>[0]" : "dup <r:Q>, <0:G>";
        return Add(move, held.Type, held).Members;
    }

    private static bool SignOf(CType type) => type.IsSigned || type.Kind == CKind.Pointer;

    private static Int128?[] ConstantsOf(CValue[] arguments) =>
        Array.ConvertAll(arguments, argument => (argument as ConstantValue)?.Value);

    private static Recipe RecipeOf(string template, CType result, CValue[] arguments)
    {
        int width = result.Kind == CKind.Vector ? result.Bytes : 16;
        var lane = result.Kind == CKind.Pointer ? CType.Long : result.Element;
        return new(template, new(lane, width), result, Array.ConvertAll(arguments, argument => argument.Type));
    }
}
