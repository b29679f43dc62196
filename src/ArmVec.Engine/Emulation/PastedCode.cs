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
    private readonly Instruction[] lowered;

    public PastedCode(List<Statement> statements)
    {
        var source = new SourceModule(file: null);
        statements.ForEach(source.Add);
        var module = source.Finish();
        if (module.Sections.Find(section => section.IsCode && section.Lines.Count > 0) is not { } code)
        {
            throw new ArmVecException(
                ErrorId.InvalidAssembly,
                "The instructions are in a section for data. Put .text before them."
            );
        }

        image = new Linker(Linker.WithNeeded([module], [ProvidedFunctions.StackGuard()])).Link();
        ulong start = (ulong)image.StartOf(code);
        entry = start + (ulong)code.Lines[0].Offset;

        // A label after the last instruction starts its data.
        var trailing = module.Symbols.Values.Where(symbol =>
            symbol.Section == code && symbol.Value > code.Lines[^1].Offset
        );
        end = start + (ulong)trailing.Select(symbol => symbol.Value).Append(code.Bytes.Count).Min();
        Instructions = [.. image.InstructionsOf(code)];
        lowered =
        [
            .. statements
                .Select(statement => statement.Covered)
                .OfType<Instruction>()
                .Where(instruction => instruction.Variables is not null),
        ];
    }

    public Instruction[] Instructions { get; }

    public Run Execute(List<RegisterValue> values, RunSettings settings, Progress? progress) =>
        settings.OnMachine(Instructions, values, (machine, file, data) =>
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
                StopAt = end,
                Lowered = lowered,
                MaxSteps = settings.StepLimit(machine.Settings, Limits.PastedSteps),
            };
            return Execute(call, settings.KeepsArrays, progress);
        });

    private static IEnumerable<RegisterName> Required(Instruction instruction)
    {
        if (instruction.General is not { } word)
        {
            return Dataflow.Reads(instruction).Where(use => use.Role == Role.Source).Select(use => use.View);
        }

        // Saving a register that the caller owns needs no value for it, and neither does filling part of one.
        bool savesOnStack =
            word.Row.Effect is MemoryEffect { IsLoad: false } && word.General('n') == RegisterName.StackPointer;
        var excused = word.RegistersOf('g').ToList();
        excused.AddRange(
            savesOnStack || word.Row.Effect is MemoryEffect { IsLoad: true }
                ? [.. word.RegistersOf('t'), .. word.RegistersOf('u')]
                : []
        );
        excused.AddRange(word.Row.Effect is MoveEffect ? word.RegistersOf('d') : []);
        bool isPrefetch = word.Row.Effect is NoEffect;
        return word.Reads()
            .Where(view =>
                !isPrefetch && !excused.Contains(view) && view.Slot != Slot.General(GeneralWord.LinkRegister)
            );
    }

    private (Run, RegisterFile, bool) Execute(GuestCall call, bool keepsArrays, Progress? progress)
    {
        using var run = new WatchedRun(call);
        var processor = run.Processor;
        for (long turn = 1; processor.Upcoming() is { } step; turn++)
        {
            if (step is { Executions: 0, Instruction: not null } && !call.HasState)
            {
                EnsureSources(step, run);
            }

            run.Execute(step);
            if (turn % Processor.StepsPerReport == 0)
            {
                progress?.Invoke(-1);
            }
        }

        if (!keepsArrays)
        {
            call.Data.CopyBack(processor.Memory);
        }

        var recording = new FinishedCall(call, processor);
        return (new(recording, run.Results, processor.Cpu.QC), run.Final(), processor.Cpu.Streaming);
    }

    private void EnsureSources(CompiledStep step, WatchedRun run)
    {
        foreach (
            var view in Required(step.Instruction!)
                .Where(view => view.Slot is not (Slot.Zero or Slot.StackPointer) && !run.HasValue(view.Slot))
        )
        {
            string example = Vocabulary.Current.RegisterValue(view.Bare, "1");
            string problem = $"reads {view.Bare}, which has no value. Give it one, as in {example}.";
            throw StepCompiler.Placed(image, step.Address, new(ErrorId.MissingRegister, problem));
        }
    }
}
