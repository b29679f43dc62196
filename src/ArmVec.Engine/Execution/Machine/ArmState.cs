namespace ArmVec;

/// <summary>A machine whose registers last from run to run. A run that fails leaves it as it was.</summary>
public sealed class ArmState
{
    private readonly Lock gate = new();
    private RegisterFile file;

    internal ArmState(MachineSettings settings, bool streaming)
    {
        if (streaming && !settings.Has(Feature.SME))
        {
            throw new ArmVecException(
                ErrorId.FeatureNotImplemented,
                "Streaming mode needs SME. Add SME to -Feature, or leave out -Streaming."
            );
        }

        Settings = settings;
        Streaming = streaming;
        file = new(settings.LengthIn(streaming));
    }

    /// <summary>The vector length outside streaming mode, in bits.</summary>
    public int VectorLength => Settings.VectorLength;

    /// <summary>The vector length in streaming mode, in bits.</summary>
    public int StreamingVectorLength => Settings.StreamingVectorLength;

    /// <summary>PSTATE.SM, which SMSTART and SMSTOP change.</summary>
    public bool Streaming { get; private set; }

    /// <summary>FPSR.QC. It stays set until it is cleared here.</summary>
    public bool QC
    {
        get => file.QC;
        set
        {
            lock (gate)
            {
                file.QC = value;
            }
        }
    }

    /// <summary>The machine's features, with those that they imply.</summary>
    public ValueList<Feature> Features => new([.. Enum.GetValues<Feature>().Where(Settings.Has)]);

    /// <summary>The exception level that instructions run at.</summary>
    public int ExceptionLevel => Settings.ExceptionLevel;

    /// <summary>CPACR_EL1.</summary>
    public ulong CpacrEl1 => Settings.CpacrEl1;

    /// <summary>CPTR_EL2, in its layout for HCR_EL2.E2H = 0.</summary>
    public ulong CptrEl2 => Settings.CptrEl2;

    /// <summary>CPTR_EL3.</summary>
    public ulong CptrEl3 => Settings.CptrEl3;

    /// <summary>The registers that are not zero, each as it was last written.</summary>
    public ValueList<Register> Registers =>
        new([
            .. Enumerable
                .Range(0, Slot.Count)
                .Select(slot => file[slot])
                .OfType<Register>()
                .Where(register => register.Bits.AsSpan().ContainsAnyExcept((byte)0))
                .Select(register => Read(register.View)),
        ]);

    internal MachineSettings Settings { get; }

    /// <summary>The mode, the vector length in force and QC.</summary>
    public override string ToString() =>
        $"{(Streaming ? "streaming" : "non-streaming")}, {file.VectorLength} bits, QC {(QC ? 1 : 0)}";

    /// <summary>A name without a lane size reads the register as it was last written, or else in bytes.</summary>
    internal Register Read(RegisterName name)
    {
        var current = file;
        var last = current[name.Slot]?.View;
        var view =
            name.LaneBytes != 0 ? name
            : last?.Kind == name.Kind ? last.Value
            : name with { LaneBytes = last?.LaneBytes ?? 1 };
        return new(view, current.Read(view).Bits, current.IsSigned(view.Slot)) { QC = current.QC };
    }

    internal ArmState Copy() => new(Settings, Streaming) { file = file.Clone() };

    internal void Write(List<RegisterValue> values)
    {
        lock (gate)
        {
            file = Loaded(null, values, null, null);
        }
    }

    internal List<SequenceFinding> Check(Sequence sequence) =>
        [
            .. sequence
                .PrefixFindings.Concat(AccessRules.Check(sequence, Settings, Streaming))
                .OrderBy(finding => finding.Step),
        ];

