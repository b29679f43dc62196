using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>Runs a sequence on a machine's registers, a stretch at a time between its changes of mode.</summary>
internal sealed class MachineRun(
    Sequence sequence,
    MachineSettings settings,
    RegisterFile initial,
    bool streaming,
    Action<string>? warn
)
{
    private readonly List<Stretch> stretches = [];

    public RegisterFile File { get; private set; } = initial;

    public bool Streaming { get; private set; } = streaming;

    public bool ChangesMode(Step step) => step.Form.IsModeSwitch && step.Form.EntersStreaming != Streaming;

    public Run Execute()
    {
        int start = 0;
        foreach (var step in sequence.Steps)
        {
            if (ChangesMode(step))
            {
                RunStretch(sequence.Steps[start..step.Index]);
                SwitchMode();
                start = step.Index + 1;
            }
        }

        RunStretch(sequence.Steps[start..]);

        RegisterContent[] results = [.. sequence.Usage.Outputs.Select(Result)];
        if (sequence.Usage.Skipped is { } skipped)
        {
            ForgetSkipped(skipped);
        }

        return new(new Recording(sequence, stretches), results, File.Status);
    }

    private void ForgetSkipped(SkippedLines skipped)
    {
        File = File.Clone();
        foreach (int slot in Slot.All)
        {
            bool wasWritten = sequence.Usage.Overwritten.Exists(view => view.Slot == slot);
            if (
                skipped.WriterOf(slot) is { } writer
                && (wasWritten || File[slot] is null || !skipped.KeepsGivenValue(slot))
            )
            {
                File.Forget(slot, writer.ToString());
            }
        }
    }

    private void RunStretch(Step[] steps)
    {
        if (steps.Length == 0)
        {
            return;
        }

        var before = File;
        stretches.Add(new(steps, before));
        var pool = steps.Length == sequence.Steps.Length ? RunnerPool.Of(sequence) : null;
        var runner = pool?.Rent(before.VectorLength) ?? new(steps, before.VectorLength);
        foreach (int slot in runner.InputSlots.Where(slot => before[slot] is null))
        {
            CheckUnwritten(slot);
        }

        runner.Execute(before);
        File = before.Clone();
        File.Status |= runner.Status;
        Array.ForEach(runner.Results(runner.Written, before), File.Write);
        pool?.Return(runner);
    }

    private void CheckUnwritten(int slot)
    {
        if (sequence.Usage.InputOf(slot) is { LoadedBy: not null } input)
        {
            throw InputBinder.Missing(input);
        }

        File.EnsureKnown(slot);
        if (Slot.IsPredicate(slot))
        {
            var predicate = Slot.Name(slot);
            warn?.Invoke(
                $"{predicate} has never been written in this state and mode, "
                    + $"so it is all false and no lane is active. Set it first, as with 'ptrue {predicate}.b'."
            );
        }
    }

    /// <summary>A change of mode zeroes Z and P and sets FPSR to 0x0800009f, which has QC set.</summary>
    private void SwitchMode()
    {
        Streaming = !Streaming;
        var after = new RegisterFile(settings.LengthIn(Streaming)) { Status = StatusRegister.Bits };
        for (int slot = Slot.FirstGeneral; slot < Slot.Count; slot++)
        {
            after[slot] = File[slot];
        }

        after.ForgetAs(File, Slot.FirstGeneral);
        File = after;
    }

    private RegisterContent Result(RegisterName view) =>
        new(view, File.Read(view).Bits, File.TypeOf(view.Slot))
        {
            SaturatedLanes = File[view.Slot]?.SaturatedLanes ?? ValueList<int>.None,
        };
}
