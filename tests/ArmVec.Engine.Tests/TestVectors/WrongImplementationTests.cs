namespace ArmVec.Tests;

/// <summary>
/// Implementations with the faults that real ones have had. Each is written twice, right and wrong, without ArmVec's
/// arithmetic: the default table must pass the right one and expose the wrong one.
/// </summary>
public class WrongImplementationTests
{
    private static readonly Dictionary<string, Fault> Faults = new()
    {
        ["shift by the lane width is masked"] = new("ushr v0.8h, v1.8h, #16", "count taken modulo", (m, wrong) =>
            m.Set<ushort>(0, 8, i => m.Get<ushort>(1, i) >> (wrong ? 0 : 16))
        ),
        ["shift by zero saturates"] = new("sqshl v0.2d, v1.2d, v2.2d", null, (m, wrong) =>
            m.Set<long>(0, 2, i =>
                wrong && (sbyte)m.Raw<long>(2, i) == 0 && m.Get<long>(1, i) < 0
                    ? long.MinValue
                    : m.Clamp<long>(Shift(m.Get<long>(1, i), (sbyte)m.Raw<long>(2, i), false))
            )
        ),
        ["widening by the lane width is masked"] = new("shll v0.8h, v1.8b, #8", null, (m, wrong) =>
            m.Set<ushort>(0, 8, i => m.Get<byte>(1, i) << (wrong ? 0 : 8))
        ),
        ["rounding carry needs a 65th bit"] = new(
            "uqrshl v0.2d, v1.2d, v2.2d",
            "rounding addition overflowed",
            (m, wrong) => m.Set<ulong>(0, 2, i =>
                {
                    int count = (sbyte)m.Raw<long>(2, i);
                    if (!wrong || count is >= 0 or < -64)
                    {
                        return m.Clamp<ulong>(Shift(m.Get<ulong>(1, i), count, true));
                    }

                    var sum = m.Get<ulong>(1, i) + (BigInteger.One << (-count - 1));
                    return (sum & ulong.MaxValue) >> -count;
                })
        ),
        ["rounding carry needs a 9th bit"] = new(
            "urshr z0.b, p0/m, z0.b, #2",
            "rounding addition overflowed",
            (m, wrong) => m.Set<byte>(0, 16, i =>
                {
                    var sum = (m.Get<byte>(0, i) + 2) & (wrong ? 0xff : 0x1ff);
                    return m.Active(i) ? sum >> 2 : m.Get<byte>(0, i);
                })
        ),
        ["destination is cleared before it is read"] = new("sqxtn v0.4h, v0.4s", null, (m, wrong) =>
            m.Set<short>(0, 4, i => m.Clamp<short>(wrong && i >= 2 ? 0 : m.Get<int>(0, i)))
        ),
        ["scalar result leaks sign bits"] = new("sqshrn b0, h1, #4", "upper bits not cleared", (m, wrong) =>
            m.Set<short>(0, 1, _ => m.Clamp<sbyte>(m.Get<short>(1, 0) >> 4) & (wrong ? 0xffff : 0xff))
        ),
        ["Z above bit 127 is left alone"] = new(
            "shll v0.8h, v1.8b, #8",
            "upper bits not cleared",
            (m, wrong) => m.Set<ushort>(0, wrong ? 16 : 8, i => i < 8 ? m.Get<byte>(1, i) << 8 : m.Get<ushort>(0, i)),
            256
        ),
        ["top form zeroes the even lanes"] = new("sqrshrnt z0.h, z1.s, #4", "kept lane overwritten", (m, wrong) =>
            m.Set<short>(0, 8, i =>
            {
                var kept = wrong ? 0 : m.Get<short>(0, i);
                return i % 2 == 1 ? m.Clamp<short>((m.Get<int>(1, i / 2) + 8) >> 4, qc: false) : kept;
            })
        ),
        ["AdvSIMD count is the whole lane"] = new("uqshl v0.4s, v1.4s, v2.4s", "instead of its low byte", (m, wrong) =>
            m.Set<uint>(0, 4, i =>
                m.Clamp<uint>(Shift(m.Get<uint>(1, i), wrong ? m.Raw<int>(2, i) : (sbyte)m.Raw<int>(2, i), false))
            )
        ),
        ["SVE count is the low byte"] = new("uqshl z1.s, p0/m, z1.s, z2.s", "instead of the whole lane", (m, wrong) =>
            m.Set<uint>(1, 4, i =>
            {
                int count = wrong ? (sbyte)m.Raw<int>(2, i) : m.Raw<int>(2, i);
                var shifted = Shift(m.Get<uint>(1, i), count, false);
                return m.Active(4 * i) ? m.Clamp<uint>(shifted, qc: false) : m.Get<uint>(1, i);
            })
        ),
        ["minimum times minimum wraps"] = new(
            "sqrdmulh v0.8h, v1.8h, v2.8h",
            "wrapped instead of saturated",
            (m, wrong) => m.Set<short>(0, 8, i =>
                {
                    var high = ((2 * m.Get<short>(1, i) * m.Get<short>(2, i)) + 0x8000) >> 16;
                    return wrong ? high : m.Clamp<short>(high);
                })
        ),
        ["fused is done in two steps"] = new("sqrdmlsh v0.8h, v1.8h, v2.8h", null, (m, wrong) => m.Set<short>(0, 8, i =>
            {
                var product = 2 * m.Get<short>(1, i) * m.Get<short>(2, i);
                return wrong
                    ? m.Clamp<short>(m.Get<short>(0, i) - m.Clamp<short>((product + 0x8000) >> 16))
                    : m.Clamp<short>(((m.Get<short>(0, i) << 16) - product + 0x8000) >> 16);
            })),
        ["QC is not sticky"] = new(
            "sqadd v0.16b, v1.16b, v2.16b; sqadd v3.16b, v2.16b, v2.16b",
            "QC missed",
            (m, wrong) =>
            {
                m.Set<sbyte>(0, 16, i => m.Clamp<sbyte>(m.Get<sbyte>(1, i) + m.Get<sbyte>(2, i), qc: !wrong));
                m.Set<sbyte>(3, 16, i => m.Clamp<sbyte>(2 * m.Get<sbyte>(2, i)));
            }
        ),
        ["four sources are concatenated"] = new("sqrshrn z0.b, { z4.s - z7.s }, #1", null, (m, wrong) =>
            m.Set<sbyte>(0, 16, i =>
                m.Clamp<sbyte>(
                    ((wrong ? m.Get<int>(4 + (i / 4), i % 4) : m.Get<int>(4 + (i % 4), i / 4)) + 1) >> 1,
                    qc: false
                )
            )
        ),
        ["rounding is left out"] = new("rshrn v0.2s, v1.2d, #17", "truncated instead of rounded", (m, wrong) =>
            m.Set<uint>(0, 2, i => (m.Get<ulong>(1, i) + (wrong ? 0 : 1 << 16)) >> 17)
        ),
        ["ties go to even"] = new("srshr d0, d1, #40", null, (m, wrong) =>
            m.Set<long>(0, 1, _ =>
                (m.Get<long>(1, 0) + (1L << 39) - (wrong ? 1 - ((m.Get<long>(1, 0) >> 40) & 1) : 0)) >> 40
            )
        ),
        ["the source is read as signed"] = new("uqxtn v0.8b, v1.8h", "wrong signedness", (m, wrong) =>
            m.Set<byte>(0, 8, i => m.Clamp<byte>(wrong ? m.Get<short>(1, i) : m.Get<ushort>(1, i)))
        ),
        ["the bound itself sets QC"] = new("sqxtn s0, d1", "QC set although", (m, wrong) =>
            m.Set<int>(0, 1, _ =>
                m.Clamp<int>(m.Get<long>(1, 0) + (wrong && m.Get<long>(1, 0) == int.MaxValue ? 1 : 0))
            )
        ),
        ["QC comes from the last lane alone"] = new("sqneg v0.16b, v1.16b", "QC missed", (m, wrong) =>
            m.Set<sbyte>(0, 16, i => m.Clamp<sbyte>(-m.Get<sbyte>(1, i), qc: !wrong || i == 15))
        ),
        ["any predicate bit of a lane counts"] = new("neg z0.h, p0/m, z1.h", "kept lane overwritten", (m, wrong) =>
            m.Set<short>(0, 8, i =>
                m.Active(2 * i) || (wrong && m.Active((2 * i) + 1)) ? -m.Get<short>(1, i) : m.Get<short>(0, i)
            )
        ),
    };

    public static TheoryData<string> Names => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_default_table_exposes_it(string name)
    {
        var fault = Faults[name];
        TableCheck Judge(bool wrong)
        {
            var rows = Tables.Generate(fault.Source, lengths: [fault.VectorLength]);
            foreach (var row in rows)
            {
                var machine = new ModelMachine(row.Before);
                fault.Implement(machine, wrong);
                row.After = machine.After;
                row.QC = machine.QC ? 1 : 0;
            }

            return Tables.Check(rows);
        }

        Assert.Empty(Judge(wrong: false).Mismatches);
        Assert.Contains(Judge(wrong: true).Mismatches, mismatch =>
            fault.Hint is null || mismatch.Hint?.Contains(fault.Hint, StringComparison.Ordinal) == true
        );
    }

    private static BigInteger Shift(BigInteger value, int count, bool round)
    {
        if (count >= 0)
        {
            return value << Math.Min(count, 200);
        }

        var half = round ? BigInteger.One << (-count - 1) : 0;
        return (value + half) >> -Math.Max(count, -200);
    }

    private sealed record Fault(
        string Source,
        string? Hint,
        Action<ModelMachine, bool> Implement,
        int VectorLength = 128
    );
}
