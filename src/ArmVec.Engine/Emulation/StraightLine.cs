using ArmVec.Assembly;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Linking;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Reads pasted code as steps that each run once, from the first to the last or to a final return.</summary>
/// <param name="image">The linked code.</param>
/// <param name="code">The section that it lies in.</param>
/// <param name="names">The variables of each instruction, if it has any.</param>
internal sealed class StraightLine(Image image, Section code, StepNames[] names)
{
    /// <exception cref="ArmVecException">
    /// It has an instruction that a question about all inputs cannot follow.
    /// </exception>
    public Step[] Steps(ulong entry, ulong end)
    {
        if (image.MissingNames.FirstOrDefault() is { } name && !code.Fixups.TrueForAll(IsBranch))
        {
            throw new ArmVecException(ErrorId.UnknownSymbol, $"{SymbolTable.Undefined(name)}.");
        }

        var steps = new List<Step>();
        for (ulong address = entry; address < end && !EndsInReturn(steps); address += 4)
        {
            if (steps.Count == Limits.Steps)
            {
                throw Limits.Exceeded(
                    Invariant($"The sequence has more than the limit of {Limits.Steps:N0} instructions. ")
                        + "Ask about it in parts."
                );
            }

            steps.Add(StepAt(address, steps.Count));
            EnsureFollowed(steps[^1]);
        }

        return [.. steps];
    }

    private static bool EndsInReturn(List<Step> steps) => steps is [.., { General.Row.Effect: BranchEffect }];

    private Step StepAt(ulong address, int index)
    {
        var instruction = StepCompiler.Decode(image, address);
        var mark = code.LineAt(OffsetOf(address));
        return new(index + 1, instruction)
        {
            Address = address,
            Place = mark.Nested ?? new(mark.Line),
            Names = names.ElementAtOrDefault(index),
        };
    }

    private bool IsBranch(Fixup fixup) =>
        StepCompiler.Decode(image, (ulong)(image.StartOf(code) + fixup.Offset)).General?.Row.Effect is BranchEffect;

    private bool NamesLabel(Step step) => code.Fixups.Exists(fixup => fixup.Offset == OffsetOf(step.Address));

    private int OffsetOf(ulong address) => (int)((long)address - image.StartOf(code));

    private void EnsureFollowed(Step step)
    {
        bool isLast = OffsetOf(step.Address) >= code.Lines[^1].Offset;
        string? problem = step.General?.Row.Effect switch
        {
            BranchEffect { Returns: true } when isLast => null,
            BranchEffect { Returns: true } => "returns, but more instructions follow it. Give one function at a time",
            BranchEffect => "is a branch, but comparisons and ranges take code that runs once from top to bottom. "
                + "Give the lines between the branches, such as a loop's body. "
                + $"{Vocabulary.Current.Function} runs it all",
            SystemWriteEffect { Register: SystemRegister.Control }
            or ComputeEffect { Computation: Computation.ReadControl } =>
                "uses FPCR, which comparisons and ranges keep fixed. Leave that line out, and give fpcr a value",
            SystemWriteEffect { Register: SystemRegister.Status }
            or ComputeEffect { Computation: Computation.ReadStatus } =>
                "uses FPSR, which comparisons and ranges do not follow. Leave that line out",
            ComputeEffect { Computation: Computation.ReadThread or Computation.ReadMode } =>
                "reads a system register, which comparisons and ranges do not follow. Leave that line out",
            ComputeEffect { UsesStreamingLength: true } =>
                "uses the streaming vector length, but comparisons and ranges have only one length. "
                    + "Use addvl, addpl or rdvl",
            ComputeEffect { Computation: Computation.PageAddress } when !NamesLabel(step) =>
                "gives its page as a number, as a listing does, so nothing says which data it means. "
                    + "Give the source with its data, or leave that line out",
            _ => null,
        };
        if (problem is not null)
        {
            throw step.Placed(new(ErrorId.UnsupportedInstruction, $"{problem}."));
        }
    }
}
