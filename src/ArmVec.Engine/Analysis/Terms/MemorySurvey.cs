using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Linking;
using ArmVec.Registers;
using ArmVec.Semantics;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Runs each side of a question on terms once, to map what its loads and stores touch.</summary>
internal sealed class MemorySurvey : IAccessFinder
{
    private const int AddressBits = 64;

    private readonly InputSet set;
    private readonly PointerChoice pointers;
    private readonly SymbolicInputs inputs;
    private readonly MemoryMap map = new();
    private readonly MemoryArea[][] known;
    private readonly Dictionary<Term, int> groups = new() { [0] = 0 };
    private readonly Dictionary<(MemoryArea Area, int Group, long Offset), int> cells = [];

    private MemorySurvey(InputSet set, PointerChoice pointers)
    {
        this.set = set;
        this.pointers = pointers;
        set.Space.Memory = map;
        inputs = new(set);
        MemoryArea[] given =
        [
            .. set.Data.Blocks.Select(block => new MemoryArea(block.Name, block.Address) { Known = block.Initial }),
        ];
        known = Array.ConvertAll(set.Sides, side => (MemoryArea[])[.. given, .. AreasOf(side.Image)]);
        map.Areas.AddRange(given);
        foreach (int slot in pointers.Certain)
        {
            Behind(slot);
        }
    }

    /// <summary>Gives the inputs their map of memory.</summary>
    /// <exception cref="ArmVecException">An access faults, or nothing says which memory it means.</exception>
    public static void Map(InputSet set, Progress? progress)
    {
        if (set.IsVector)
        {
            return;
        }

        var pointers = new PointerChoice(set);
        int certain;
        do
        {
            certain = pointers.Certain.Count;
            pointers.Doubt = null;
            new MemorySurvey(set, pointers).Run(progress);
        } while (pointers.Certain.Count > certain);

        // Loads alone give the same proofs whichever register is taken for the pointer.
        if (pointers.Doubt is { } doubt && set.Sides.Any(side => side.Stores))
        {
            throw doubt;
        }
    }

    public PlacedAccess? Find(int side, Step step, Access<Symbol> access, int laneBytes)
    {
        if (access.IsActive.Term == 0)
        {
            return null;
        }

        var start = WrapRules.Residue(access.Address.Term, AddressBits);
        bool isRelative = start.Parts.Contains((inputs.PageOf(side), SymbolicInputs.PageBytes));
        long fixedPart = (long)start.Number + (isRelative ? Image.Start : 0);
        var area = KnownNear(side, fixedPart, isRelative) ?? Behind(PointerOf(step, access, start));
        var distance = TermMemory.Distance(inputs, side, area, access.Address.Term, isRelative);
        area.Element ??= ElementTypes.Of(laneBytes, signed: laneBytes > 1);
        pointers.EnsureStaysBehindOne(distance);
        KnownMemory.EnsureAllows(area, distance.Bounds, access.Bytes, step.Stores);

        var sum = WrapRules.Residue(distance, AddressBits);
        long offset = (long)sum.Number;
        int group = GroupOf(sum.Add(-offset).ToTerm());
        int[] own = area.Known is null ? CellsOf(area, group, offset, access.Bytes, laneBytes) : [];
        return new(area, group, offset, own) { IsRelative = isRelative };
    }

    private static MemoryArea[] AreasOf(Image? image) =>
        image is null
            ? []
            :
            [
                new("the program's code and constants", Image.Start)
                {
                    Known = image.Segments[0].FixedBytes,
                    Sections = [.. image.FixedSections.Select(place => new Interval(place.First, place.Last))],
                    IsProgram = true,
                },
                new("the program's data", (ulong)image.Segments[0].WritableStart)
                {
                    Known = image.Segments[0].Writable,
                    IsProgram = true,
                    IsVariable = true,
                },
            ];

    private void Run(Progress? progress)
    {
        var stackEnds = new List<Term>();
        var runs = new List<SymbolicRun>();
        var returns = new HashSet<Term>();
        foreach (var (side, sequence) in set.Sides.Index())
        {
            var run = new SymbolicRun(inputs, side, this);
            foreach (var _ in run.Steps())
            {
                progress?.Invoke(-1);
            }

            runs.Add(run);
            EnsureReturnsToCaller(side, sequence.Steps[^1], run, returns);
            stackEnds.Add(Growth(run, side, RegisterName.StackPointer));
        }

        map.MovesStack = stackEnds.Exists(end => end != 0);
        if (map.Behind(Slot.StackPointer) is { } stack && stackEnds.TrueForAll(end => end.IsConstant))
        {
            stack.FirstResult = stackEnds.Min(end => (long)end.Number);
        }

        set.Endings = EndingSurvey.Of(inputs, runs);
    }

