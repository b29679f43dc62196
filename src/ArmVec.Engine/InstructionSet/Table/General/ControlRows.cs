using static ArmVec.InstructionSet.Computation;

namespace ArmVec.InstructionSet;

/// <summary>Branches, hints, status registers, FMOV and the vector length.</summary>
internal static class ControlRows
{
    // csharpier-ignore
    private static readonly (int Number, string Text)[] Hints =
    [
        (0, "nop"), (1, "yield"), (2, "wfe"), (3, "wfi"), (4, "sev"), (5, "sevl"), (6, "dgh"), (7, "xpaclri"),
        (8, "pacia1716"), (10, "pacib1716"), (12, "autia1716"), (14, "autib1716"), (16, "esb"), (17, "psb csync"),
        (18, "tsb csync"), (19, "gcsb dsync"), (20, "csdb"), (22, "clrbhb"), (24, "paciaz"), (25, "paciasp"),
        (26, "pacibz"), (27, "pacibsp"), (28, "autiaz"), (29, "autiasp"), (30, "autibz"), (31, "autibsp"), (32, "bti"),
        (34, "bti c"), (36, "bti j"), (38, "bti jc"), (39, "pacm"), (40, "chkfeat x16"),
    ];

    public static IEnumerable<GeneralRow> Create() =>
        [.. Branches(), Hint(), .. Status(), .. Lengths(), .. Terminations()];

    // csharpier-ignore
    private static IEnumerable<GeneralRow> Branches() =>
    [
        new("000101ii iiiiiiii iiiiiiii iiiiiiii", "b {label*4}", new BranchEffect("Branch")),
        new("100101ii iiiiiiii iiiiiiii iiiiiiii", "bl {label*4}", new BranchEffect("Call") { Links = true }),
        new("11010110 00011111 000000nn nnn00000", "br {Xn}", new BranchEffect("Branch to a register") { ToRegister = true }),
        new("11010110 00111111 000000nn nnn00000", "blr {Xn}", new BranchEffect("Call a register") { ToRegister = true, Links = true }),
        new("11010110 01011111 000000nn nnn00000", "ret< {Xn=30}>", new BranchEffect("Return") { ToRegister = true, Returns = true }),
        new("11010110 01011111 00001011 11111111", "retaa", new BranchEffect("Return") { ToRegister = true, Returns = true }),
        new("11010110 01011111 00001111 11111111", "retab", new BranchEffect("Return") { ToRegister = true, Returns = true }),
        new("00110100 iiiiiiii iiiiiiii iiinnnnn", "cbz {Rn}, {label*4}", new BranchEffect("Branch if zero", BranchTest.Zero), 32),
        new("10110100 iiiiiiii iiiiiiii iiinnnnn", "cbz {Rn}, {label*4}", new BranchEffect("Branch if zero", BranchTest.Zero)),
        new("00110101 iiiiiiii iiiiiiii iiinnnnn", "cbnz {Rn}, {label*4}", new BranchEffect("Branch if not zero", BranchTest.NotZero), 32),
        new("10110101 iiiiiiii iiiiiiii iiinnnnn", "cbnz {Rn}, {label*4}", new BranchEffect("Branch if not zero", BranchTest.NotZero)),
        .. OnBit("0", "tbz", new("Branch if a bit is clear", BranchTest.BitClear)),
        .. OnBit("1", "tbnz", new("Branch if a bit is set", BranchTest.BitSet)),
        OnCondition(),
    ];

    // csharpier-ignore
    private static IEnumerable<GeneralRow> OnBit(string op, string mnemonic, BranchEffect effect) =>
    [
        new GeneralRow($"0011011{op} bbbbbiii iiiiiiii iiinnnnn", mnemonic + " {Wn}, #{b}, {label*4}", effect, 32).AlsoWritten(mnemonic + " {Xn}, #{b}, {label*4}"),
        new($"1011011{op} bbbbbiii iiiiiiii iiinnnnn", mnemonic + " {Xn}, #{b+32}, {label*4}", effect),
    ];

