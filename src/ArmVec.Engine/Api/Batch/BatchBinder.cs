using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>Matches a batch's data and constants to the registers that a sequence reads.</summary>
internal static class BatchBinder
{
    public static BatchJob Bind(
        Sequence sequence,
        IEnumerable<BatchData> data,
        List<RegisterValue> constants,
        BatchOptions options,
        Progress? progress
    )
    {
        // The first stream sets the length of a pass, so the order is the sequence's and not the caller's.
        int Position(RegisterName name) => sequence.Usage.Inputs.FindIndex(input => input.Slot == name.Slot);

        var streams = Place(sequence, [.. data], constants);
        var columns = new List<BatchColumn>();
        foreach (var (name, lanes) in streams.Values.OrderBy(stream => Position(stream.Name)))
        {
            if (BatchPlan.StreamView(sequence, name) is { } view)
            {
                columns.Add(
                    lanes.ToColumn(view, sequence.FormatOf(view), SignWatch.For(sequence, view, options.Warn), progress)
                );
            }
            else
            {
                options.Warn?.Invoke(InputBinder.UnreadWarning(sequence, name));
            }
        }

        var inForce = constants
            .Where(value => !streams.ContainsKey(value.Name.Slot))
            .OrderBy(value => Position(value.Name));
        var file = InputBinder.Load(sequence, [.. inForce], options.VectorLength, options.Warn);
        RegisterName? output = options.OutputRegister is null ? null : sequence.ResultNamed(options.OutputRegister);
        return new(sequence, [.. columns], file, output);
    }

    /// <summary>The data by slot. Later data for a register replaces earlier.</summary>
    private static OrderedDictionary<int, (RegisterName Name, BatchData Lanes)> Place(
        Sequence sequence,
        BatchData[] data,
        List<RegisterValue> constants
    )
    {
        var streams = new OrderedDictionary<int, (RegisterName, BatchData)>();
        bool IsOpen(SequenceInput input) =>
            input.Role == Role.Source
            && !streams.ContainsKey(input.Slot)
            && !constants.Exists(value => value.Name.Slot == input.Slot);

        RegisterName FirstOpen()
        {
            if (sequence.Usage.Inputs.Find(IsOpen) is not { } source)
            {
                throw ArmVecException.InvalidValue(Vocabulary.Current.NoOpenSource);
            }

            return Slot.Name(source.Slot);
        }

        foreach (var lanes in data.OrderBy(lanes => lanes.Name is null))
        {
            var name = lanes.Name ?? FirstOpen();
            name.EnsureNumbered();
            streams[name.Slot] = (name, lanes);
        }

        return streams;
    }
}
