using System.Diagnostics;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Turns a scalar, memory or branch word into what runs it, at one address and in one mode.</summary>
internal sealed unsafe class GeneralCompiler(Cpu cpu, GuestMemory memory, GeneralWord word, ulong address)
{
    public Action[] Compile() =>
        word.Row.Effect switch
        {
            NoEffect => [],
            ScalarEffect effect => new ScalarCompiler(cpu, word).Compile(effect),
            ConditionalCompareEffect effect => new ScalarCompiler(cpu, word).Compile(effect),
            ComputeEffect effect => [new ComputeCompiler(cpu, word, effect, address).Compile()],
            SystemWriteEffect effect => [WriteSystem(effect)],
            TerminateEffect effect => [Terminate(effect)],
            MoveEffect effect => [Move(effect)],
            BranchEffect { ToRegister: true } effect => [BranchToRegister(effect)],
            BranchEffect effect => [Branch(effect)],
            MemoryEffect { IsOrdered: true } effect =>
            [
                CheckAlignment(effect.Bytes),
                Move(new Transfer(word, cpu.VectorLength)),
            ],
            MemoryEffect => [Move(new Transfer(word, cpu.VectorLength))],
            _ => throw new UnreachableException($"Nothing runs {word.Text}."),
        };

    private static bool MovesWholeRegisters(MemoryEffect effect) =>
        effect is { Layout: Layout.General or Layout.Scalar } or { Layout: Layout.Consecutive, VectorBytes: > 0 };

    private Action Move(Transfer transfer)
    {
        transfer.EnsurePredictable();
        return MovesWholeRegisters(transfer.Effect)
            ? new WholeTransfer(cpu, memory, transfer, address).Compile()
            : new VectorTransfer(cpu, memory, transfer).Compile();
    }

    private Action CheckAlignment(int bytes)
    {
        ulong* start = cpu.Source(word, 'n');
        return () =>
        {
            if ((int)(*start % 16) + bytes > 16)
            {
                throw new ArmVecException(
                    ErrorId.MemoryFault,
                    "is an ordered access that crosses a multiple of 16 bytes, which faults on Arm machines."
                );
            }
        };
    }

    private Action Terminate(TerminateEffect effect)
    {
        ulong* n = cpu.Source(word, 'n');
        ulong* m = cpu.Source(word, 'm');
        ulong mask = LaneBits.Mask(word.Row.Width);
        return () =>
        {
            bool ends = ((*n ^ *m) & mask) == 0 == effect.IfEqual;
            ulong kept = *cpu.Flags & 0b0110;
            *cpu.Flags = ends ? kept | 0b1000 : kept | ((~kept >> 1) & 1);
        };
    }

    private Action WriteSystem(SystemWriteEffect effect)
    {
        ulong* n = cpu.Source(word, 'n');
        return effect.IsFlags ? () => *cpu.Flags = (*n >> 28) & 15 : () => *cpu.Status = *n & StatusRegister.Bits;
    }

    private Action Move(MoveEffect effect)
    {
        var source = MovedValue(effect);
        if (effect.ToGeneral)
        {
            ulong* general = cpu.Target(word, 'd');
            return () => *general = source();
        }

        byte* vector = cpu.Place(word['d']);
        int length = cpu.VectorLength / 8;
        return () =>
        {
            ulong value = source();
            var lanes = new Span<byte>(vector, length)[(effect.Lane * effect.Bytes)..];
            lanes.Clear();
            for (int lane = 0; lane < effect.Copies; lane++)
            {
                LaneBits.Write(lanes, effect.Bytes, lane, value);
            }
        };
    }

    private Func<ulong> MovedValue(MoveEffect effect)
    {
        ulong mask = LaneBits.Mask(8 * effect.Bytes);
        ulong* general = cpu.Source(word, 'n');
        ulong* lane = (ulong*)cpu.Place(word['n']) + effect.Lane;
        double fraction = FractionPart.ValueOf(word['i']);
        ulong constant =
            effect.Bytes == 8
                ? BitConverter.DoubleToUInt64Bits(fraction)
                : BitConverter.SingleToUInt32Bits((float)fraction);
        return effect.Source switch
        {
            MoveSource.General => () => *general & mask,
            MoveSource.Vector => () => *lane & mask,
            MoveSource.Immediate => () => constant,
        };
    }

    private Action BranchToRegister(BranchEffect effect)
    {
        ulong* link = cpu.X + GeneralWord.LinkRegister;
        ulong* target = cpu.Source(word.Target);
        return () =>
        {
            *cpu.Next = *target;
            *link = effect.Links ? address + 4 : *link;
        };
    }

    private Action Branch(BranchEffect effect)
    {
        ulong* next = cpu.Next;
        ulong target = address + (ulong)(4 * word.Signed('i'));
        ulong tested = word.Has('b') ? 1UL << word.TestedBit : LaneBits.Mask(word.Row.Width);
        Action OnFlags(ulong condition) => BoundStage.Of(new ConditionBranchStage(condition, target), next, cpu.Flags);
        Action OnBits(bool ifZero) =>
            BoundStage.Of(new BitsBranchStage(tested, ifZero, target), next, cpu.Source(word, 'n'));
        void Call()
        {
            cpu.X[GeneralWord.LinkRegister] = address + 4;
            *next = target;
        }

        return effect.Test switch
        {
            BranchTest.Always when effect.Links => Call,
            BranchTest.Always => OnFlags(ulong.MaxValue),
            BranchTest.Condition => OnFlags(Conditions.TableOf(word['c'])),
            BranchTest.Zero or BranchTest.BitClear => OnBits(ifZero: true),
            BranchTest.NotZero or BranchTest.BitSet => OnBits(ifZero: false),
        };
    }
}
