using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Says what a question starts from, from the very inputs that its searches and proofs are given.</summary>
internal sealed class InputAssumptions(InputSet set)
{
    private const int MostLanesShown = 8;
    private const int MostLinesShown = 40;

    public IEnumerable<Assumption> All() =>
        [
            .. set.Reads.Select(Of),
            .. NameAssumptions.Of(set),
            .. Caveats(),
            .. Conditions(),
            .. Memory(),
            .. Stack(),
            .. Labels(),
            .. Hints(),
            .. Length(),
            .. Control(),
            .. set.Sides.SelectMany(PassedOver),
        ];

    private static string Lanes(RegisterName view) =>
        view switch
        {
            { Kind: RegisterKind.Nzcv } => "as four flags",
            { Kind: RegisterKind.P } => $"as a predicate for {8 * view.LaneBytes}-bit lanes",
            { Lanes: 1 } => $"as one {view.LaneBits}-bit number",
            _ => $"in {view.LaneBits}-bit lanes",
        };

    private static string ValueOf(RegisterContent constant)
    {
        string[] lanes = [.. new Register(constant).Lanes.Cast<object>().Select(lane => Invariant($"{lane}"))];
        string more = lanes.Length > MostLanesShown ? " and so on" : "";
        return lanes.Distinct().Count() == 1 ? lanes[0] : string.Join(' ', lanes.Take(MostLanesShown)) + more;
    }

    private Assumption[] Control()
    {
        string control = set.Space.Constants.Control.ToString();
        return set.Sides.Any(side => side.ComputesFloats) ? [new($"FPCR starts as {control}.", $"fpcr {control}")] : [];
    }

    private Assumption Of(RegisterName read)
    {
        var input = set.Join.AtHome(read.Slot)!;
        string subject = input.Name + Remarks(input);
        if (set.Pointers.ContainsKey(read.Slot))
        {
            return new(
                $"{subject} points into the array that was given, which starts at a multiple of 4 GiB.",
                $"{input.Name} given memory"
            );
        }

        if (set.Space.Memory.Behind(read.Slot) is not null)
        {
            return new($"{subject} is a pointer, and the memory behind it is free.", $"{input.Name} free memory");
        }

        var constant = set.Space.Constants[read.Slot];
        var view = constant?.View ?? read;
        string sign = set.IsSigned(view) ? ", signed" : ", unsigned";
        string lanes = view.LaneBits >= 8 && view.Kind != RegisterKind.Nzcv ? Lanes(view) + sign : Lanes(view);
        string name = view.Kind == RegisterKind.Nzcv ? input.Name : $"{input.Name} ({8 * view.LaneBytes}-bit)";
        if (constant is not null)
        {
            return new($"{subject} is fixed at {ValueOf(constant)}, {lanes}.", $"{name} fixed");
        }

        return set.RangeOf(read) is { } range
            ? new($"{subject} is limited to {range.Values}, {lanes}.", $"{name} in {range.Values}")
            : new($"{subject} is free, {lanes}.", $"{name} free");
    }

    private string Remarks(JoinedInput input)
    {
        if (input.Variable is { IsFiller: true })
        {
            return ", which stands for lanes that ACLE leaves open,";
        }

        List<string> remarks = [];
        remarks.AddRange(
            input.Typed is { IsInferred: true } inferred ? [$"undeclared, and taken as {inferred.Type}"] : []
        );
        remarks.AddRange(input.Uses.Any(use => use.LoadedBy is not null) ? ["in place of a skipped load"] : []);
        int reader = Array.FindIndex(input.BySide, use => use is not null);
        remarks.AddRange(input.Uses.Count() < set.Sides.Length ? [$"read only by {SideName(reader)}"] : []);
        return remarks.Count == 0 ? "" : $" ({string.Join("; ", remarks)})";
    }

    private IEnumerable<Assumption> Caveats()
    {
        var caveats = set.Sides.SelectMany(side => side.Signature?.Caveats ?? []).Distinct();
        return caveats
            .Where(caveat => set.Sides.Length == 1 || !caveat.IsForRanges)
            .Select(caveat => new Assumption(caveat.Sentence) { Warns = caveat.Warns });
    }

    private IEnumerable<Assumption> Conditions() =>
        set.Conditions.Length == 0 ? [] : [new($"The source takes {Prose.List(set.Conditions, "and")}.")];

    private IEnumerable<Assumption> Memory()
    {
        string[] pointers =
        [
            .. set.Space.Memory.Areas.Where(area => area.Pointer is not null).Select(area => area.Name),
        ];
        if (pointers.Length > 1)
        {
            yield return new($"The memory behind {Prose.List(pointers, "and")} does not overlap.", "no overlap");
        }
    }

    private IEnumerable<Assumption> Stack() =>
        set.Join.AtHome(Slot.StackPointer) is null
            ? []
            : [new("sp is a multiple of 16, and what is stored below its last value is no result.")];

    private IEnumerable<Assumption> Labels() =>
        set.Sides.Any(side => side.Image is { UsesLabels: true })
            ? [new("Each side's labels are its own, and lie where ArmVec links them.")]
            : [];

    private IEnumerable<Assumption> Hints() =>
        set.Sides.Any(side => Array.Exists(side.Steps, step => step.General?.Row.Effect is NoEffect))
            ? [new("Hints and prefetches do nothing, as on a machine without pointer authentication.")]
            : [];

    private IEnumerable<Assumption> Length() =>
        Array.TrueForAll(set.Sides, side => side.IsAdvSimd)
            ? []
            : [new($"The vector length is {set.Space.VectorLength} bits.")];

    private IEnumerable<Assumption> PassedOver(Sequence sequence, int side)
    {
        var lines = sequence.Skips.Lines;
        string subject = Prose.Capitalise(SideName(side));
        if (lines.Count > 0)
        {
            string more = lines.Count > MostLinesShown ? $"; and {lines.Count - MostLinesShown} more" : "";
            string listed = string.Join("; ", lines.Take(MostLinesShown).Select(line => line.Code));
            yield return new(
                $"{subject} runs once from top to bottom, without these skipped lines: {listed}{more}.",
                $"{SideName(side)} skips {Prose.Count(lines.Count, "line")}"
            );
        }

        if (Array.Find(sequence.Steps, step => step is { General: null, Form.IsModeSwitch: true }) is { } change)
        {
            string sentence =
                $"{subject} is taken not to change mode at {change}. "
                + "On a machine, that clears every vector and predicate register.";
            yield return new(sentence, $"{change.Instruction.Mnemonic} left out") { Warns = true };
        }
    }

    private string SideName(int side) =>
        (set.Sides.Length, side) switch
        {
            (1, _) => "the code",
            (_, 0) => "the reference",
            _ => "the difference",
        };
}
