using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>A scalar, memory or branch step that has run on numbers.</summary>
/// <param name="Step">The step.</param>
/// <param name="Value">What it computed; null if it only moved bits or control.</param>
/// <param name="Accesses">Each value that it moved or passed over, in the order of its lanes.</param>
internal sealed record GeneralResult(Step Step, ScalarValue<Number>? Value, List<Access<Number>> Accesses)
{
    /// <summary>A comparison keeps no result, so it has none to wrap.</summary>
    public bool Wraps => Value is { Excess.Value.Sign: > 0 } && Step.Destination is [{ Kind: RegisterKind.X }];

    /// <summary>Runs a step on a machine, and leaves its destination with the sign that it is read in.</summary>
    public static GeneralResult Of(Step step, ExactMachine machine)
    {
        var file = machine.File;
        bool sign = step.GeneralSign(file.IsSigned);
        machine.Here = new(step.Address);
        machine.Accesses = [];
        var value = new GeneralMeaning<Number>(step.General!.Value, machine, sign).Apply();
        foreach (var view in step.Destination)
        {
            file.Write(new(view, file[view.Slot]!.Bits, sign));
        }

        return new(step, value, machine.Accesses);
    }
}
