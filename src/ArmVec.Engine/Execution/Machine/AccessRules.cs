using ArmVec.InstructionSet;

namespace ArmVec.Execution;

/// <summary>
/// Whether a machine lets an instruction run: its decode's feature test, then the check that its operation opens with.
/// </summary>
internal static class AccessRules
{
    /// <summary>Every step that the machine would refuse, following its mode through SMSTART and SMSTOP.</summary>
    public static List<SequenceFinding> Check(Sequence sequence, MachineSettings machine, bool streaming)
    {
        var findings = new List<SequenceFinding>();
        foreach (var step in sequence.Steps)
        {
            if (Check(step, machine, streaming) is { } finding)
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

    /// <summary>Null if it is allowed. The message goes on from the name of the instruction.</summary>
    public static ArmVecException? Refusal(
        Requirement requirement,
        bool needsFullSet,
        MachineSettings machine,
        bool streaming
    )
    {
        if (!requirement.IsMetBy(machine.Features))
        {
            return new(
                ErrorId.FeatureNotImplemented,
                $"needs {requirement.Text}, but the state has only {machine.Features}. "
                    + $"On such a machine it is undefined; {Vocabulary.Current.FeatureChoice} chooses the features."
            );
        }

        var units = UnitsOf(requirement, machine, streaming);
        string? trap = TrapControls.Trap(units, machine) ?? WrongMode(requirement, needsFullSet, machine, streaming);
        return trap is null ? null : new(ErrorId.InstructionTrapped, trap);
    }

    private static SequenceFinding? Check(Step step, MachineSettings machine, bool streaming)
    {
        bool needsFullSet = FormTraits.NeedsFullSetToStream(step.Instruction);
        if (Refusal(step.Form.Row.Requirement, needsFullSet, machine, streaming) is { } refusal)
        {
            return new(step, refusal.Id, refusal.Message);
        }

        int vectorLength = machine.LengthIn(streaming);
        return vectorLength < step.Form.SmallestVectorLength ? SequenceFinding.TooShort(step, vectorLength) : null;
    }

    private static bool RunsOnlyStreaming(Requirement requirement, MachineSettings machine) =>
        requirement.Check switch
        {
            EnableCheck.StreamingSve => true,
            EnableCheck.Sve or EnableCheck.NonStreamingSve => !machine.Has(requirement.OutsideStreaming),
            EnableCheck.None or EnableCheck.FloatingPoint or EnableCheck.AdvSimd or EnableCheck.SmeAccess => false,
        };

    private static TrapControls[] UnitsOf(Requirement requirement, MachineSettings machine, bool streaming)
    {
        var scalable = streaming || RunsOnlyStreaming(requirement, machine) ? TrapControls.Sme : TrapControls.Sve;
        return requirement.Check switch
        {
            EnableCheck.None => [],
            EnableCheck.FloatingPoint or EnableCheck.AdvSimd => [TrapControls.FloatingPoint],
            EnableCheck.SmeAccess => [TrapControls.Sme],
            EnableCheck.Sve or EnableCheck.NonStreamingSve or EnableCheck.StreamingSve =>
            [
                scalable,
                TrapControls.FloatingPoint,
            ],
        };
    }

    private static string? WrongMode(
        Requirement requirement,
        bool needsFullSet,
        MachineSettings machine,
        bool streaming
    )
    {
        string Trap(string cause) =>
            $"traps to EL{Math.Max(1, machine.ExceptionLevel)} with exception class 0x1D (SME), because {cause}";

        if (!streaming && RunsOnlyStreaming(requirement, machine))
        {
            bool always = requirement.Check == EnableCheck.StreamingSve;
            string subject = always ? "it" : $"on a machine with SME but no {requirement.OutsideStreaming} it";
            return Trap(
                $"PSTATE.SM is 0 and {subject} runs only in streaming mode. "
                    + $"Put smstart before it, or use {Vocabulary.Current.StreamingState}."
            );
        }

        if (streaming && !machine.Has(requirement.StreamsWith) && needsFullSet)
        {
            string wanted = requirement.StreamsWith.ToString().Replace(",", " or", StringComparison.Ordinal);
            return Trap(
                $"PSTATE.SM is 1 and it is illegal in streaming mode without {wanted}. "
                    + "Put smstop before it, or add that feature."
            );
        }

        return null;
    }
}
