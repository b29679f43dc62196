using ArmVec.Emulation;
using ArmVec.Execution;

namespace ArmVec.Analysis;

/// <summary>One function or two, with arguments that stand for many values.</summary>
internal sealed class CallQuestion
{
    public CallQuestion(IEnumerable<(FunctionCall Function, object?[] Arguments)> calls, Progress? progress)
    {
        var standIns = new ArgumentCopier(
            input => CallCase.Of([input], CallCase.Simplest).ArrayOf(input),
            keepsNumbersInArrays: true
        );
        foreach (var (function, arguments) in calls)
        {
            Sides.Add(new(function, arguments, standIns, Sides.FirstOrDefault(), progress));
        }

        var named = Sides.SelectMany(side => side.Inputs).DistinctBy(entry => entry.Input).ToList();
        Inputs = [.. named.Select(entry => entry.Input)];
        Names = [.. named.Select(entry => entry.Name)];
        if (Inputs.Sum(input => (long)(input.Count ?? 1)) > Limits.InputElements)
        {
            throw Limits.Exceeded(
                Invariant(
                    $"The inputs have more than {Limits.InputElements:N0} elements in all. Ask about a smaller block."
                )
            );
        }

        if (Sides.Exists(side => side.Call.Settings.VectorLength != VectorLength))
        {
            throw ArmVecException.InvalidValue(
                "The two argument lists need different vector lengths. Give both registers of one length."
            );
        }
    }

    public List<CallSide> Sides { get; } = [];

    public ArmInput[] Inputs { get; }

    /// <summary>One for each input.</summary>
    public string[] Names { get; }

    public int VectorLength => Sides[0].Call.Settings.VectorLength;

    /// <summary>What every answer about these calls rests on.</summary>
    public IEnumerable<Assumption> Assumptions()
    {
        foreach (var (input, name) in Inputs.Zip(Names))
        {
            yield return new($"{Prose.Capitalise(name)} is any {input}.", $"{name} {input}");
        }

        yield return new(
            "All other arguments are fixed. Different arrays do not overlap, and each starts at a multiple of 256 "
                + "bytes."
        );
        yield return new("Registers and stack that the calling convention leaves open may hold anything.");
        yield return new("Writable data of the files is as a first call finds it.");
        yield return new(Invariant($"The vector length is {VectorLength} bits."));
    }
}
