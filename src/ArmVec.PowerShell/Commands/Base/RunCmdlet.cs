namespace ArmVec.PowerShell;

/// <summary>A cmdlet that runs a sequence once, or once for each set of piped registers.</summary>
public abstract class RunCmdlet : RegisterCmdlet
{
    private RegisterSets? sets;

    private protected RunCmdlet() { }

    [Parameter]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    public int? VectorLength { get; set; }

    [Parameter]
    public ArmState? State { get; set; }

    [Parameter]
    public long? MaxSteps { get; set; }

    private protected RunOptions Options { get; private set; } = null!;

    /// <summary>The cmdlets that only explain a run work on a copy of the state, and of any arrays.</summary>
    private protected virtual bool ChangesState => false;

    private protected override void Begin()
    {
        Options = new()
        {
            VectorLength = VectorLength,
            State = ChangesState ? State : State?.Copy(),
            Warn = Warn,
            MaxSteps = MaxSteps,
            KeepArrays = !ChangesState,
        };
        if (!HasSource)
        {
            return;
        }

        var program = Assemble();
        var constants = ReadRegisters(program);
        WarnOfUnknownResults(program);
        if (!HasInput)
        {
            RunAlone(program, constants);
            return;
        }

        // A bad -Register ends the call here, and is not blamed on each piped set.
        program.Validate(constants, VectorLength);
        sets = new(program, constants, makeSet => Attempt(() => RunPiped(program, makeSet()), InputObject));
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
        Handle(program.Run(values, Options, Progress));

    private protected abstract void Handle(RunResult result);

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

    private void RunPiped(ArmProgram program, RegisterSet set)
    {
        WarnOfLiterals(set.Values, program);
        Handle(program.Run(set.Values, Options with { QC = set.QC }, Progress));
    }
}
