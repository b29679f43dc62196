using ArmVec.Assembly;
using ArmVec.Emulation;
using ArmVec.InstructionSet;
using ArmVec.Linking;
using ArmVec.Registers;
using ArmVec.Semantics;
using ArmVec.Symbolic;

namespace ArmVec.Tests;

/// <summary>Each reader of the scalar, memory and branch rows, against the table that QEMU recorded.</summary>
public class GeneralMeaningTests
{
    private static readonly Lazy<List<Dictionary<string, string>>> Table = new(() => Reference.Rows("general-results"));

    [Fact]
    public void The_table_has_every_row()
    {
        var recorded = Table.Value.Select(row => GeneralCase.Of(row).Word.Row).ToHashSet();
        Sources.AssertNone(GeneralRecorder.Rows.Where(row => !recorded.Contains(row)).Select(row => row.Pattern));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_meaning_on_numbers_gives_the_recorded_results(bool neutralSign) =>
        Check(start => OnNumbers(start, neutralSign));

    /// <summary>Terms refuse a free value for FPCR.</summary>
    [Fact]
    public void Terms_give_them_at_those_numbers() => Check(OnTerms, leftOut: "msr FPCR");

    [Fact]
    [Trait("Depends", "HostVectors")]
    public void The_fast_orders_give_them() => Check(start => OnProcessor(start));

    [Fact]
    public void Joined_code_gives_those_of_the_scalar_rows() =>
        Check(start => OnProcessor(start, isJoined: start.Word.Row.Effect is not MemoryEffect));

    // The pseudocode writes the whole V register back, and V[] zero-extends. QEMU is no reference for this.
    [Fact]
    public void Loading_one_lane_clears_the_top_of_the_Z_register()
    {
        string before = $"x1=0x{GeneralCase.MemoryStart:x16} z0=0x{new string('7', 64)}";
        var start = new GeneralCase(Instruction.Parse("ld1 {v0.b}[0], [x1]").Encoding, 256, false, 1, before);
        string after = $"z0=0x{new string('0', 32)}{new string('7', 30)}{GeneralCase.Memory[0]:x2}";
        Assert.Equal([after, after, after], [OnNumbers(start, true), OnTerms(start), OnProcessor(start)]);
    }

    private static void Check(Func<GeneralCase, string> run, string? leftOut = null)
    {
        var rows = Table.Value.Where(row => row["Instruction"].Split(',')[0] != leftOut);
        var outcomes = rows.Select(row => (Row: row, After: run(GeneralCase.Of(row))));
        var wrong = outcomes.Where(outcome => outcome.After != outcome.Row["After"]).Take(10);
        Sources.AssertNone(wrong.Select(fault => $"{string.Join(", ", fault.Row.Values)}, but we give {fault.After}"));
    }

    private static string OnNumbers(GeneralCase start, bool neutralSign)
    {
        var file = start.Registers();
        var memory = new NumberMemory();
        var machine = new ExactMachine(file, memory)
        {
            StreamingVectorLength = start.StreamingVectorLength,
            Modes = start.Streaming ? 1 : 0,
            Here = new(GeneralCase.Here),
            Status = new(start.Status),
        };
        new GeneralMeaning<Number>(start.Word, machine, neutralSign).Apply();
        return start.Changes(
            slot => file.Read(slot).ToArray(),
            (ulong)machine.Status.Value,
            (ulong)machine.Next.Value,
            memory.Stored
        );
    }

    /// <summary>Every register, every byte that is loaded and the instruction's own address is an unknown.</summary>
    private static string OnTerms(GeneralCase start)
    {
        var file = start.Registers();
        var unknowns = new Unknowns();
        var given = new Dictionary<int, TermByte[]>();
        TermByte[] Given(int slot) => given[slot] = given.GetValueOrDefault(slot) ?? unknowns.Register(file, slot);
        var registers = new TermRegisters(start.VectorLength, Given);
        var machine = new GeneralTerms(registers, unknowns)
        {
            StreamingVectorLength = start.StreamingVectorLength,
            Modes = start.Streaming ? 1 : 0,
            Here = new(unknowns.Add(GeneralCase.Here, 48)),
            Status = new(unknowns.Add(start.Status, 32)),
        };
        new GeneralMeaning<Symbol>(start.Word, machine, neutralSign: start.Seed % 2 == 0).Apply();

        byte[] After(int slot)
        {
            byte[] bytes = file.Read(slot).ToArray();
            var view = Slot.Name(slot).WholeIn(1);
            int lanes = registers.IsWritten(slot) ? view.LaneCount(start.VectorLength) : 0;
            for (int lane = 0; lane < lanes; lane++)
            {
                LaneBits.Write(bytes, view, lane, unknowns.ValueOf(registers.Read(new(view, lane), signed: false)));
            }

            return bytes;
        }

        return start.Changes(
            After,
            unknowns.ValueOf(machine.Status.Term),
            unknowns.ValueOf(machine.Next.Term),
            unknowns.Stored
        );
    }

    private static unsafe string OnProcessor(GeneralCase start, bool isJoined = false)
    {
        var source = new SourceModule(file: null);
        source.Add(Statement.FromWord(start.Encoding));
        var data = new GuestData();
        data.Blocks.Add(new("memory", GeneralCase.MemoryStart, GeneralCase.Memory));
        var settings = new MachineSettings
        {
            VectorLength = start.VectorLength,
            StreamingVectorLength = start.StreamingVectorLength,
        };
        var image = new Linker([source.Finish()]).Link();
        var file = start.Registers();

        // A run ends where x30 first points, which a random value must not decide.
        ulong link = BitConverter.ToUInt64(file.Read(GeneralWord.Link.Slot));
        file[GeneralWord.Link.Slot] = null;
        using var processor = new Processor(
            new(image, GeneralCase.Here, settings, file, data) { Streaming = start.Streaming, MaxSteps = 1 }
        );
        var cpu = processor.Cpu;
        *cpu.Status = start.Status;
        *cpu.Source(GeneralWord.Link) = link;
        var step = processor.Upcoming()!;
        if (isJoined)
        {
            BlockJoiner.Join([new Block([step], cpu)], cpu)(mostSteps: 1);
        }
        else
        {
            processor.Execute(step);
        }

        var memory = processor.Memory.Arguments[0].Bytes;
        var stored = new List<(ulong, byte)>();
        int at = memory.CommonPrefixLength(GeneralCase.Memory);
        while (at < memory.Length)
        {
            stored.Add((GeneralCase.MemoryStart + (ulong)at, memory[at]));
            at += 1 + memory[(at + 1)..].CommonPrefixLength(GeneralCase.Memory.AsSpan(at + 1));
        }

        return start.Changes(
            slot => cpu.Read(Slot.Name(slot).WholeIn(1), ElementType.Int8).Bits,
            *cpu.Status,
            *cpu.Next,
            stored
        );
    }

    private class NumberMemory : IMemory<Number>
    {
        private readonly Dictionary<ulong, byte> stored = [];

        public IEnumerable<(ulong, byte)> Stored => stored.Select(entry => (entry.Key, entry.Value));

        public Number Load(Access<Number> access)
        {
            // An inactive access may give anything, so the meaning must not let this through.
            if (access.IsActive == 0)
            {
                return 0x55;
            }

            int start = (int)(LaneBits.Low(access.Address.Value) - GeneralCase.MemoryStart);
            return new(LaneBits.Read(GeneralCase.Memory.AsSpan(start), access.Bytes, 0));
        }

        public void Store(Access<Number> access, Number value)
        {
            for (int i = 0; i < access.Bytes && access.IsActive == 1; i++)
            {
                stored[LaneBits.Low(access.Address.Value + i)] = (byte)LaneBits.Low(value.Value >> (8 * i));
            }
        }
    }

    /// <summary>Makes unknowns, and remembers the number that each stands for.</summary>
    private sealed class Unknowns : NumberMemory, ITermMemory
    {
        private readonly TermGraph graph = new();
        private readonly Dictionary<Term, BigInteger> numbers = [];
        private readonly TermValues values;

        public Unknowns() => values = new(graph, input => numbers[input]);

        public ulong ValueOf(Term term) => LaneBits.Low(values[term]);

        public Term Add(ulong number, int bits)
        {
            var unknown = graph.Input(default, Interval.OfBits(bits, signed: false));
            numbers[unknown] = number;
            return unknown;
        }

        public TermByte[] Register(RegisterFile file, int slot)
        {
            var name = Slot.Name(slot);
            var view = name.WholeIn(name.Kind is RegisterKind.P or RegisterKind.Nzcv ? 1 : 8);
            int lanes = slot == Slot.Zero ? 0 : view.LaneCount(file.VectorLength);
            Term Lane(int lane) => Add((ulong)file.Read(view, lane, signed: false), view.LaneBits);
            return [.. Enumerable.Range(0, lanes).SelectMany(lane => TermByte.Of(Lane(lane), view.LaneBytes))];
        }

        public TermByte[] Load(Access<Symbol> access) =>
            TermByte.Of(Add((ulong)Load(AtNumbers(access)).Value, 8 * access.Bytes), access.Bytes);

        public void Store(Access<Symbol> access, TermByte[] bytes) =>
            Store(AtNumbers(access), new Number(ValueOf(TermRegisters.Join(bytes, signed: false))));

        public void CheckStack(Term stackPointer) => Assert.Equal(0UL, ValueOf(stackPointer) % 16);

        private Access<Number> AtNumbers(Access<Symbol> access) =>
            new(0, new(ValueOf(access.Address.Term)), access.Bytes, new(ValueOf(access.IsActive.Term)));
    }
}