    /// <summary>How much more a general register holds at the end than at the start.</summary>
    private Term Growth(SymbolicRun run, int side, RegisterName register)
    {
        var first = TermRegisters.Join(inputs.BytesOf(set.Join.HomeOf(side, register.Slot)), signed: true);
        var last = run.Registers.Read(new(register, 0), signed: true);
        return WrapRules.Wrap(ArithmeticRules.Subtract(last, first), AddressBits, signed: true);
    }

    /// <summary>
    /// A return to any other place than the caller's, or than the other side's, is a branch like any other.
    /// </summary>
    private void EnsureReturnsToCaller(int side, Step last, SymbolicRun run, HashSet<Term> returns)
    {
        if (last.General is not { Row.Effect: BranchEffect } word)
        {
            return;
        }

        var target = run.Registers.Read(new(word.Target, 0), signed: true);
        var link = TermRegisters.Join(inputs.BytesOf(set.Join.HomeOf(side, GeneralWord.Link.Slot)), signed: true);
        bool isSaved = set.Join.At(side, GeneralWord.Link.Slot) is not null && target == link;
        bool isUntouched = word.Target == GeneralWord.Link && !run.Registers.IsWritten(word.Target.Slot);
        returns.Add(isSaved || isUntouched ? 0 : target);
        if (returns.Count > 1 || !(isSaved || isUntouched || IsInCallersFrame(target)))
        {
            throw last.Placed(
                new(
                    ErrorId.UnsupportedInstruction,
                    $"may not return to the caller, since {word.Target} is not what x30 was at the start."
                )
            );
        }
    }

    /// <summary>An epilogue without its prologue finds its return address there.</summary>
    private bool IsInCallersFrame(Term value) =>
        value.Kind == TermKind.Input
        && cells.Any(cell =>
            cell.Key is { Area.Pointer: Slot.StackPointer, Group: 0, Offset: >= 0 }
            && map.CellOf(cell.Value) == value.Lane
        );

    /// <summary>Given arrays lie so far apart that the constant part of an address tells which one it means.</summary>
    private MemoryArea? KnownNear(int side, long address, bool isRelative)
    {
        long DistanceTo(MemoryArea area) =>
            Math.Max(0, Math.Max((long)area.Address - address, address - (long)area.Address - area.Known!.Length));
        bool IsNear(MemoryArea area) =>
            area.IsProgram ? isRelative : Int128.Abs(address - (Int128)area.Address) < GuestData.Spacing / 2;
        return known[side].Where(IsNear).MinBy(DistanceTo);
    }

    private int PointerOf(Step step, Access<Symbol> access, LinearForm start)
    {
        if (start.Parts.Count == 0 && !start.Number.IsZero)
        {
            throw new ArmVecException(
                ErrorId.MemoryFault,
                $"uses the address 0x{LaneBits.Low(start.Number):x}, where there is no memory. "
                    + $"Leave the pointer free, or give it {Vocabulary.Current.TypedArray}."
            );
        }

        return pointers.Of(step, access);
    }

    private MemoryArea Behind(int pointer)
    {
        if (map.Behind(pointer) is { } area)
        {
            return area;
        }

        var input = set.Join.AtHome(pointer)!;
        ulong address = GuestData.Spacing * (ulong)(map.Areas.Count + 1);
        ElementType? element = input.Typed is { } typed ? ElementTypes.Of(typed.TargetBytes, typed.IsSigned) : null;
        map.Areas.Add(new(input.Name, address) { Pointer = pointer, Element = element });
        return map.Areas[^1];
    }

    private int GroupOf(Term varying)
    {
        if (groups.TryAdd(varying, groups.Count))
        {
            var registers = new Cone([varying]).Leaves.Where(leaf =>
                leaf.Lane is { Holder: null, View.Kind: RegisterKind.X }
            );
            map.Indexes.UnionWith(
                registers.Select(leaf => leaf.Lane.View.Slot).Where(slot => map.Behind(slot) is null)
            );
        }

        return groups[varying];
    }

    /// <summary>A number that nothing has touched yet is one cell, so that it is one unknown.</summary>
    private int[] CellsOf(MemoryArea area, int group, long offset, int bytes, int laneBytes)
    {
        var keys = Enumerable.Range(0, bytes).Select(i => (area, group, offset + i)).ToArray();
        foreach (var number in keys.Chunk(laneBytes))
        {
            var cellsOfNumber = number.Any(cells.ContainsKey) ? number.Chunk(1) : [number];
            foreach (var cell in cellsOfNumber.Where(cell => !cells.ContainsKey(cell[0])))
            {
                int first = map.AddCell(cell.Length);
                foreach (var (i, key) in cell.Index())
                {
                    cells[key] = first + i;
                }
            }
        }

        return Array.ConvertAll(keys, key => cells[key]);
    }
}
