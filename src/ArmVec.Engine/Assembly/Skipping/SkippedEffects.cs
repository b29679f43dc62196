using System.Buffers.Binary;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Assembly;

/// <summary>
/// Finds what a line would do that is passed over: from its row where it has one, and otherwise erring towards more.
/// </summary>
internal static class SkippedEffects
{
    /// <summary>Null for a word that may be a mistaken vector instruction.</summary>
    public static SkippedEffect? OfWord(uint word)
    {
        if (GeneralTable.Find(word) is { } general)
        {
            return OfRow(general);
        }

        return WordRefusal.For(word).Id == ErrorId.UnsupportedInstruction ? OtherWords.EffectOf(word) : null;
    }

    public static SkippedEffect OfItem(SourceItem item) =>
        item switch
        {
            WordItem { Covered.General: { } word } => OfRow(word),
            UnplacedItem { Provisional: { } word } unplaced => WithLabel(OfRow(word), unplaced.Text),
            UnplacedItem unplaced => OfText(unplaced.Text),
            _ => SkippedEffect.None,
        };

    public static SkippedEffect OfCount(Instruction count) =>
        new(SlotsOf(count.WrittenViews)) { Reads = SlotsOf(count.ReadViews), Uses = SlotsOf(count.ReadViews) };

    public static SkippedEffect OfFloat(Instruction instruction)
    {
        var form = instruction.Form;
        int[] reads = SlotsOf(instruction.ReadViews);
        bool copiesOut = form.Shape.MovesFloats && form.Destination.Kind == OperandKind.General;
        return new(SlotsOf(instruction.WrittenViews))
        {
            Reads = reads,
            Uses = reads,
            OnlyCopies = copiesOut,
            MakesResult = !copiesOut && !form.Shape.WritesOnlyFlags,
        };
    }

    public static SkippedEffect OfText(string code) => OtherWrites.EffectOf(code);

    /// <summary>
    /// Kernels write instructions that old assemblers lack as data, so skipping that may leave registers unknown. A
    /// word outside the vector set that would write more than two, as a call does, is taken for data after all.
    /// </summary>
    public static SkippedEffect OfData(DirectiveItem data)
    {
        var effects = new List<SkippedEffect>();
        foreach (byte[] bytes in BytesOf(data).Chunk(4).Where(chunk => chunk.Length == 4))
        {
            uint word = BinaryPrimitives.ReadUInt32LittleEndian(bytes);
            if (Instruction.TryDecode(word, out var instruction) && instruction.General is null)
            {
                effects.Add(
                    new(SlotsOf(instruction.WrittenViews)) { MakesResult = true, Uses = SlotsOf(instruction.ReadViews) }
                );
            }
            else if (OfWord(word) is { Writes.Length: <= 2 } effect)
            {
                effects.Add(effect);
            }
        }

        SkippedBranch? branch = effects.Exists(effect => effect.Branch is not null) ? new(MayFallThrough: false) : null;
        return effects is [var only]
            ? only
            : new([.. effects.SelectMany(effect => effect.Writes)])
            {
                MakesResult = effects.Exists(effect => effect.MakesResult),
                Uses = [.. effects.SelectMany(effect => effect.Uses)],
                Branch = branch,
            };
    }

    private static int[] SlotsOf(IEnumerable<RegisterName> registers) =>
        [.. registers.Select(register => register.Slot)];

    private static IEnumerable<byte> BytesOf(DirectiveItem data)
    {
        int size = Directives.IntegerBytes(data.Keyword);
        try
        {
            long[] values =
                size == 0
                    ? []
                    : Array.ConvertAll(data.Operands.Split(','), text =>
                        new Expression(new SymbolTable()).Evaluate(text)
                    );
            return values.SelectMany(value => BitConverter.GetBytes(value).Take(size));
        }
        catch (SyntaxFault)
        {
            // It holds addresses, so it is no code.
            return [];
        }
    }

    private static SkippedEffect WithLabel(SkippedEffect effect, string text) =>
        effect.Branch is { } branch
            ? effect with
            {
                Branch = new(branch.MayFallThrough, ForeignCode.Tidied(text).Split(' ', ',')[^1]),
            }
            : effect;

    private static SkippedEffect OfRow(GeneralWord word) =>
        WritesOf(word) with
        {
            Uses = SlotsOf(word.Reads()),
            ReadsMemory = word.Row.Effect is MemoryEffect { IsLoad: true },
            Branch = word.Row.Effect is BranchEffect { Links: false } branch ? BranchOf(word, branch) : null,
        };

    private static SkippedBranch BranchOf(GeneralWord word, BranchEffect branch) =>
        new(branch.Test != BranchTest.Always, GoesBack: !branch.ToRegister && word.Signed('i') <= 0);

    private static SkippedEffect WritesOf(GeneralWord word)
    {
        int[] writes = SlotsOf(word.Writes());
        return word.Row.Effect switch
        {
            BranchEffect { Links: true } => new([.. Slot.All]),
            MemoryEffect { IsLoad: false } => new(writes),
            MemoryEffect => new(writes)
            {
                Loads = LoadsOf(new(word, VectorLengths.Largest)),
                Reads = SlotsOf(word.RegistersOf('n').Concat(word.RegistersOf('m'))),
            },
            SystemWriteEffect { Register: SystemRegister.Status } => new(writes) { MaySetQC = word.Reads().Count > 0 },

            _ => new(writes) { Reads = SlotsOf(word.Reads()) },
        };
    }

    private static LoadedRegister[] LoadsOf(Transfer load) =>
        [.. load.Registers.Where(register => register.Slot != Slot.Zero).Select(register => Loaded(load, register))];

    /// <summary>
    /// A lane whose sign is extended is taken as it was given, since a user gives the number that it holds.
    /// </summary>
    private static LoadedRegister Loaded(Transfer load, RegisterName register)
    {
        int repeated = load.LaneStep == 0 ? load.LaneBytes : LoadedRegister.Whole;
        return new(register.Slot, register.IsScalable ? LoadedRegister.Whole : load.RegisterBytes)
        {
            Start = load.FirstLane * load.LaneBytes,
            KeepsOthers = load.KeepsOthers,
            LaneBytes = load.LaneBytes,
            ZeroBytes = load.Effect.IsSigned ? 0 : load.LaneBytes - load.ValueBytes,
            Period = load.FillsSegments ? load.RegisterBytes : repeated,
            Predicate = load.Governing?.Slot,
            HasCounter = load.Effect.HasCounter,
        };
    }
}
