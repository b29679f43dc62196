namespace ArmVec.InstructionSet;

/// <summary>
/// How the first input and the others are read. A neutral instruction gives the same bits either way.
/// </summary>
internal enum Sign
{
    Neutral,
    Signed,
    Unsigned,
    SignedThenUnsigned,
    UnsignedThenSigned,
}

internal enum Rounding
{
    Down,

    /// <summary>To the nearest integer, and up on a tie.</summary>
    Nearest,
    TowardZero,
}

internal enum Accumulation
{
    None,
    Add,
    Subtract,
}

/// <summary>How a value that does not fit its lane is made to.</summary>
internal enum Finish
{
    Wrap,
    SaturateSigned,
    SaturateUnsigned,
}

/// <summary>What an instruction computes for one lane, apart from where the lanes come from.</summary>
internal readonly record struct Arithmetic(
    Operation Operation,
    Sign Sign,
    Rounding Rounding = default,
    Accumulation Accumulation = default,
    Finish Finish = default
)
{
    /// <summary>Null for an integer instruction.</summary>
    public FloatArithmetic? Float { get; init; }

    public bool Saturates => Finish != Finish.Wrap;

    public bool Accumulates => Accumulation != Accumulation.None;

    public bool RoundsToNearest => Rounding == Rounding.Nearest;

    public static Arithmetic Neutral(Operation operation) => new(operation, Sign.Neutral);

    public static Arithmetic Signed(Operation operation) => new(operation, Sign.Signed);

    public static Arithmetic Unsigned(Operation operation) => new(operation, Sign.Unsigned);

    public static Arithmetic SignedByUnsigned(Operation operation) => new(operation, Sign.SignedThenUnsigned);

    public static Arithmetic UnsignedBySigned(Operation operation) => new(operation, Sign.UnsignedThenSigned);

    public Arithmetic Rounded() => this with { Rounding = Rounding.Nearest };

    public Arithmetic TowardZero() => this with { Rounding = Rounding.TowardZero };

    public Arithmetic Added() => this with { Accumulation = Accumulation.Add };

    public Arithmetic Subtracted() => this with { Accumulation = Accumulation.Subtract };

    /// <summary>Saturated to the first input's sign.</summary>
    public Arithmetic Saturated() =>
        this with
        {
            Finish = InputSigned(0) == true ? Finish.SaturateSigned : Finish.SaturateUnsigned,
        };

    public Arithmetic SaturatedUnsigned() => this with { Finish = Finish.SaturateUnsigned };

    /// <summary>Null for a sign-neutral instruction.</summary>
    public bool? InputSigned(int input)
    {
        if (Float is not null)
        {
            return Float.IsSigned && !Float.ReadsFloat(input);
        }

        if (Operation.TakesCountAs(input))
        {
            return Operation.HasSignedCount();
        }

        // A table's index is never negative.
        if (input == 0 && Operation.Kind() == OperationKind.Lookup)
        {
            return false;
        }

        return Sign switch
        {
            Sign.Neutral => null,
            Sign.Signed => true,
            Sign.Unsigned => false,
            Sign.SignedThenUnsigned => input != 1,
            Sign.UnsignedThenSigned => input != 0,
        };
    }

    /// <summary>Null for a sign-neutral instruction, whose result follows its first source.</summary>
    public bool? ResultSigned()
    {
        if (Float is not null)
        {
            return Float.Facts.Result == FloatResult.Truth
                || (Float.Facts.Result == FloatResult.Integer && Float.IsSigned);
        }

        if (Saturates)
        {
            return Finish == Finish.SaturateSigned;
        }

        return Sign == Sign.Neutral ? null : Sign != Sign.Unsigned;
    }
}
