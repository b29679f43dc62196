using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Linking;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>A call that has succeeded.</summary>
/// <param name="Program">The program that its function belongs to.</param>
/// <param name="Entry">That function.</param>
/// <param name="Finished">What is kept of its run.</param>
/// <param name="State">The machine afterwards.</param>
/// <param name="Final">That machine's registers, as this call left them.</param>
internal sealed record CallOutcome(
    LoadedProgram Program,
    ObjectSymbol Entry,
    FinishedCall Finished,
    ArmState State,
    RegisterFile Final
);

/// <summary>Calls a function as AAPCS64 does, and checks that it keeps what it must.</summary>
internal sealed class FunctionCall(LoadedProgram program, ObjectSymbol entry, RunSettings settings)
{
    // What a callee-saved register holds when nobody gave it a value. Zero would hide a function that clears it.
    private const ulong Untouched = 0x5a5a_a5a5_5a5a_a500;

    public static readonly int[] CalleeSaved =
    [
        .. Enumerable.Range(19, 11).Select(Slot.General),
        .. Enumerable.Range(8, 8),
    ];

    private static readonly RegisterContent[] Markers = Array.ConvertAll(CalleeSaved, slot =>
        Whole(slot, Untouched + (ulong)slot)
    );

    public ObjectSymbol Entry => entry;

    public FunctionType? Prototype { get; init; }

    /// <summary>A call of the same program, whose data this one starts from.</summary>
    public FinishedCall? After { get; init; }

    public string? StopAt { get; init; }

    public bool JoinsAtOnce { get; init; }

    public CallOutcome Run(object?[] arguments, List<RegisterValue> values, Progress? progress)
    {
        var data = new GuestData();
        if (After is not null)
        {
            data.Follow(After.Call.Data, After.DataLeft);
        }

        return Start(arguments, values, data, progress, (call, machine, _) =>
        {
            data.AddHeldArrays();
            var (finished, final, streaming) = Execute(call, progress);
            return (new CallOutcome(program, entry, finished, machine, final), final, streaming);
        });
    }

    /// <summary>
    /// All that the call would start from, and where its arguments lie. Nothing runs but constructors.
    /// </summary>
    public (GuestCall Call, List<ArgumentPlace> Places) Plan(object?[] arguments, GuestData data, Progress? progress) =>
        Start(arguments, [], data, progress, (call, _, placement) =>
            ((call, placement.Places), call.Initial, call.Streaming)
        );

    private static RegisterContent Whole(int slot, ulong value)
    {
        var name = Slot.Name(slot);
        var view = new RegisterName(name.Kind == RegisterKind.X ? RegisterKind.X : RegisterKind.V, name.Number, 8, 1);
        return new(view, BitConverter.GetBytes(value), signed: true);
    }

    private static ulong LowBits(RegisterFile file, int slot)
    {
        var stored = file.Stored(slot);
        return BitConverter.ToUInt64(stored.Length >= sizeof(ulong) ? stored : file.Read(slot));
    }

    /// <summary>Of the instructions that ran, the last in the code to write a register says how it is shown.</summary>
    private static RegisterName?[] LastViews(Processor processor)
    {
        var views = new RegisterName?[Slot.Count];
        ulong[] writers = new ulong[Slot.Count];
        foreach (var step in processor.Reached)
        {
            foreach (var view in step.Writes)
            {
                if (step.Address >= writers[view.Slot])
                {
                    views[view.Slot] = view;
                    writers[view.Slot] = step.Address;
                }
            }
        }

        return views;
    }

    private T Start<T>(
        object?[] arguments,
        List<RegisterValue> values,
        GuestData data,
        Progress? progress,
        Func<GuestCall, ArmState, ArgumentPlacement, (T Result, RegisterFile Final, bool Streaming)> run
    )
    {
        if (values.Exists(value => value.Name.Slot == Slot.StackPointer))
        {
            throw ArmVecException.InvalidValue("A call has a stack of its own, so sp takes no value. Leave it out.");
        }

        var image = LinkWithSymbols(arguments);
        var placement = new ArgumentPlacement(arguments, Prototype, entry.Platform, values);
        WarnOfSizes(placement);
        placement.Survey(data);
        return settings.OnMachine(
            image.InstructionsOf(entry.Section!, entry.Value),
            placement.Values,
            data,
            (machine, file) =>
            {
                placement.Write(file, data);
                return run(Prepare(image, machine, file, data, progress), machine, placement);
            }
        );
    }

    /// <summary>Links the function, and puts an address in place of each argument that names a symbol.</summary>
    private Image LinkWithSymbols(object?[] arguments)
    {
        var image = program.Modules.Link(entry, After?.Call.Image);
        for (int index = 0; index < arguments.Length; index++)
        {
            bool takesAddress =
                Prototype?.Parameters.ElementAtOrDefault(index)?.Type.Kind is null or PassedKind.Pointer;
            if (takesAddress && arguments[index] is string name && !LaneValue.TryRead(name, out _))
            {
                var symbol = SymbolNamed(name, index + 1);
                image = program.Modules.Link(symbol, image);
                var linked = symbol.IsWeak ? image.Globals.Find(symbol.Name, symbol.Platform) : null;
                arguments[index] = new SymbolAddress(image.AddressOf(linked ?? symbol));
            }
        }

        return image;
    }

