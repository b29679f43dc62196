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

    private static SequenceFinding? Check(Step step, MachineSettings machine, bool streaming)
    {
        if (!step.Form.Row.Requirement.IsMetBy(machine.Features))
        {
            return new(
                step,
                ErrorId.FeatureNotImplemented,
                $"needs {step.Instruction.Feature}, but the state has only {machine.Features}. "
                    + $"On such a machine it is undefined; {Vocabulary.Current.FeatureChoice} chooses the features."
            );
        }

        var units = UnitsOf(step.Form, machine, streaming);
        if ((TrapControls.Trap(units, machine) ?? WrongMode(step, machine, streaming)) is { } trap)
        {
            return new(step, ErrorId.InstructionTrapped, trap);
        }

        int vectorLength = machine.LengthIn(streaming);
        return vectorLength < step.Form.SmallestVectorLength ? SequenceFinding.TooShort(step, vectorLength) : null;
    }

    private static bool RunsOnlyStreaming(Form form, MachineSettings machine) =>
        form.Row.Requirement.Check switch
        {
            EnableCheck.StreamingSve => true,
            EnableCheck.Sve or EnableCheck.NonStreamingSve => !machine.Has(Feature.SVE),
            EnableCheck.AdvSimd or EnableCheck.SmeAccess => false,
        };

    private static TrapControls[] UnitsOf(Form form, MachineSettings machine, bool streaming)
    {
        var scalable = streaming || RunsOnlyStreaming(form, machine) ? TrapControls.Sme : TrapControls.Sve;
        return form.Row.Requirement.Check switch
        {
            EnableCheck.AdvSimd => [TrapControls.FloatingPoint],
            EnableCheck.SmeAccess => [TrapControls.Sme],
            EnableCheck.Sve or EnableCheck.NonStreamingSve or EnableCheck.StreamingSve =>
            [
                scalable,
                TrapControls.FloatingPoint,
            ],
        };
    }

    private static string? WrongMode(Step step, MachineSettings machine, bool streaming)
    {
        string Trap(string cause) =>
            $"traps to EL{Math.Max(1, machine.ExceptionLevel)} with exception class 0x1D (SME), because {cause}";

        if (!streaming && RunsOnlyStreaming(step.Form, machine))
        {
            bool always = step.Form.Row.Requirement.Check == EnableCheck.StreamingSve;
            string subject = always ? "it" : "on a machine with SME but no SVE it";
            return Trap(
                $"PSTATE.SM is 0 and {subject} runs only in streaming mode. "
                    + $"Put smstart before it, or use {Vocabulary.Current.StreamingState}."
            );
        }

        if (streaming && !machine.Has(Feature.SME_FA64) && FormTraits.NeedsFullSetToStream(step.Instruction))
        {
            return Trap(
                "PSTATE.SM is 1 and it is illegal in streaming mode without SME_FA64. "
                    + "Put smstop before it, or add that feature."
            );
        }

        return null;
    }
}
