namespace ArmVec.PowerShell;

/// <summary>A cmdlet that runs a sequence at each vector length, once or for each set of piped registers.</summary>
public abstract class RunCmdlet : RegisterCmdlet
{
    private RegisterSets? sets;
    private RunOptions[] lengths = [];

    private protected RunCmdlet() { }

    [Parameter]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    public int[]? VectorLength { get; set; }

    [Parameter]
    public ArmState? State { get; set; }

    [Parameter]
    public long? MaxSteps { get; set; }

    /// <summary>For the length that is being run.</summary>
    private protected RunOptions Options { get; private set; } = null!;

    /// <summary>The cmdlets that only explain a run work on a copy of the state, and of any arrays.</summary>
    private protected virtual bool ChangesState => false;

    private protected override void Begin()
    {
        lengths = VectorLength is null
            ? [OptionsAt(null)]
            : Array.ConvertAll(NumberArgument.VectorLengths(VectorLength), OptionsAt);
        Options = lengths[0];
        if (lengths.Length > 1 && State is not null)
        {
            throw Refusal.InvalidValue("A state has one vector length. Leave out -State to run at several.");
        }

        if (HasSource)
        {
            Start(Assemble());
        }
    }

    private protected virtual void Start(ArmProgram program)
    {
        var constants = ReadRegisters(program);
        WarnOfUnknownResults(program);
        if (HasInput)
        {
            AwaitSets(program, constants);
            return;
        }

        AtEachLength(() => RunAlone(program, constants));
    }

    private protected override void Process()
    {
        if (sets is not null)
        {
            WarnOfShortHex([InputObject]);
            Attempt(() => sets.Add(InputObject), InputObject);
        }
    }

    private protected override void End() => sets?.Flush();

    /// <summary>What to do when nothing is piped.</summary>
    private protected virtual void RunAlone(ArmProgram program, List<RegisterValue> values) =>
        Handle(program.Run(values, Options, program.IsStraight ? null : Progress));

    private protected abstract void Handle(RunResult result);

    private protected void AtEachLength(Action run)
    {
        foreach (var options in lengths)
        {
            Options = options;
            run();
        }
    }

    /// <summary>Where there are several lengths, each result is marked with its own.</summary>
    private protected void WriteResults(IEnumerable<object> results)
    {
        foreach (object result in results)
        {
            WriteObject(lengths.Length == 1 ? result : LengthMark.Put(result, Options.VectorLength));
        }
    }

    private RunOptions OptionsAt(int? vectorLength) =>
        new()
        {
            VectorLength = vectorLength,
            State = ChangesState ? State : State?.Copy(),
            Warn = Warn,
            MaxSteps = MaxSteps,
            KeepArrays = !ChangesState,
        };

    private void WarnOfUnknownResults(ArmProgram program)
    {
        if (program.UnknownResults is [_, ..] lost)
        {
            Warn(
                $"Skipped code overwrites {Phrases.List(lost.Select(name => name.Bare))} after the last "
                    + "instruction that writes it, so there is no result for it."
            );
        }
    }

    private void AwaitSets(ArmProgram program, List<RegisterValue> constants)
    {
        // A bad -Register ends the call here, and is not blamed on each piped set.
        AtEachLength(() => program.Validate(constants, Options.VectorLength));
        sets = new(program, constants, makeSet => Attempt(() => RunPiped(program, makeSet()), InputObject));
    }

    private void RunPiped(ArmProgram program, RegisterSet set)
    {
        WarnOfLiterals(set.Values, program);
        AtEachLength(() =>
            Handle(program.Run(set.Values, Options with { QC = set.QC, Exceptions = set.Exceptions }, Progress))
        );
    }
}
