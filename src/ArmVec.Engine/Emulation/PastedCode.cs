using ArmVec.Assembly;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Linking;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>
/// Code with loads, stores or branches that is no function: it runs from its first line until it passes its last, or
/// returns.
/// </summary>
internal sealed class PastedCode
{
    private readonly Image image;
    private readonly ulong entry;
    private readonly ulong end;
    private readonly Section code;
    private readonly Signature? signature;
    private readonly StepNames[] names;

    public PastedCode(List<Statement> statements, Signature? signature)
    {
        this.signature = signature;
        var source = new SourceModule(file: null);
        statements.ForEach(source.Add);
        var module = source.Finish();
        if (module.Sections.Find(section => section.IsCode && section.Lines.Count > 0) is not { } first)
        {
            throw new ArmVecException(
                ErrorId.InvalidAssembly,
                "The instructions are in a section for data. Put .text before them."
            );
        }

        code = first;
        image = ProvidedSymbols.With([module]).Link(new(".", code, 0));
        ulong start = (ulong)image.StartOf(code);
        entry = start + (ulong)code.Lines[0].Offset;

        // A label after the last instruction starts its data.
        var trailing = module.Symbols.Values.Where(symbol =>
            symbol.Section == code && symbol.Value > code.Lines[^1].Offset
        );
        end = start + (ulong)trailing.Select(symbol => symbol.Value).Append(code.Bytes.Count).Min();
        Instructions = [.. image.InstructionsOf(code)];
        names = [.. statements.Select(statement => statement.Names).OfType<StepNames>()];
    }

    public Instruction[] Instructions { get; }

    /// <inheritdoc cref="Sequence.InputFormats"/>
    public FloatFormat?[] InputFormats =>
        field ??= signature?.Declared(FloatDataflow.InputFormats(Instructions))
            ?? FloatDataflow.InputFormats(Instructions);

    /// <summary>The code as steps that each run once, for a question about all inputs.</summary>
    /// <exception cref="ArmVecException">
    /// It branches, or has an instruction that such a question cannot follow.
    /// </exception>
    public Sequence ToSequence()
    {
        var line = new StraightLine(image, code, names);
        return new(line.Steps(entry, end), [], signature) { Image = image };
    }

    public Run Execute(List<RegisterValue> values, RunSettings settings, Progress? progress)
    {
        var data = new GuestData();
        return (settings with { Formats = InputFormats }).OnMachine(Instructions, values, data, (machine, file) =>
        {
            if (settings.State is null)
            {
                RunSettings.FillPredicates(Instructions, file);
            }

            var call = new GuestCall(image, entry, machine.Settings, file, data)
            {
                Streaming = machine.Streaming,
                HasState = settings.State is not null,
                SwitchesMode = settings.State is not null,
                Stops = [end],
                Names = names,
                MaxSteps = settings.StepLimit(machine.Settings, Limits.PastedSteps),
            };
            return Execute(call, settings.KeepsArrays, progress);
        });
    }

    private (Run, RegisterFile, bool) Execute(GuestCall call, bool keepsArrays, Progress? progress)
    {
        using var run = new WatchedRun(call);
        var processor = run.Processor;
        while (processor.Upcoming(progress) is { } step)
        {
            if (step is { Executions: 0, Instruction: not null } && !call.HasState)
            {
                EnsureSources(step, run);
            }

            run.Execute(step);
        }

        if (!keepsArrays)
        {
            call.Data.CopyBack(processor.Memory);
        }

        var recording = new FinishedCall(call, processor);
        return (new(recording, run.Results, processor.Cpu.StatusValue), run.Final(), processor.Cpu.Streaming);
    }

    private void EnsureSources(CompiledStep step, WatchedRun run)
    {
        var sources = Dataflow.Reads(step.Instruction!).Where(use => use.Role == Role.Source);
        foreach (var view in sources.Select(use => use.View).Where(view => !run.HasValue(view.Slot)))
        {
            string example = Vocabulary.Current.RegisterValue(view.Bare, "1");
            string problem = $"reads {view.Bare}, which has no value. Give it one, as in {example}.";
            throw StepCompiler.Placed(image, step.Address, new(ErrorId.MissingRegister, problem));
        }
    }
}
