using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Linking;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Calls a function as AAPCS64 does, and checks that it keeps what it must.</summary>
internal sealed class FunctionCall(Image image, ObjectSymbol entry, RunSettings settings)
{
    private const int ArgumentRegisters = 8;

    // What a callee-saved register holds when nobody gave it a value. Zero would hide a function that clears it.
    private const ulong Untouched = 0x5a5a_a5a5_5a5a_a500;

    public static readonly int[] CalleeSaved =
    [
        .. Enumerable.Range(19, 11).Select(Slot.General),
        .. Enumerable.Range(8, 8),
    ];

    public ulong? StopAt { get; init; }

    public bool JoinsAtOnce { get; init; }

    public (FinishedCall Call, ArmState State, ulong X0) Run(
        IReadOnlyList<object?> arguments,
        List<RegisterValue> values,
        Progress? progress
    )
    {
        ArmState state = null!;
        var (finished, x0) = settings.OnMachine(
            image.InstructionsOf(entry.Section!, entry.Value),
            values,
            (machine, file, data) =>
            {
                state = machine;
                Pass(arguments, values, file, data);
                int[] marked = settings.State is null ? Array.FindAll(CalleeSaved, slot => file[slot] is null) : [];
                Array.ForEach(marked, slot => file.Write(Whole(slot, Untouched + (ulong)slot)));

                // A state still has the return address of its last call, or whatever that left there.
                file[Slot.General(GeneralWord.LinkRegister)] = null;
                file[Slot.StackPointer] = null;
                var call = new GuestCall(
                    image,
                    (ulong)(image.StartOf(entry.Section!) + entry.Value),
                    machine.Settings,
                    file,
                    data
                )
                {
                    Streaming = machine.Streaming,
                    HasState = settings.State is not null,
                    StopAt = StopAt ?? GuestCall.ReturnAddress,
                    JoinsAtOnce = JoinsAtOnce,
                    MaxSteps = settings.StepLimit(machine.Settings, Limits.FunctionSteps),
                };
                return Execute(call, marked, progress);
            }
        );
        return (finished, state, x0);
    }

    private static RegisterContent Whole(int slot, ulong value)
    {
        var name = Slot.Name(slot);
        var view = new RegisterName(name.Kind == RegisterKind.X ? RegisterKind.X : RegisterKind.V, name.Number, 8, 1);
        return new(view, BitConverter.GetBytes(value), signed: true);
    }

    private static ulong LowBits(RegisterFile file, int slot) => BitConverter.ToUInt64(file.Read(slot));

    private static void Pass(
        IReadOnlyList<object?> arguments,
        List<RegisterValue> values,
        RegisterFile file,
        GuestData data
    )
    {
        if (values.Exists(value => value.Name.Slot == Slot.StackPointer))
        {
            throw ArmVecException.InvalidValue("A call has a stack of its own, so sp takes no value. Leave it out.");
        }

        foreach (var (index, argument) in arguments.Index())
        {
            if (index >= ArgumentRegisters)
            {
                data.Stacked.AddRange(BitConverter.GetBytes(data.ValueOf(argument, $"argument {index + 1}")));
                continue;
            }

            if (values.Exists(value => value.Name.Slot == Slot.General(index)))
            {
                throw ArmVecException.InvalidValue(
                    $"Argument {index + 1} goes in x{index}, which was given a value too. Leave one of them out."
                );
            }

            file.Write(Whole(Slot.General(index), data.ValueOf(argument, $"argument {index + 1} (x{index})")));
        }

        data.Stacked.AddRange(new byte[data.Stacked.Count % 16]);
        if (data.Stacked.Count > Limits.StackBytes / 2)
        {
            throw Limits.Exceeded(
                Invariant($"{arguments.Count:N0} arguments do not fit on the stack. ")
                    + Invariant($"To pass a list by address, give it {Vocabulary.Current.TypedArray}.")
            );
        }
    }

    private unsafe ((FinishedCall, ulong), RegisterFile, bool) Execute(GuestCall call, int[] marked, Progress? progress)
    {
        using var processor = new Processor(call);
        processor.RunToEnd(progress);

        var cpu = processor.Cpu;
        var views = LastViews(processor);
        var final = FinalRegisters.Of(
            processor,
            slot => views.TryGetValue(slot, out var view) ? view : call.Initial[slot]?.View,
            call.Initial.IsSigned
        );
        int[] changed = Array.FindAll(CalleeSaved, slot => LowBits(final, slot) != LowBits(call.Initial, slot));
        if (processor.HasReturned)
        {
            WarnOfChanges(changed, (long)(*cpu.StackPointer - processor.Memory.StackPointer));
        }

        foreach (int slot in marked.Except(changed).Append(Slot.General(GeneralWord.LinkRegister)))
        {
            final[slot] = null;
        }

        if (!settings.KeepsArrays)
        {
            call.Data.CopyBack(processor.Memory);
        }

        return ((new(call, processor), cpu.X[0]), final, cpu.Streaming);
    }

    /// <summary>Of the instructions that ran, the last in the code to write a register says how it is shown.</summary>
    private static Dictionary<int, RegisterName> LastViews(Processor processor)
    {
        var views = new Dictionary<int, RegisterName>();
        foreach (var view in processor.Reached.OrderBy(step => step.Address).SelectMany(step => step.Writes))
        {
            views[view.Slot] = view;
        }

        return views;
    }

    private void WarnOfChanges(int[] changed, long stackGrowth)
    {
        string name = Prose.Quote(entry.Name);
        if (changed.Length > 0)
        {
            var registers = changed.Select(slot => slot < Slot.FirstPredicate ? $"d{slot}" : Slot.Name(slot).Bare);
            settings.Warn?.Invoke(
                $"{name} changed {Prose.List(registers, "and")}, which its caller expects it to keep. "
                    + "Save and restore what it uses of x19 to x29 and d8 to d15."
            );
        }

        if (stackGrowth != 0)
        {
            string direction = stackGrowth < 0 ? "lower" : "higher";
            settings.Warn?.Invoke(
                $"{name} left SP {Prose.Count(Math.Abs(stackGrowth), "byte")} {direction} than it found it."
            );
        }

        if (StopAt is not null)
        {
            settings.Warn?.Invoke($"{name} returned without reaching the place to stop at.");
        }
    }
}
