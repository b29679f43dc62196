using System.Diagnostics;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Turns a scalar, memory or branch word into what runs it, at one address and in one mode.</summary>
internal sealed unsafe class GeneralCompiler(Cpu cpu, Cells cells, GuestMemory memory, GeneralWord word, ulong address)
{
    public Order[] Compile() =>
        word.Row.Effect switch
        {
            NoEffect => [],
            ScalarEffect effect => new ScalarCompiler(cells, word).Compile(effect),
            ConditionalCompareEffect effect => new ScalarCompiler(cells, word).Compile(effect),
            ComputeEffect effect => new ComputeCompiler(cpu, cells, word, effect, address).Compile(),
            SystemWriteEffect effect => WriteSystem(effect),
            TerminateEffect effect => [Terminate(effect)],

            BranchEffect effect => Branch(effect),
            MemoryEffect { IsOrdered: true } effect =>
            [
                CheckAlignment(effect.Bytes),
                .. Move(new Transfer(word, cpu.VectorLength)),
            ],
            MemoryEffect => Move(new Transfer(word, cpu.VectorLength)),
            _ => throw new UnreachableException($"Nothing runs {word.Text}."),
        };

    private static bool MovesWholeRegisters(MemoryEffect effect) =>
        effect is { Layout: Layout.General or Layout.Scalar } or { Layout: Layout.Consecutive, VectorBytes: > 0 };

    private static ArmVecException Crossing(ulong address) =>
        new(
            ErrorId.MemoryFault,
            "is an ordered access that crosses a multiple of 16 bytes, which faults on Arm machines."
        );

    private Order[] Move(Transfer transfer)
    {
        transfer.EnsurePredictable();
        var rule = new AddressRule(cells, transfer.Address, address);
        Order[] moves = MovesWholeRegisters(transfer.Effect)
            ? new WholeTransfer(cpu, cells, memory, transfer).Compile(rule.Address)
            : [new Put(new(cpu.Address), rule.Address), new Work(new VectorTransfer(cpu, memory, transfer).Compile())];
        return [.. rule.Checks(), .. moves, .. rule.WriteBack()];
    }

    private Check CheckAlignment(int bytes)
    {
        var start = cells.Read(word, 'n');
        var room = 16 - (start & 15);
        return new(room.IsLess((ulong)bytes, signed: false), Crossing, start);
    }

    private Put Terminate(TerminateEffect effect)
    {
        var areEqual = (cells.Read(word, 'n') ^ cells.Read(word, 'm')).Low(word.Row.Width).IsZero;
        var ends = effect.IfEqual ? areEqual : areEqual.IsZero;
        var kept = cells.Flags & 0b0110;
        return new(cells.Flags, kept | Word.Choose(ends, 0b1000, (~kept >> 1) & 1));
    }

    private Order[] WriteSystem(SystemWriteEffect effect)
    {
        var n = cells.Read(word, 'n');
        return effect.Register switch
        {
            SystemRegister.Flags => [new Put(cells.Flags, (n >> 28) & 15)],
            SystemRegister.Status => [new Put(cells.Status, n & StatusRegister.Bits)],
            SystemRegister.Control =>
            [
                new Check(n & FloatControl.Unsupported, FloatControl.Refusal, n),
                .. cells.Write(RegisterName.Fpcr, n & FloatControl.Known),
            ],
        };
    }

    private Order[] Branch(BranchEffect effect)
    {
        Order[] link = effect.Links ? cells.Write(GeneralWord.Link, address + 4) : [];
        if (effect.ToRegister)
        {
            // The target may be in x30.
            return [new Put(cells.Scratch, cells.Read(word.Target)), .. link, new Jump(cells.Next, 1, cells.Scratch)];
        }

        ulong tested = word.Has('b') ? 1UL << word.TestedBit : LaneBits.Mask(word.Row.Width);
        var bits = cells.Read(word, 'n') & tested;
        Word condition = effect.Test switch
        {
            BranchTest.Always => 1,
            BranchTest.Condition => cells.Holds(word['c']),
            BranchTest.Zero or BranchTest.BitClear => bits.IsZero,
            BranchTest.NotZero or BranchTest.BitSet => bits,
        };
        return [.. link, new Jump(cells.Next, condition, address + (ulong)(4 * word.Signed('i')))];
    }
}
