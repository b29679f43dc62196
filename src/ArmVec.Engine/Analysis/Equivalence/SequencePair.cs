using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Two sequences to compare.</summary>
/// <param name="Both">The reference, then the difference.</param>
/// <param name="Inputs">What they start from.</param>
/// <param name="Results">The registers that are compared, beside memory: the last destinations, or those named.</param>
internal sealed record SequencePair(Sequence[] Both, InputSet Inputs, PairResults[] Results)
{
    public CaseSpace Space => Inputs.Space;

    /// <summary>Why no verdict on these steps holds for the code that they come from; null if it does.</summary>
    public string? Doubt => field ??= new SkipDoubts(this).First();

    /// <summary>A NaN among the free inputs counts as 0, and all NaNs among the results as the same.</summary>
    public bool IgnoresNaNs { get; init; }

    public int Steps => Both.Sum(sequence => sequence.Steps.Length);

    /// <param name="both">The sequences.</param>
    /// <param name="inputs">What they start from.</param>
    /// <param name="outputs">Each result's name on either side. With none, the last destinations are compared.</param>
    public static SequencePair Of(Sequence[] both, InputSet inputs, params IEnumerable<string[]> outputs)
    {
        var constants = inputs.SpaceOf(0).Constants;
        PairResults[] named = [.. outputs.Select(names => PairResults.Named(both, names, constants))];
        var results = named.Length > 0 ? named : new UsualResults(inputs).Choose();
        PairResults[] stack = inputs.Space.Memory.MovesStack
            ? [PairResults.Same(both, RegisterName.StackPointer, constants)]
            : [];
        return new(both, inputs, [.. results, .. stack]);
    }

    /// <summary>Makes a case the one that it counts as.</summary>
    public byte[]?[] AsCounted(byte[]?[] values)
    {
        foreach (var view in IgnoresNaNs ? Space.Free : [])
        {
            for (
                int lane = 0;
                Space.FormatOf(view) is { } format && lane < values[view.Slot]!.Length / view.LaneBytes;
                lane++
            )
            {
                ulong bits = LaneBits.Read(values[view.Slot], view.LaneBytes, lane);
                LaneBits.Write(values[view.Slot], view.LaneBytes, lane, format.IsNaN(bits) ? 0 : bits);
            }
        }

        return values;
    }

    public bool Compares(int side, Variable output) =>
        output.OnlyAfterStep is null
        && Results.Any(results => results.RegistersOf(side).Any(output.View.IsSameRegister));
}
