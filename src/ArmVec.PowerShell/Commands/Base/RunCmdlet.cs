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

    /// <summary>The cmdlets that only explain a run work on a copy of the state.</summary>
    private protected virtual bool ChangesState => false;

    private protected override void Begin()
    {
        CheckedLength(VectorLength);
        State = ChangesState ? State : State?.Copy();
        if (!HasSource)
        {
            return;
        }

        var sequence = Assemble();
        var constants = ReadRegisters(sequence);
        if (sequence.Usage.Overwritten is [_, ..] lost)
        {
            Warn(
                $"Skipped code overwrites {Prose.List(lost.Select(view => view.Bare), "and")} after the last instruction that writes it, so there is no result for it."
            );
        }

        if (!HasInput)
        {
            RunAlone(sequence, constants);
            return;
        }

        sequence.EnsureRunnable();

        // A bad -Register ends the call here, and is not blamed on each piped set.
        InputBinder.Load(sequence, constants, VectorLength, warn: null);
        sets = new(sequence, constants, makeSet => Attempt(
                () =>
                {
                    var set = makeSet();
                    WarnOfLiterals(set.Values, sequence);
                    Handle(Execute(sequence, set));
                },
                InputObject
            ));
    }

    private protected override void Process()
    {
        if (sets is not null)
        {
            Attempt(() => sets.Add(InputObject), InputObject);
        }
    }

    private protected override void End() => sets?.Flush();

    /// <summary>What to do when nothing is piped.</summary>
    private protected virtual void RunAlone(Sequence sequence, List<RegisterValue> values) =>
        Handle(Execute(sequence, new(values, QC: false)));

    private protected abstract void Handle(Run run);

    private Run Execute(Sequence sequence, RegisterSet set)
    {
        if (State is not null)
        {
            return State.Execute(sequence, set.Values, VectorLength, set.QC, Warn);
        }

        sequence.EnsureRunnable();
        var file = InputBinder.Bind(sequence, set.Values, VectorLength, Warn);
        file.QC = set.QC;
        return Run.Execute(sequence, file);
    }
}
