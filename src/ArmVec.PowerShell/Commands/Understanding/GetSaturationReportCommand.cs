namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.Get, "SaturationReport", DefaultParameterSetName = InstructionSet)]
[OutputType(
    typeof(SaturationRow),
    typeof(LineSaturationRow),
    typeof(TraceRow),
    typeof(SourcedTraceRow),
    typeof(WrapRow)
)]
public sealed class GetSaturationReportCommand : RunCmdlet
{
    private IRunReport report = null!;
    private bool lacksSources;
    private ArmProgram? source;
    private BatchFeed? feed;
    private bool registerHasData;

    [Parameter(Position = 0, ParameterSetName = InstructionSet)]
    [ArgumentCompleter(typeof(InstructionCompleter))]
    public override PSObject[]? Instruction { get; set; }

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    [Parameter]
    public SwitchParameter Raw { get; set; }

    [Parameter]
    public SwitchParameter Wrapping { get; set; }

    private protected override void Begin()
    {
        if (VectorLength?.Distinct().Count() > 1)
        {
            throw Refusal.InvalidValue(OneLengthAttribute.Problem);
        }

        Action<TraceRow>? detail = Detailed ? WriteLane : null;
        report = Wrapping ? new WrapReport(detail) : new SaturationReport(detail) { SkipsCallRows = Detailed };

        // 'Get-SaturationReport $result' binds the result to the first parameter.
        if (Instruction is [{ BaseObject: ArmVec.Register or BatchResult or CallResult }, ..] results)
        {
            Instruction = null;
            Array.ForEach(results, AddResult);
        }
        else if (!HasSource && !HasInput)
        {
            throw Refusal.InvalidValue(
                "There is nothing to report on. "
                    + "Pipe in results of Invoke-ArmInstruction or Invoke-ArmBatch, or give -Instruction."
            );
        }

        base.Begin();
    }

    private protected override void Start(ArmProgram program)
    {
        source = program;
        feed = new(this, program, Raw, RunBatch);
        registerHasData = Unwrap.Items(Register).Any(IsData);
        if (!registerHasData)
        {
            base.Start(program);
        }
        else if (!HasInput)
        {
            feed.Run(null);
        }
    }

    private protected override void Process()
    {
        if (feed is not null && HasInput)
        {
            Attempt(Take, InputObject);
        }

        if (!HasSource && InputObject is not null)
        {
            Attempt(() => Array.ForEach(Unwrap.Items(InputObject), AddResult), InputObject);
        }
    }

    private protected override void End()
    {
        base.End();
        feed?.Flush();
        if (!Detailed)
        {
            IEnumerable<object> rows = report is WrapReport wraps ? wraps.Rows : ((SaturationReport)report).Rows;
            WriteObject(rows, enumerateCollection: true);
        }
    }

    private protected override void RunAlone(ArmProgram program, List<RegisterValue> values) =>
        report.AddProgram(program, values, Options);

    private protected override void Handle(RunResult result) => report.Add(result);

    private void WriteLane(TraceRow row)
    {
        if (row is SourcedTraceRow sourced && !sourced.HasSources() && !lacksSources)
        {
            lacksSources = true;
            Warn(
                "The sources of some lanes are not followed: the call is too long, or it has read FPSR. "
                    + "Call it on a part of the data."
            );
        }

        WriteObject(row);
    }

    private bool IsData(object? item) => SampleData.Is(item, source!, Options.VectorLength);

    private void Take()
    {
        if (registerHasData || IsData(InputObject))
        {
            feed!.Add(InputObject);
        }
        else
        {
            base.Process();
        }
    }

    private void RunBatch(List<BatchData> data, List<RegisterValue> constants)
    {
        if (State is not null)
        {
            throw Refusal.InvalidValue("An array or a file runs as a batch, which has no state. Leave out -State.");
        }

        var options = new BatchOptions
        {
            VectorLength = Options.VectorLength,
            DiscardOutput = true,
            Warn = Warn,
        };
        AddBatch(source!.RunBatch(data, constants, options, Progress));
    }

    private void AddResult(object? item)
    {
        object? result = Unwrap.Base(item);
        if (result is BatchResult batch)
        {
            AddBatch(batch);
        }
        else if (result is CallResult call)
        {
            report.AddCall(call, Progress);
        }
        else if (result is not Register register || !report.TryAdd(register))
        {
            throw Refusal.InvalidValue(
                "This is not a result of Invoke-ArmInstruction or Invoke-ArmBatch from this PowerShell "
                    + "process, so there is no run to report on. "
                    + "To run registers through a sequence, give -Instruction."
            );
        }
    }

    private void AddBatch(BatchResult batch)
    {
        if (!report.AddBatch(batch, Progress))
        {
            string loss = Wrapping
                ? "its wraps may be missing or wrong."
                : "the report has its counts but no BitsNeeded, and -Detailed may be wrong.";
            Warn($"The batch's data has changed or gone since it ran, so {loss}");
        }
    }
}
