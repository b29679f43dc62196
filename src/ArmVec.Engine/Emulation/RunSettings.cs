using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>How machine code is to be run, and the binding of a caller's values to the machine.</summary>
internal sealed record RunSettings(ArmState? State, int? VectorLength, long? MaxSteps, Action<string>? Warn)
{
    /// <summary>The bits of FPSR that are set at the start.</summary>
    public ulong Status { get; init; }

    /// <summary>By slot, how registers are read as floating-point numbers; null to let the code show it.</summary>
    public FloatFormat?[]? Formats { get; init; }

    /// <summary>The arrays are left as they were, for a run that only explains.</summary>
    public bool KeepsArrays { get; init; }

    /// <summary>
    /// Steps on long vectors are slower, so by default fewer are allowed, and an endless loop still ends in seconds.
    /// </summary>
    public long StepLimit(MachineSettings machine, long usual)
    {
        const int LongestAtFullLimit = 256;
        int longest = Math.Max(machine.VectorLength, machine.StreamingVectorLength);
        return MaxSteps ?? (usual * LongestAtFullLimit / Math.Max(LongestAtFullLimit, longest));
    }

    /// <summary>Runs code from its first values to its last. A state takes those only if it succeeds.</summary>
    /// <param name="instructions">The code, whose first use of a register gives a list its lane size.</param>
    /// <param name="values">The registers that were given.</param>
    /// <param name="data">Gets the arrays among them.</param>
    /// <param name="run">Returns its result, the final registers and the final mode.</param>
    public T OnMachine<T>(
        IEnumerable<Instruction> instructions,
        List<RegisterValue> values,
        GuestData data,
        Func<ArmState, RegisterFile, (T Result, RegisterFile Final, bool Streaming)> run
    )
    {
        var views = values.ConvertAll(value => ViewOf(instructions, value));
        var machine = State ?? new(new() { VectorLength = ChooseLength(values, views) });
        return machine.Change(State is null ? null : VectorLength, file =>
        {
            InputBinder.AgreedLength(values, file.VectorLength, "the state");
            values.ForEach(value =>
                data.Survey(value.Lanes is [var only] ? only : null, $"the array in {value.Name.Bare}")
            );
            bool hasVectors = values.Exists(value => value.Name.Slot < Slot.FirstPredicate);
            var formats = Formats ?? (hasVectors ? FloatDataflow.InputFormats(instructions) : null);
            foreach (var (value, view) in values.Zip(views))
            {
                file.Write(data.Bind(value, view, file.VectorLength, view.Bare, formats?[view.Slot], Warn));
            }

            // Which registers a run will read is not known in advance.
            for (int slot = 0; slot < Slot.Count; slot++)
            {
                file.EnsureKnown(slot);
            }

            file.Status |= Status;
            return run(machine, file);
        });
    }

    /// <summary>A governing predicate without a value is all true, as in straight code.</summary>
    public static void FillPredicates(IEnumerable<Instruction> instructions, RegisterFile file)
    {
        var governing = instructions.SelectMany(Dataflow.Reads).Where(use => use.Role == Role.Predicate);

        foreach (var predicate in governing.Select(use => use.View))
        {
            file[predicate.Slot] ??= InputBinder.AllTrue(predicate.WholeIn(1), file.VectorLength);
        }
    }

    /// <summary>
    /// The name with the lane size of the code's first use, if it has none of its own and there is one.
    /// </summary>
    public static RegisterName Resolve(IEnumerable<Instruction> instructions, RegisterName name)
    {
        if (name.LaneBytes != 0)
        {
            return name;
        }

        var uses = instructions.SelectMany(instruction => instruction.ReadViews.Concat(instruction.WrittenViews));
        var use = uses.FirstOrDefault(view => view.Slot == name.Slot && view.LaneBytes is > 0 and <= 8, name);
        return name with { Kind = use.Kind == RegisterKind.Z ? RegisterKind.Z : name.Kind, LaneBytes = use.LaneBytes };
    }

    private static RegisterName ViewOf(IEnumerable<Instruction> instructions, RegisterValue value)
    {
        var view = Resolve(instructions, value.Name);
        if (view.LaneBytes == 0 && !value.IsSizeless)
        {
            throw ArmVecException.InvalidValue(
                $"Nothing says how large the lanes of {view} are. Put the size in its name, as in '{view}.h'."
            );
        }

        return view.LaneBytes == 0 ? view with { LaneBytes = 1 } : view;
    }

    private int ChooseLength(List<RegisterValue> values, List<RegisterName> views)
    {
        var needed = values.Zip(views, (value, view) => value.SmallestLength(view)).Append(VectorLengths.Smallest);
        return InputBinder.AgreedLength(values, VectorLength, Vocabulary.Current.VectorLength) ?? needed.Max();
    }
}
