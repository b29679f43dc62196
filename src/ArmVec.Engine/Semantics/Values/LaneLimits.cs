using ArmVec.Registers;

namespace ArmVec.Semantics;

/// <summary>
/// The ends of a lane's range as unbounded integers. Every lane of a trace asks for them several times, so each is
/// converted once.
/// </summary>
internal sealed record LaneLimits(BigInteger Minimum, BigInteger Maximum)
{
    private const int MostBits = 64;

    private static readonly LaneLimits[] Signed = Tabulate(signed: true);
    private static readonly LaneLimits[] Unsigned = Tabulate(signed: false);

    public static LaneLimits Of(int bits, bool signed) => signed ? Signed[bits] : Unsigned[bits];

    private static LaneLimits[] Tabulate(bool signed)
    {
        var limits = new LaneLimits[MostBits + 1];
        for (int bits = 1; bits <= MostBits; bits++)
        {
            limits[bits] = new(LaneBits.Minimum(bits, signed), LaneBits.Maximum(bits, signed));
        }

        return limits;
    }
}