    /// <summary>Loads the values and runs the sequence.</summary>
    internal Run Execute(
        Sequence sequence,
        List<RegisterValue> values,
        int? vectorLength,
        bool carriedQC,
        Action<string> warn
    )
    {
        lock (gate)
        {
            if (Check(sequence) is [var first, ..])
            {
                throw first.ToException();
            }

            sequence.EnsureRunnable();
            var current = Loaded(sequence, values, vectorLength, warn);
            current.QC |= carriedQC;
            var stretches = new List<Stretch>();
            var run = new Run(sequence, stretches);
            bool streaming = Streaming;
            int start = 0;
            for (int end = 0; end <= sequence.Steps.Length; end++)
            {
                bool switches =
                    end < sequence.Steps.Length
                    && sequence.Steps[end].Form.IsModeSwitch
                    && sequence.Steps[end].Form.EntersStreaming != streaming;
                if (end > start && (switches || end == sequence.Steps.Length))
                {
                    stretches.Add(new(sequence.Steps[start..end], current));
                    current = RunStretch(run, stretches[^1], warn);
                }

                if (switches)
                {
                    if (end == 0 && values.Exists(value => value.Name.Slot < Slot.FirstGeneral))
                    {
                        warn(
                            $"{sequence.Steps[0].Instruction.Mnemonic} zeroes every Z and P register, "
                                + "the given ones too. Switch mode in a call of its own, then give the values."
                        );
                    }

                    streaming = !streaming;
                    start = end + 1;
                    current = AfterModeSwitch(current, Settings.LengthIn(streaming));
                }
            }

            run.Results = [.. sequence.Usage.Outputs.Select(view => Result(current, view, run))];
            foreach (var view in sequence.Usage.Overwritten)
            {
                current[view.Slot] = null;
            }

            file = current.Clone();
            Streaming = streaming;
            return run;
        }
    }

    /// <summary>A change of mode zeroes Z and P and sets FPSR to 0x0800009f, which has QC set.</summary>
    private static RegisterFile AfterModeSwitch(RegisterFile before, int vectorLength)
    {
        var after = new RegisterFile(vectorLength) { QC = true };
        for (int slot = Slot.FirstGeneral; slot < Slot.Count; slot++)
        {
            after[slot] = before[slot];
        }

        return after;
    }

    private static Register Result(RegisterFile final, RegisterName view, Run run) =>
        new(view, final.Read(view).Bits, final.IsSigned(view.Slot))
        {
            QC = final.QC,
            Origin = run,
            SaturatedLanes = final[view.Slot]?.SaturatedLanes ?? ValueList<int>.None,
        };

    private static RegisterFile RunStretch(Run run, Stretch stretch, Action<string> warn)
    {
        var (steps, initial) = stretch;
        bool whole = steps.Length == run.Sequence.Steps.Length;
        var runner = whole ? run.Sequence.RentRunner(initial.VectorLength) : new(steps, initial.VectorLength);
        foreach (int slot in runner.InputSlots.Where(slot => initial[slot] is null))
        {
            if (run.Sequence.Usage.InputOf(slot) is { LoadedBy: not null } input)
            {
                throw InputBinder.Missing(input);
            }

            if (Slot.Name(slot) is { Kind: RegisterKind.P } predicate)
            {
                warn(
                    $"{predicate} has never been written in this state and mode, "
                        + $"so it is all false and no lane is active. Set it first, as with 'ptrue {predicate}.b'."
                );
            }
        }

        runner.Execute(initial);
        var final = initial.Clone();
        final.QC |= runner.SetsQC;
        Array.ForEach(runner.Results(runner.Written, initial, origin: null), final.Write);
        if (whole)
        {
            run.Sequence.Return(runner);
        }

        return final;
    }

    private RegisterFile Loaded(Sequence? sequence, List<RegisterValue> values, int? vectorLength, Action<string>? warn)
    {
        if (vectorLength is { } asked && asked != file.VectorLength)
        {
            throw new ArmVecException(
                ErrorId.VectorLengthMismatch,
                $"-VectorLength is {asked} bits, but the state has {file.VectorLength}. "
                    + "Leave it out, or make a state of that length."
            );
        }

        InputBinder.ChooseLength([], values, file.VectorLength, "the state");
        var loaded = file.Clone();
        InputBinder.LoadInto(loaded, sequence, values, keepUnread: true, warn);
        return loaded;
    }
}
