namespace ArmVec.Execution;

/// <summary>
/// Whether a machine lets an instruction run: its decode's feature test, then the check that its operation opens with.
/// </summary>
internal static class AccessRules
{
    private static readonly Unit FloatingPoint = new(
        "FPEN",
        20,
        "TFP",
        "TFP",
        10,
        El3Enables: false,
        "0x07 (SIMD and floating-point access)"
    );
    private static readonly Unit Sve = new("ZEN", 16, "TZ", "EZ", 8, El3Enables: true, "0x19 (SVE access)");
    private static readonly Unit Sme = new("SMEN", 24, "TSM", "ESM", 12, El3Enables: true, "0x1D (SME access)");

    /// <summary>Every step that the machine would refuse, following its mode through SMSTART and SMSTOP.</summary>
    public static List<SequenceFinding> Check(Sequence sequence, MachineSettings machine, bool streaming)
    {
        var findings = new List<SequenceFinding>();
        foreach (var step in sequence.Steps)
        {
            var finding = MissingFeature(step, machine)
                ?? Trap(step, machine, streaming)
                ?? TooShort(step, machine.LengthIn(streaming));
            if (finding is not null)
            {
                findings.Add(finding);
            }
            else if (step.Form.IsModeSwitch)
            {
                streaming = step.Form.EntersStreaming;
            }
        }

        return findings;
    }

    public static void EnsureLength(Sequence sequence, int vectorLength)
    {
        if (vectorLength < sequence.SmallestVectorLength)
        {
            throw sequence
                .Steps.Select(step => TooShort(step, vectorLength))
                .First(finding => finding is not null)!
                .ToException();
        }
    }

    private static SequenceFinding? TooShort(Step step, int vectorLength) =>
        vectorLength >= step.Form.SmallestVectorLength
            ? null
            : new(
                step,
                nameof(ErrorId.VectorLengthMismatch),
                ErrorId.VectorLengthMismatch,
                $"is undefined at a vector length of {vectorLength} bits. "
                    + $"It needs {step.Form.SmallestVectorLength} or more."
            );

    private static SequenceFinding? MissingFeature(Step step, MachineSettings machine) =>
        step.Form.Row.Requirement.IsMetBy(machine.Features)
            ? null
            : new(
                step,
                nameof(ErrorId.FeatureNotImplemented),
                ErrorId.FeatureNotImplemented,
                $"needs {step.Instruction.Feature}, but the state has only {machine.Features}. "
                    + "On such a machine it is undefined; New-ArmState -Feature chooses the features."
            );

    private static SequenceFinding? Trap(Step step, MachineSettings machine, bool streaming)
    {
        var check = step.Form.Row.Requirement.Check;
        bool onlyStreaming =
            check == EnableCheck.StreamingSve
            || (check is EnableCheck.Sve or EnableCheck.NonStreamingSve && !machine.Has(Feature.SVE));
        Unit[] units = check switch
        {
            EnableCheck.AdvSimd => [FloatingPoint],
            EnableCheck.SmeAccess => [Sme],
            _ => [streaming || onlyStreaming ? Sme : Sve, FloatingPoint],
        };

        bool needsFullSet = FormTraits.NeedsFullSetToStream(step.Instruction);
        string smeTrap = $"traps to EL{Math.Max(1, machine.ExceptionLevel)} with exception class 0x1D (SME)";
        string? message = Disabled(units, machine)
            ?? (
                onlyStreaming && !streaming
                    ? $"{smeTrap}, because PSTATE.SM is 0 and "
                        + $"{(check == EnableCheck.StreamingSve ? "it" : "on a machine with SME but no SVE it")} "
                        + "runs only in streaming mode. Put smstart before it, or use New-ArmState -Streaming."
                : needsFullSet && streaming && !machine.Has(Feature.SME_FA64)
                    ? $"{smeTrap}, because PSTATE.SM is 1 and it is illegal in streaming mode without SME_FA64. "
                        + "Put smstop before it, or add that feature."
                : null
            );
        return message is null
            ? null
            : new(step, nameof(ErrorId.InstructionTrapped), ErrorId.InstructionTrapped, message);
    }

    /// <summary>
    /// The controls are tested from the lowest level up, and at each level in the order of the units.
    /// </summary>
    private static string? Disabled(Unit[] units, MachineSettings machine)
    {
        for (int level = Math.Max(1, machine.ExceptionLevel); level <= 3; level++)
        {
            foreach (var unit in units)
            {
                ulong enable = (machine.CpacrEl1 >> unit.El1Bit) & 3;
                ulong bit = ((level == 2 ? machine.CptrEl2 : machine.CptrEl3) >> unit.Bit) & 1;
                string? cause = level switch
                {
                    1 when enable != 3 && (enable != 1 || machine.ExceptionLevel == 0) =>
                        $"CPACR_EL1.{unit.El1Field} (bits {unit.El1Bit + 1}:{unit.El1Bit}) is 0b{enable:b2} "
                            + $"and the state runs at EL{machine.ExceptionLevel}. Set the field to 0b11",
                    2 when bit == 1 => $"CPTR_EL2.{unit.El2Field} (bit {unit.Bit}) is 1. Clear the bit",
                    3 when (bit == 1) != unit.El3Enables =>
                        $"CPTR_EL3.{unit.El3Field} (bit {unit.Bit}) is {bit}. {(bit == 1 ? "Clear" : "Set")} the bit",
                    _ => null,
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

    private sealed record Unit(
        string El1Field,
        int El1Bit,
        string El2Field,
        string El3Field,
        int Bit,
        bool El3Enables,
        string ExceptionClass
    );
}
