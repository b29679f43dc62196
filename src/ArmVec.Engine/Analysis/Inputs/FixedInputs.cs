using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Binds the values that a caller gave to the inputs of a question.</summary>
internal static class FixedInputs
{
    /// <summary>Each value at its input's home. The arrays among them go into <paramref name="data"/>.</summary>
    public static RegisterFile Bind(
        Sequence[] sequences,
        InputJoin join,
        List<RegisterValue> values,
        int? vectorLength,
        GuestData data,
        Action<string>? warn
    )
    {
        var constants = new RegisterFile(ChooseLength(sequences, join, values, vectorLength));
        foreach (var sequence in sequences)
        {
            sequence.EnsureRunnable();
            sequence.EnsureLength(constants.VectorLength);
        }

        bool takesArrays = !Array.TrueForAll(sequences, sequence => sequence.IsVector);
        foreach (var value in values)
        {
            if (value.Name.Slot == Slot.Fpcr && Array.Exists(sequences, sequence => sequence.ComputesFloats))
            {
                constants.Write(value.Build(RegisterName.Fpcr, constants.VectorLength));
                continue;
            }

            if (join.AtHome(value.Name.Slot) is not { } input)
            {
                warn?.Invoke(InputBinder.UnreadWarning(value.Name, [.. join.Inputs.Select(read => read.Name)]));
                continue;
            }

            WarnOfTwoSizes(input, value.Name, "value", value.IsSizeless ? null : warn);
            var view = ViewsOf(input, value.Name)[0];
            var format = FormatOf(sequences, input);
            constants.Write(
                takesArrays
                    ? data.Bind(value, view, constants.VectorLength, input.Name, format, warn)
                    : value.Build(view, constants.VectorLength, format, warn)
            );
        }

        foreach (var input in join.Inputs.Where(input => !input.IsRead))
        {
            constants[input.Home] ??= InputBinder.AllTrue(input.View, constants.VectorLength);
        }

        return constants;
    }

    /// <summary>How the first side that reads an input as floating-point numbers does so.</summary>
    public static FloatFormat? FormatOf(Sequence[] sequences, JoinedInput input) =>
        sequences
            .Select((sequence, side) => input.BySide[side] is { } use ? sequence.InputFormats[use.Slot] : null)
            .FirstOrDefault(format => format is not null);

    public static void WarnOfTwoSizes(JoinedInput input, RegisterName key, string given, Action<string>? warn)
    {
        if (ViewsOf(input, key) is [var first, var second] && first.LaneBytes != second.LaneBytes)
        {
            warn?.Invoke(
                $"The sequences read {input.Name} in {first.LaneBits}-bit and in {second.LaneBits}-bit lanes, "
                    + $"and its {given} was taken as the first. To choose, put the size in its key."
            );
        }
    }

    /// <summary>How each side that has an input would read a list under a key.</summary>
    private static RegisterName[] ViewsOf(JoinedInput? input, RegisterName key) =>
        [.. input?.Uses.Select(use => InputBinder.Arranged(key, input.AtHome(use.View))) ?? []];

    private static int ChooseLength(Sequence[] sequences, InputJoin join, List<RegisterValue> values, int? asked)
    {
        var holding = values.SelectMany(value =>
            ViewsOf(join.AtHome(value.Name.Slot), value.Name).Select(value.SmallestLength)
        );
        var needed = sequences.Select(sequence => sequence.SmallestVectorLength).Concat(holding);
        return InputBinder.AgreedLength(values, asked, Vocabulary.Current.VectorLength) ?? needed.Max();
    }
}
