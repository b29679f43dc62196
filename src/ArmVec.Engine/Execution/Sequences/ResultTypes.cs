using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>
/// Follows the type of the numbers in each register, which a sign-neutral instruction passes on from its first source.
/// </summary>
internal sealed class ResultTypes(RegisterFile initial)
{
    private readonly ElementType?[] written = new ElementType?[Slot.Count];

    /// <summary>Whether integer arithmetic reads it as signed.</summary>
    public bool this[int slot] => written[slot]?.ReadsSigned() ?? initial.IsSigned(slot);

    /// <summary>The size of an integer type says nothing.</summary>
    public ElementType TypeOf(int slot) => written[slot] ?? initial.TypeOf(slot);

    /// <summary>Moves past some steps, and returns how each reads sign-neutral lanes.</summary>
    public bool[] Advance(Step[] steps)
    {
        var neutralSigns = new bool[steps.Length];
        for (int i = 0; i < steps.Length; i++)
        {
            if (steps[i].HasLanes)
            {
                neutralSigns[i] = Advance(steps[i]);
            }
            else if (steps[i].General is not null)
            {
                neutralSigns[i] = AdvanceGeneral(steps[i]);
            }
        }

        return neutralSigns;
    }

    private bool Advance(Step step)
    {
        foreach (var load in step.Reloads)
        {
            written[load.Slot] = null;
        }

        var wiring = step.WiringAt(initial.VectorLength);
        var neutral = wiring.NeutralType(TypeOf);

        // A constant that was moved in as bits proves to be a number.
        foreach (var (slot, format) in wiring.FloatReads)
        {
            written[slot] = format.Type;
        }

        foreach (var view in wiring.Destination.Registers)
        {
            written[view.Slot] = wiring.ResultType(neutral);
        }

        return neutral.ReadsSigned();
    }

    private bool AdvanceGeneral(Step step)
    {
        bool sign = step.GeneralSign(slot => this[slot]);
        foreach (var view in step.Destination)
        {
            written[view.Slot] = ElementTypes.Of(1, sign);
        }

        return sign;
    }
}