    private ObjectSymbol SymbolNamed(string name, int number)
    {
        if (program.Finder.Symbol(name, entry.Section!.Module) is not { } symbol)
        {
            bool mayBeSymbol = name is [not (>= '0' and <= '9' or '-' or '+'), ..] && !name.Contains(' ');
            throw new ArmVecException(
                mayBeSymbol ? ErrorId.UnknownSymbol : ErrorId.InvalidValue,
                $"Argument {number} is {Prose.Quote(name)}, which is neither a whole number nor a symbol of the files. "
                    + "Text is passed as an array of bytes."
            );
        }

        return symbol;
    }

    private void WarnOfSizes(ArgumentPlacement placement)
    {
        if (placement.GuessesSizes)
        {
            settings.Warn?.Invoke(
                "Apple's systems pack the arguments on the stack, so each was taken to have the size of its type here: "
                    + $"4 bytes for a plain number. {Vocabulary.Current.Prototype} gives the true sizes."
            );
        }
    }

    private GuestCall Prepare(Image image, ArmState machine, RegisterFile file, GuestData data, Progress? progress)
    {
        foreach (var marker in settings.State is null ? Markers : [])
        {
            file[marker.View.Slot] ??= marker;
        }

        // A state still has the return address of its last call, or whatever that left there.
        file[Slot.General(GeneralWord.LinkRegister)] = null;
        file[Slot.StackPointer] = null;
        var constructed = After is null
            ? program.DataAtStart(image, machine.Settings, progress)
            : new(image, After.DataLeft, machine.Settings, progress);
        if (
            After is not null
            && image.Segments.Skip(After.DataLeft.Length).Any(segment => segment.Constructors is not [])
        )
        {
            settings.Warn?.Invoke(
                "This call needs more of a library than the earlier one did, and the constructors of that part have "
                    + "only run now, on the data that it left. Give those members as objects to have them run first."
            );
        }

        constructed.Warnings.ForEach(warning => settings.Warn?.Invoke(warning));
        return new(image, image.AddressOf(entry), machine.Settings, file, data)
        {
            Streaming = machine.Streaming,
            HasState = settings.State is not null,
            Stops = StopAt is null ? [] : NamedPlaces.Find(image, entry, StopAt, "stop at"),
            ProgramData = constructed.Segments,
            JoinsAtOnce = JoinsAtOnce,
            MaxSteps = settings.StepLimit(machine.Settings, Limits.FunctionSteps),
        };
    }

    private (FinishedCall, RegisterFile, bool) Execute(GuestCall call, Progress? progress)
    {
        var processor = program.Start(entry, call);
        try
        {
            processor.RunToEnd(progress);
            var final = Finish(call, processor);
            if (!settings.KeepsArrays)
            {
                call.Data.CopyBack(processor.Memory);
            }

            return (new(call, processor), final, processor.Cpu.Streaming);
        }
        finally
        {
            program.End(entry, processor);
        }
    }

    /// <summary>The registers at the end, without the markers that are still there.</summary>
    private unsafe RegisterFile Finish(GuestCall call, Processor processor)
    {
        var views = LastViews(processor);
        var final = FinalRegisters.Of(processor, slot => views[slot] ?? call.Initial[slot]?.View, call.Initial.TypeOf);
        int[] changed = Array.FindAll(CalleeSaved, slot => LowBits(final, slot) != LowBits(call.Initial, slot));
        WarnOfMissing(call.Image, processor);
        if (processor.HasReturned)
        {
            WarnOfChanges(changed, (long)(*processor.Cpu.StackPointer - processor.Memory.StackPointer));
        }

        foreach (var marker in Markers)
        {
            int slot = marker.View.Slot;
            if (call.Initial[slot] == marker && !changed.Contains(slot))
            {
                final[slot] = null;
            }
        }

        final[Slot.General(GeneralWord.LinkRegister)] = null;
        return final;
    }

    private void WarnOfMissing(Image image, Processor processor)
    {
        if (image.MissingUses.Count == 0)
        {
            return;
        }

        var names = processor.Reached.Select(step => MissingAddresses.TakenBy(image, step)).OfType<string>();
        foreach (string name in names.Distinct())
        {
            settings.Warn?.Invoke(
                $"The code takes the address of {Prose.Quote(name)}, which no file defines, "
                    + "so what it computes from that means nothing. Give the file that does."
            );
        }
    }

    private void WarnOfChanges(int[] changed, long stackGrowth)
    {
        string name = Prose.Quote(entry.PlainName);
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