    private static GeneralRow OnCondition()
    {
        var effect = new BranchEffect("Branch if a condition holds", BranchTest.Condition);
        var row = new GeneralRow("01010100 iiiiiiii iiiiiiii iii0cccc", "b.eq {label*4}", effect);
        for (int condition = 0; condition < 16; condition++)
        {
            foreach (string name in Names.Condition(condition))
            {
                row.PrintedAs($"b.{name} {{label*4}}", $"c={condition}");
                row.AlsoWritten($"b{name} {{label*4}}", $"c={condition}");
            }
        }

        return row;
    }

    // csharpier-ignore
    private static IEnumerable<GeneralRow> Terminations() =>
        from wide in Enumerable.Range(0, 2)
        from differs in Enumerable.Range(0, 2)
        select new GeneralRow($"00100101 1{wide}1mmmmm 001000nn nnn{differs}0000", $"cterm{(differs == 1 ? "ne" : "eq")} {{Rn}}, {{Rm}}", new TerminateEffect(IfEqual: differs == 0), 32 << wide) { Requirement = Requirement.Sve };

    private static GeneralRow Hint()
    {
        var row = new GeneralRow("11010101 00000011 0010iiii iii11111", "hint #{i}", new NoEffect());
        foreach (var (number, text) in Hints)
        {
            row.PrintedAs(text, $"i={number}");
        }

        return row;
    }

    // csharpier-ignore
    private static IEnumerable<GeneralRow> Status() =>
    [
        new("11010101 00111011 01000010 000ddddd", "mrs {Xd}, NZCV", new ComputeEffect("Read a status register", ReadFlags)),
        new("11010101 00011011 01000010 000nnnnn", "msr NZCV, {Xn}", new SystemWriteEffect(SystemRegister.Flags)),
        new("11010101 00111011 01000100 001ddddd", "mrs {Xd}, FPSR", new ComputeEffect("Read a status register", ReadStatus)) { Requirement = Requirement.FloatingPoint },
        new("11010101 00111011 11010000 010ddddd", "mrs {Xd}, TPIDR_EL0", new ComputeEffect("Read the thread's pointer", ReadThread)),
        new("11010101 00111011 01000010 010ddddd", "mrs {Xd}, SVCR", new ComputeEffect("Read the streaming mode", ReadMode)) { Requirement = Requirement.Sme },
        new("11010101 00011011 01000100 001nnnnn", "msr FPSR, {Xn}", new SystemWriteEffect(SystemRegister.Status)) { Requirement = Requirement.FloatingPoint },
        new("11010101 00111011 01000100 000ddddd", "mrs {Xd}, FPCR", new ComputeEffect("Read the floating-point control register", ReadControl)) { Requirement = Requirement.FloatingPoint },
        new("11010101 00011011 01000100 000nnnnn", "msr FPCR, {Xn}", new SystemWriteEffect(SystemRegister.Control)) { Requirement = Requirement.FloatingPoint },
    ];

    // csharpier-ignore
    private static IEnumerable<GeneralRow> Lengths()
    {
        var add = new ComputeEffect("Add a multiple of a register's length", AddLength) { SourceBits = 8 };
        var streaming = add with { UsesStreamingLength = true };
        yield return new("00000100 001nnnnn 01010iii iiiddddd", "addvl {Xd|sp}, {Xn|sp}, #{-i}", add) { Requirement = Requirement.Sve };
        yield return new("00000100 011nnnnn 01010iii iiiddddd", "addpl {Xd|sp}, {Xn|sp}, #{-i}", add with { SourceBits = 64 }) { Requirement = Requirement.Sve };
        yield return new("00000100 10111111 01010iii iiiddddd", "rdvl {Xd}, #{-i}", add) { Requirement = Requirement.Sve };
        yield return new("00000100 001nnnnn 01011iii iiiddddd", "addsvl {Xd|sp}, {Xn|sp}, #{-i}", streaming) { Requirement = Requirement.Sme };
        yield return new("00000100 011nnnnn 01011iii iiiddddd", "addspl {Xd|sp}, {Xn|sp}, #{-i}", streaming with { SourceBits = 64 }) { Requirement = Requirement.Sme };
        yield return new("00000100 10111111 01011iii iiiddddd", "rdsvl {Xd}, #{-i}", streaming) { Requirement = Requirement.Sme };
    }
}
