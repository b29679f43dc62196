using ArmVec.Assembly;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>
/// Gives the lanes that a source leaves open a free input to hold, so that a comparison cannot rely on them. Fillers
/// are
/// numbered from the end, and so two sides whose last results are open in the same lanes agree there.
/// </summary>
internal sealed class OpenLaneFillers
{
    private readonly Sequence code;
    private readonly List<Variable> fillers = [];

    private OpenLaneFillers(Sequence code) => this.code = code;

    /// <summary>The same code where it leaves no lane open that could be seen.</summary>
    /// <exception cref="ArmVecException">No register is left for a filler.</exception>
    public static Sequence Fill(Sequence code) => new OpenLaneFillers(code).Filled();

    public static bool AreSeenIn(Sequence code) => new OpenLaneFillers(code).Seen().Any();

    private static bool Writes(Step step, int slot) =>
        Array.Exists(Dataflow.Writes(step.Instruction), view => view.Slot == slot);

    /// <summary>Its active lanes come from the same lanes alone, and its others are open too, or not stored.</summary>
    private static bool Hides(Step reader, RegisterName open, int predicate)
    {
        if (reader.General is { } word)
        {
            var store = reader.Stores ? new Transfer(word, VectorLengths.Smallest) : null;
            return store?.Governing?.Number == predicate && store.LaneBytes == open.LaneBytes;
        }

        return reader.Names?.Open?.Predicate == predicate
            && reader.Form.Shape is { Terms: Terms.One } shape
            && shape.Inputs.All(input => input.Route == Route.Same)
            && reader.Destination[0].LaneBytes == open.LaneBytes;
    }

    private IEnumerable<Step> Seen() =>
        code.Steps.Where(step => step.Names?.Open is not null && !IsAllActive(step) && CanBeSeen(step));

    private Sequence Filled()
    {
        var fills = Seen().Reverse().ToDictionary(step => step, FillOf);
        if (fills.Count == 0)
        {
            return code;
        }

        var steps = new List<Step>();
        foreach (var step in code.Steps)
        {
            steps.Add(
                new(steps.Count + 1, step.Instruction)
                {
                    Place = step.Place,
                    Address = step.Address,
                    Names = step.Names,
                    Skipped = step.Skipped,
                }
            );
            if (fills.TryGetValue(step, out var fill))
            {
                steps.Add(new(steps.Count + 1, fill) { Place = step.Place, Names = step.Names! with { Open = null } });
            }
        }

        var signature = code.Signature! with { Inputs = [.. code.Signature.Inputs, .. fillers] };
        return new([.. steps], code.Trailing, signature) { Image = code.Image, Skips = code.Skips };
    }

    private Instruction FillOf(Step step)
    {
        var open = step.Destination[0];
        var filler = open with { Number = SpareNumber(open.Kind, step) };
        var kind = open.Kind == RegisterKind.P ? VariableKind.Predicate : VariableKind.Vector;
        fillers.Add(new($"open#{fillers.Count + 1}", kind, filler, step.Names!.Signed ?? true) { IsFiller = true });
        string copy =
            open.Kind == RegisterKind.P
                ? $"mov p{open.Number}.b, p{filler.Number}.b"
                : $"mov z{open.Number}.d, z{filler.Number}.d";
        string text = step.Names.Open!.Predicate is { } predicate
            ? $"sel {open}, p{predicate}, {open}, {filler}"
            : copy;
        return new CodeReader(new(), new()).Read(text, default).Covered!;
    }

    private int SpareNumber(RegisterKind kind, Step step)
    {
        bool IsSpare(int slot) =>
            code.Usage.InputOf(slot) is null
            && code.Usage.WritersOf(slot).Count == 0
            && !fillers.Exists(filler => filler.View.Slot == slot)
            && !code.Skips.Lines.Exists(line => line.Code.Writes.Contains(slot));
        int number = Enumerable
            .Range(0, kind.Count())
            .LastOrDefault(candidate => IsSpare(Slot.Of(kind, candidate)), -1);
        if (number < 0)
        {
            throw Limits.Exceeded(
                $"More intrinsics leave lanes open than a comparison has registers for, as at {step}. "
                    + "Use the forms that end in _m or _z, or svptrue."
            );
        }

        return number;
    }

    private bool IsAllActive(Step step)
    {
        if (step.Names!.Open!.Predicate is not { } predicate)
        {
            return false;
        }

        var writer = code
            .Usage.WritersOf(Slot.Of(RegisterKind.P, predicate))
            .FindLast(earlier => earlier.Index < step.Index);
        return writer is { HasLanes: true, Form.Arithmetic.Operation: Operation.InPattern }
            && writer.Instruction.Text.EndsWith($"{writer.Destination[0]}", StringComparison.Ordinal)
            && writer.Destination[0].LaneBytes <= step.Destination[0].LaneBytes;
    }

    private bool CanBeSeen(Step step)
    {
        var open = step.Destination[0];
        int? predicate = step.Names!.Open!.Predicate;
        foreach (var later in code.Steps.Skip(step.Number))
        {
            bool reads = Dataflow.Reads(later.Instruction).Exists(use => use.View.Slot == open.Slot);
            if (reads && (predicate is null || !Hides(later, open, predicate.Value)))
            {
                return true;
            }

            if (Writes(later, open.Slot))
            {
                return false;
            }

            predicate = Writes(later, Slot.Of(RegisterKind.P, predicate ?? 0)) ? null : predicate;
        }

        var variables = code.Signature!.Results.Concat(code.Signature.Outputs);
        return variables.Any(variable => variable.OnlyAfterStep is null && variable.View.Slot == open.Slot);
    }
}
