namespace ArmVec.Execution;

/// <summary>The system register bits that can forbid the use of one unit.</summary>
/// <param name="El1Field">The two-bit field in CPACR_EL1.</param>
/// <param name="El1Bit">Its lower bit.</param>
/// <param name="El2Field">The bit in CPTR_EL2, which traps when it is set.</param>
/// <param name="El3Field">The bit in CPTR_EL3.</param>
/// <param name="Bit">The position of both.</param>
/// <param name="El3Enables">The bit in CPTR_EL3 traps when it is clear.</param>
/// <param name="ExceptionClass">The class of the trap.</param>
internal sealed record TrapControls(
    string El1Field,
    int El1Bit,
    string El2Field,
    string El3Field,
    int Bit,
    bool El3Enables,
    string ExceptionClass
)
{
    public static readonly TrapControls FloatingPoint = new(
        "FPEN",
        20,
        "TFP",
        "TFP",
        10,
        El3Enables: false,
        "0x07 (SIMD and floating-point access)"
    );
    public static readonly TrapControls Sve = new("ZEN", 16, "TZ", "EZ", 8, El3Enables: true, "0x19 (SVE access)");
    public static readonly TrapControls Sme = new("SMEN", 24, "TSM", "ESM", 12, El3Enables: true, "0x1D (SME access)");

    /// <summary>
    /// The controls are tested from the lowest level up, and at each level in the order of the units.
    /// </summary>
    public static string? Trap(TrapControls[] units, MachineSettings machine)
    {
        for (int level = Math.Max(1, machine.ExceptionLevel); level <= 3; level++)
        {
            foreach (var unit in units)
            {
                string? cause = level switch
                {
                    1 => unit.AtEl1(machine),
                    2 => unit.AtEl2(machine),
                    _ => unit.AtEl3(machine),
                };
                if (cause is not null)
                {
                    return $"traps to EL{level} with exception class {unit.ExceptionClass}, "
                        + $"because {cause} to let it run.";
                }
            }
        }

        return null;
    }

    private string? AtEl1(MachineSettings machine)
    {
        ulong enable = (machine.CpacrEl1 >> El1Bit) & 0b11;
        if (enable == 0b11 || (enable == 0b01 && machine.ExceptionLevel > 0))
        {
            return null;
        }

        return $"CPACR_EL1.{El1Field} (bits {El1Bit + 1}:{El1Bit}) is 0b{enable:b2} and the state runs at "
            + $"EL{machine.ExceptionLevel}. Set the field to 0b11";
    }

    private string? AtEl2(MachineSettings machine) =>
        IsSetIn(machine.CptrEl2) ? $"CPTR_EL2.{El2Field} (bit {Bit}) is 1. Clear the bit" : null;

    private string? AtEl3(MachineSettings machine)
    {
        if (IsSetIn(machine.CptrEl3) == El3Enables)
        {
            return null;
        }

        string state = El3Enables ? "is 0. Set the bit" : "is 1. Clear the bit";
        return $"CPTR_EL3.{El3Field} (bit {Bit}) {state}";
    }

    private bool IsSetIn(ulong register) => ((register >> Bit) & 1) == 1;
}
