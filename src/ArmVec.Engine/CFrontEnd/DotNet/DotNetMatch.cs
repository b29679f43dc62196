namespace ArmVec.CFrontEnd;

/// <summary>Finds the intrinsic whose parameters are those of a method.</summary>
/// <param name="method">The method's signature.</param>
/// <param name="name">What its name says.</param>
internal readonly struct DotNetMatch(IntrinsicDefinition method, DotNetName name)
{
    private const int OtherSign = 1;
    private const int OtherKind = 4;

    /// <summary>Null if none fits.</summary>
    public DotNetMethod? Best()
    {
        var fitting = new List<(DotNetMethod Method, int Cost)>();
        foreach (var intrinsic in name.Candidates())
        {
            if (OrderOf(intrinsic) is { } order && CostOf(intrinsic, order) is { } cost)
            {
                fitting.Add((new(intrinsic, order, MaskBytes()), cost));
            }
        }

        return fitting.Count == 0 ? null : fitting.MinBy(entry => entry.Cost).Method;
    }

    private int MaskBytes()
    {
        var first = method
            .Parameters.Select(parameter => parameter.Type)
            .FirstOrDefault(type => type.Kind == CKind.Scalable);
        bool resultIsMask =
            method.Result.Kind == CKind.Scalable && !method.Stem.Contains("Across", StringComparison.Ordinal);
        return (resultIsMask ? method.Result : first ?? method.Result).LaneBytes;
    }

    private int[]? OrderOf(IntrinsicDefinition intrinsic)
    {
        int count = method.Parameters.Length;
        if (intrinsic.Parameters.Length == count + 1 && intrinsic.Parameters[0].Type == CType.Predicate)
        {
            return [.. Enumerable.Range(-1, count + 1)];
        }

        // Where ACLE has the new lane first, .NET has it last.
        bool inserts =
            count == 3 && method.Parameters[1].IsConstant && intrinsic.Parameters is [_, _, { IsConstant: true }];
        int[] order = inserts ? [2, 0, 1] : [.. Enumerable.Range(0, count)];

        // The same goes for the pattern of a count, and its scale.
        order = intrinsic.Parameters is [_, { Use: ParameterUse.Pattern }, _] ? [0, 2, 1] : order;
        return intrinsic.Parameters.Length == count ? order : null;
    }

    private int? CostOf(IntrinsicDefinition intrinsic, int[] order)
    {
        bool namesMask =
            intrinsic.Name.Contains("_b", StringComparison.Ordinal)
            && char.IsAsciiDigit(intrinsic.Name.Split("_b")[^1].FirstOrDefault());
        if (namesMask && !intrinsic.Name.Contains($"_b{8 * MaskBytes()}", StringComparison.Ordinal))
        {
            return null;
        }

        if (!SuitsFloats(intrinsic, order))
        {
            return null;
        }

        // The lane of a reversal is the container that the stem names.
        if (name.PartBytes is not null && intrinsic.Stem != $"rev{method.Result.Bits}")
        {
            return null;
        }

        int? cost = ResultCost(intrinsic);
        foreach (var (theirs, position) in intrinsic.Parameters.Zip(order).Where(pair => pair.Second >= 0))
        {
            cost += ParameterCost(method.Parameters[position], theirs);
        }

        return cost;
    }

    /// <summary>
    /// Floats stand for integers only in logic, in masks and in indices. A scalar method computes one lane.
    /// </summary>
    private bool SuitsFloats(IntrinsicDefinition intrinsic, int[] order)
    {
        var own = method.Parameters;
        bool hasFloats = method.Result.HasFloats || own.Any(parameter => parameter.Type.HasFloats);
        bool isLogic = intrinsic.Stem is "and" or "orr" or "eor" or "bic" or "orn" or "mvn" or "not" or "tst";
        if (!hasFloats || isLogic)
        {
            return !intrinsic.Lane.HasFloats;
        }

        bool IsAlike(IntrinsicParameter theirs, int position) =>
            position < 0
            || theirs.IsConstant
            || theirs.Type == CType.Predicate
            || own[position].Type.Sign == theirs.Type.Sign
            || (intrinsic.Stem == "bsl" && position == 0);

        bool givesMask =
            method.Stem.Contains("Compare", StringComparison.Ordinal) || intrinsic.Result == CType.Predicate;
        bool givesAlike = givesMask || method.Result.Sign == intrinsic.Result.Sign;
        bool hasSameLanes = !name.ComputesOneLane || intrinsic.Result.Lanes == 1;
        return givesAlike && hasSameLanes && intrinsic.Parameters.Zip(order, IsAlike).All(isAlike => isAlike);
    }

    /// <summary>
    /// A scalar fills a vector only from a vector register, whose other lanes its instruction clears.
    /// </summary>
    private int? ResultCost(IntrinsicDefinition intrinsic)
    {
        bool isInGeneral = intrinsic.Recipes.Any(recipe =>
            recipe.Operands.Exists(operand => operand is { IsResult: true, Bank: RegisterKind.X })
        );
        if (intrinsic.Result.IsScalar && !method.Result.IsScalar)
        {
            return name.HasScalars && !isInGeneral && intrinsic.Result.LaneBytes == method.Result.LaneBytes
                ? OtherKind
                : null;
        }

        // A saturating count of 32 bits gives its result extended.
        bool isExtended =
            method.Result.IsScalar
            && intrinsic.Result == method.Result with { LaneBytes = 4 }
            && method.Result.LaneBytes == 8
            && method.Stem.StartsWith("Saturating", StringComparison.Ordinal);
        return isExtended ? OtherKind : Cost(method.Result, intrinsic.Result) / OtherKind * OtherKind;
    }

    private int? ParameterCost(IntrinsicParameter own, IntrinsicParameter theirs)
    {
        if (own.IsConstant)
        {
            return theirs.IsConstant || theirs.Use == ParameterUse.Splat ? 0 : null;
        }

        if (theirs.IsConstant)
        {
            return null;
        }

        bool isFirstLane = name.HasScalars && theirs.Type.IsScalar && own.Type is { Kind: CKind.Vector, Bytes: 8 };
        return isFirstLane ? OtherKind + Cost(own.Type.Element, theirs.Type) : Cost(own.Type, theirs.Type);
    }

    private int? Cost(CType own, CType theirs)
    {
        if (theirs == CType.Predicate)
        {
            return own is { Kind: CKind.Scalable, Count: 1 } ? OtherKind : null;
        }

        var read =
            (name.PartBytes ?? name.WidestLane) is { } part && part < own.LaneBytes
                ? (own with { LaneBytes = part }).InBytes(own.Bytes)
                : own;
        bool spansLane = name.PartBytes is null || theirs.LaneBytes == name.PartBytes;
        if (!spansLane || read with { Sign = theirs.Sign } != theirs)
        {
            return null;
        }

        return own.IsSigned == theirs.IsSigned ? 0 : OtherSign;
    }
}
