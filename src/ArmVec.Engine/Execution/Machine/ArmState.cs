using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>A machine whose registers last from run to run. A run that fails leaves it as it was.</summary>
public sealed class ArmState
{
    private readonly Lock gate = new();
    private RegisterFile file;

    /// <summary>Makes a machine whose registers are all zero.</summary>
    /// <param name="settings">Its features, vector lengths and trap controls; null for the defaults.</param>
    /// <param name="streaming">Whether it starts in streaming mode.</param>
    /// <exception cref="ArmVecException">It is to start in streaming mode, but lacks SME.</exception>
    public ArmState(MachineSettings? settings = null, bool streaming = false)
    {
        Settings = settings ?? new();
        if (streaming && !Settings.Has(Feature.SME))
        {
            var words = Vocabulary.Current;
            throw new ArmVecException(
                ErrorId.FeatureNotImplemented,
                $"Streaming mode needs SME. Add SME to {words.Features}, or leave out {words.Streaming}."
            );
        }

        Streaming = streaming;
        file = new(Settings.LengthIn(streaming));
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

    /// <summary>FPSR's exception bits. They stay set until they are cleared here.</summary>
    public FloatExceptions Exceptions
    {
        get => file.Exceptions;
        set
        {
            lock (gate)
            {
                file.Exceptions = StatusRegister.ExceptionsIn((ulong)value);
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
    public ValueList<Register> Registers
    {
        get
        {
            var stored = Enumerable.Range(0, Slot.Count).Select(slot => file[slot]).OfType<RegisterContent>();
            var notZero = stored.Where(register => register.Bits.AsSpan().ContainsAnyExcept((byte)0));
            return new([.. notZero.Select(register => Read(register.View))]);
        }
    }

    internal MachineSettings Settings { get; }

    /// <summary>The mode, the vector length in force and QC.</summary>
    public override string ToString()
    {
        string mode = Streaming ? "streaming" : "non-streaming";
        return $"{mode}, {file.VectorLength} bits, QC {(QC ? 1 : 0)}";
    }

    /// <summary>Reads a register.</summary>
    /// <param name="name">Its name. Without a lane size, it is read as it was last written, or else in bytes.</param>
    /// <returns>The register as it now is.</returns>
    /// <exception cref="ArmVecException">The name is no register's.</exception>
    public Register Read(string name) => Read(RegisterName.Parse(name));

    /// <summary>Sets registers. If one of them is refused, none is set.</summary>
    /// <param name="values">The registers. A list without a lane size takes that of the value that it replaces.</param>
    /// <exception cref="ArmVecException">A value does not fit, or nothing gives its lanes a size.</exception>
    public void Write(params IEnumerable<RegisterValue> values)
    {
        lock (gate)
        {
            file = Loaded(null, RegisterValue.Listed(values), warn: null);
        }
    }

    /// <summary>Copies the machine, for a run that is to leave this one as it is.</summary>
    /// <returns>A machine with the same settings, mode and registers.</returns>
    public ArmState Copy() => new(Settings, Streaming) { file = file.Clone() };

    internal Register Read(RegisterName name)
    {
        var current = file;
        current.EnsureKnown(name.Slot);
        var view = name.LaneBytes == 0 ? AsLastWritten(name, current[name.Slot]?.View) : name;
        return new(current.Read(view)) { QC = current.QC, Exceptions = current.Exceptions };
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
        ulong carriedStatus,
        Action<string>? warn
    )
    {
        lock (gate)
        {
            if (Check(sequence).FirstOrDefault() is { } finding)
            {
                throw finding.ToException();
            }

            sequence.EnsureRunnable();
            EnsureLength(vectorLength);
            var initial = Loaded(sequence, values, warn);
            WarnOfStoredIntegers(sequence, values, warn);
            initial.Status |= carriedStatus;

            var machine = new MachineRun(sequence, Settings, initial, Streaming, warn);
            var first = sequence.Steps[0];
            if (machine.ChangesMode(first) && values.Exists(value => value.Name.Slot < Slot.FirstGeneral))
            {
                warn?.Invoke(
                    $"{first.Instruction.Mnemonic} zeroes every Z and P register, the given ones too. "
                        + "Switch mode in a call of its own, then give the values."
                );
            }

            var run = machine.Execute();
            file = machine.File.Clone();
            Streaming = machine.Streaming;
            return run;
        }
    }

    /// <summary>Gives work a copy of the registers, and takes the registers and the mode that it returns.</summary>
    internal T Change<T>(int? vectorLength, Func<RegisterFile, (T Result, RegisterFile Final, bool Streaming)> work)
    {
        lock (gate)
        {
            EnsureLength(vectorLength);
            var outcome = work(file.Clone());
            file = outcome.Final;
            Streaming = outcome.Streaming;
            return outcome.Result;
        }
    }

    private static RegisterName AsLastWritten(RegisterName name, RegisterName? last) =>
        last?.Kind == name.Kind ? last.Value : name with { LaneBytes = last?.LaneBytes ?? 1 };

    private void WarnOfStoredIntegers(Sequence sequence, List<RegisterValue> given, Action<string>? warn)
    {
        var stored = sequence.Usage.Inputs.Where(input => !given.Exists(value => value.Name.Slot == input.Slot));
        foreach (var input in stored)
        {
            bool hasIntegers =
                file[input.Slot] is { IsFromIntegers: true } own && own.Bits.AsSpan().ContainsAnyExcept((byte)0);
            if (hasIntegers && sequence.InputFormats[input.Slot] is { } format)
            {
                warn?.Invoke(FloatDoubts.OfIntegers(input.View, format));
            }
        }
    }

    private void EnsureLength(int? asked)
    {
        if (asked is not null && asked != file.VectorLength)
        {
            throw new ArmVecException(
                ErrorId.VectorLengthMismatch,
                $"{Prose.Capitalise(Vocabulary.Current.VectorLength)} is {asked} bits, "
                    + $"but the state has {file.VectorLength}. Leave it out, or make a state of that length."
            );
        }
    }

    /// <summary>A copy of the registers with the values in it. In a run, one that nothing reads is no error.</summary>
    private RegisterFile Loaded(Sequence? sequence, List<RegisterValue> values, Action<string>? warn)
    {
        InputBinder.AgreedLength(values, file.VectorLength, "the state");
        var loaded = file.Clone();
        foreach (var value in values)
        {
            if (InputBinder.TryLoad(loaded, sequence, value, warn))
            {
                continue;
            }

            string problem =
                $"Nothing says how large the lanes of {value.Name} are, so it was not stored. "
                + $"Put the size in its name, as in '{value.Name}.h'.";
            if (sequence is null)
            {
                throw ArmVecException.InvalidValue(problem);
            }

            warn?.Invoke(problem);
        }

        return loaded;
    }
}
