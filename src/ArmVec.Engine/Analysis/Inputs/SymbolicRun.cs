using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>A step that has run on terms.</summary>
/// <param name="Step">The step.</param>
/// <param name="Lanes">The lanes that it computed, without those that it only kept or cleared.</param>
/// <param name="IsSigned">How they are read.</param>
internal sealed record SymbolicStep(Step Step, LaneAddress[] Lanes, bool IsSigned);

/// <summary>One sequence, run on terms.</summary>
internal sealed class SymbolicRun
{
    private readonly Sequence sequence;
    private readonly SymbolicInputs inputs;
    private readonly int side;
    private readonly int[] laneBytes = new int[Slot.Count];

    public SymbolicRun(SymbolicInputs inputs, int side = 0)
    {
        var set = inputs.Set;
        this.inputs = inputs;
        this.side = side;
        sequence = set.Sides[side];
        Machine = new(new(set.Space.VectorLength, slot => inputs.BytesOf(set.Join.HomeOf(side, slot))));
        foreach (var view in set.Reads)
        {
            if (set.Join.AtHome(view.Slot)!.BySide[side] is { } use)
            {
                laneBytes[use.Slot] = view.LaneBytes;
            }
        }
    }

    public TermMachine Machine { get; }

    public TermRegisters Registers => Machine.Registers;

    /// <summary>The size of the numbers in a register, which whole-register moves and bitwise steps pass on.</summary>
    public int LaneBytesOf(int slot) => laneBytes[slot];

    /// <summary>Runs each step as it is asked for.</summary>
    /// <exception cref="ArmVecException">The terms pass their limit.</exception>
    public IEnumerable<SymbolicStep> Steps()
    {
        var signs = new ResultSigns(inputs.Set.ToFile(side, inputs.Set.Space.NewCase()));
        bool[] neutralSigns = signs.Advance(sequence.Steps);
        foreach (var (step, neutralSign) in sequence.Steps.Zip(neutralSigns))
        {
            Machine.Run(step, neutralSign);
            if (inputs.Graph.Terms.Count > Limits.Terms)
            {
                throw Limits.Exceeded(
                    Invariant($"By step {step.Number}, the lanes come to more than {Limits.Terms:N0} terms. ")
                        + "Use a shorter sequence or vector length."
                );
            }

            yield return step.Form.IsModeSwitch ? new(step, [], false) : Describe(step, neutralSign);
        }
    }

    private SymbolicStep Describe(Step step, bool neutralSign)
    {
        var wiring = step.WiringAt(Registers.VectorLength);
        var destination = wiring.Destination;
        var numbers = Enumerable.Range(0, wiring.Elements).Select(wiring.DestinationLane);
        if (Dataflow.IsSizeless(step.Form) && destination.LaneBits > 1)
        {
            var sources = wiring.Inputs.SelectMany(input => input.Registers);
            int size = Math.Max(1, sources.Max(source => laneBytes[source.Slot]));
            destination = new([.. destination.Registers.Select(view => view.Resized(size))], Registers.VectorLength);
            numbers = Enumerable.Range(0, destination.Lanes);
        }

        Array.ForEach(destination.Registers, view => laneBytes[view.Slot] = view.LaneBytes);
        return new(step, [.. numbers.Select(number => destination[number])], wiring.ResultSigned(neutralSign));
    }
}
