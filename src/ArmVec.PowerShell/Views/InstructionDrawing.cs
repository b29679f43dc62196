using ArmVec.Analysis;
using ArmVec.Execution;
using ArmVec.InstructionSet;

namespace ArmVec.PowerShell;

/// <summary>An instruction's bits and lanes, drawn in text.</summary>
public sealed class InstructionDrawing
{
    private readonly LaneMap? map;

    internal InstructionDrawing(Instruction instruction, LaneMap? map)
    {
        Instruction = instruction;
        this.map = map;
    }

    public Instruction Instruction { get; }

    /// <summary>The drawing without colour.</summary>
    public string Text => string.Join(Environment.NewLine, Lines(Palette.Plain).Select(line => line.TrimEnd()));

    public override string ToString() => Text;

    /// <summary>Each step without values.</summary>
    internal static IEnumerable<InstructionDrawing> OfRoutes(ArmProgram program, int? vectorLength)
    {
        var sequence = program.Sequence;
        int length = vectorLength ?? sequence.SmallestVectorLength;
        sequence.EnsureLength(length);
        LaneMap? RouteOf(Step step) => step.Form.IsModeSwitch ? null : new(step.Names, step.WiringAt(length), []);

        return sequence.Steps.Select(step => new InstructionDrawing(step.Instruction, RouteOf(step)));
    }

    internal static IEnumerable<InstructionDrawing> OfRun(RunResult result) => Of(result.Recording);

    /// <summary>Null for a register that is no result of a run.</summary>
    internal static IEnumerable<InstructionDrawing>? OfOrigin(Register register) =>
        register.Origin is { } run ? Of(run) : null;

    internal IEnumerable<string> Lines(Palette palette) =>
        [
            palette.Accent(Instruction.Text),
            .. TextLayout.Wrap("", $"{FormSummary.Of(Instruction.Form)} ({Instruction.Feature})"),
            .. TextLayout.Wrap("", FormFormula.Of(Instruction.Form)),
            "",
            .. EncodingDrawing.Lines(Instruction, palette),
            .. map is null ? [] : new LaneDrawing(map, palette).Lines().Prepend(""),
        ];

    private static IEnumerable<InstructionDrawing> Of(IRecording run)
    {
        foreach (var (step, lanes) in run.Replay())
        {
            yield return new(step.Instruction, new(step.Names, lanes[0].Wiring, lanes));
        }
    }
}
