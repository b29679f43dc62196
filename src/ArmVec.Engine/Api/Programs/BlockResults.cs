using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>The variables that a block has set, as registers in their types' lanes.</summary>
internal static class BlockResults
{
    public static Register[] Of(Signature block, Run run)
    {
        var overwritten = Overwritten(block, run);
        RegisterContent ContentOf(Variable output)
        {
            if (output.Constant is { } constant)
            {
                return Typed(output, new(output.View, BitConverter.GetBytes((ulong)constant), signed: true));
            }

            int slot = output.View.Slot;
            var written = output.OnlyAfterStep is { } step
                ? overwritten[(step, slot)]
                : run.Results.First(result => result.View.Slot == slot).Content;
            return Typed(output, written);
        }

        return Array.ConvertAll(block.Outputs, output => new Register(ContentOf(output))
        {
            Variable = output.Name,
            IsVariable = true,
            QC = run.QC,
            Exceptions = run.Exceptions,
            Origin = run.Recording,
            LastStep = LastStepOf(output),
        });
    }

    /// <summary>No step has a part in a constant.</summary>
    private static int LastStepOf(Variable output) =>
        output.Constant is null ? output.OnlyAfterStep ?? int.MaxValue : 0;

    /// <summary>
    /// A long block sets more variables than there are registers, so those that did not last are found by running it
    /// again.
    /// </summary>
    private static Dictionary<(long Step, int Slot), RegisterContent> Overwritten(Signature block, Run run)
    {
        var found = new Dictionary<(long, int), RegisterContent>();
        var wanted = block
            .Outputs.Where(output => output.OnlyAfterStep is not null)
            .ToLookup(output => output.View.Slot, output => output.OnlyAfterStep);
        if (wanted.Count == 0)
        {
            return found;
        }

        foreach (var (step, written) in run.Recording.Writes())
        {
            foreach (int? due in wanted[written.View.Slot].Where(due => step <= due))
            {
                found[(due!.Value, written.View.Slot)] = written;
            }
        }

        return found;
    }

    /// <summary>The bits of a register that are no part of the variable are cleared.</summary>
    private static RegisterContent Typed(Variable output, RegisterContent written)
    {
        var view = output.View;
        if (view.Kind == RegisterKind.P)
        {
            return written;
        }

        int own = view.IsScalable ? written.Bits.Length : view.Lanes * view.LaneBytes;
        var bits = new byte[view.IsScalable ? own : view.Bytes(VectorLengths.Smallest)];
        written.Bits.AsSpan(0, own).CopyTo(bits);
        bool hasSameLanes = written.View.LaneBytes == view.LaneBytes || view.Lanes == 1;
        return new(view, bits, output.ElementType)
        {
            SaturatedLanes = hasSameLanes ? written.SaturatedLanes : ValueList<int>.None,
        };
    }
}
