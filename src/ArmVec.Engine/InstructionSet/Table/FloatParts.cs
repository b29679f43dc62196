using ArmVec.Registers;
using static ArmVec.InstructionSet.FloatArithmetic;
using static ArmVec.InstructionSet.FloatOperation;
using static ArmVec.InstructionSet.Requirement;

namespace ArmVec.InstructionSet;

/// <summary>What the tables of floating-point rows share.</summary>
internal static class FloatParts
{
    public static readonly FloatArithmetic Fused = Float(MultiplyAdd);

    /// <summary>The letter of each rounding in a mnemonic.</summary>
    public static FloatRounding RoundingOf(char letter) =>
        letter switch
        {
            'n' => FloatRounding.TiesToEven,
            'a' => FloatRounding.TiesAway,
            'p' => FloatRounding.Up,
            'm' => FloatRounding.Down,
            _ => FloatRounding.TowardZero,
        };

    /// <summary>FRINT with this letter. With i and x it rounds as FPCR says.</summary>
    public static FloatArithmetic ToWhole(char letter) =>
        letter is 'i' or 'x'
            ? Float(RoundToWhole) with
            {
                Signals = letter == 'x',
            }
            : Float(RoundToWhole).Rounded(RoundingOf(letter));

    public static FloatArithmetic ToWholeWithin(int bits, char letter) =>
        ToWhole(letter) with
        {
            WholeBits = bits,
            Signals = true,
        };

    public static FloatArithmetic ToInt(char letter, bool signed) =>
        Float(ToInteger).Rounded(RoundingOf(letter)).Signed(signed);

    /// <summary>A row for halves, which need a feature of their own.</summary>
    public static Row OfHalves(
        string pattern,
        string mnemonic,
        Shape shape,
        Requirement requirement,
        Arithmetic arithmetic
    ) =>
        new(
            pattern,
            mnemonic,
            shape with
            {
                SizeCode = SizeCode.Fixed,
                Sizes = "h",
            },
            Fp16 with
            {
                Check = requirement.Check,
            },
            arithmetic
        );

    /// <summary>A row for singles and doubles, whose pattern has one bit for the size.</summary>
    public static Row OfWider(
        string pattern,
        string mnemonic,
        Shape shape,
        Requirement requirement,
        Arithmetic arithmetic
    ) => new(pattern, mnemonic, shape with { SizeCode = SizeCode.SzWide, Sizes = "sd" }, requirement, arithmetic);
}
