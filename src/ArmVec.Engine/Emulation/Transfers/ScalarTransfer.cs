using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>A load or a store of one register or a pair, general or floating-point.</summary>
internal abstract class ScalarTransfer
{
    private static readonly Type[] BySize =
    [
        typeof(byte),
        typeof(ushort),
        typeof(uint),
        typeof(ulong),
        typeof(Vector128<byte>),
    ];

    /// <exception cref="ArmVecException">The architecture leaves the result open.</exception>
    public static Action Compile(Cpu cpu, GuestMemory memory, GeneralWord word, MemoryEffect effect, ulong address)
    {
        EnsurePredictable(word, effect);
        var value = BySize[BitOperations.Log2((uint)effect.Bytes)];
        var type = KernelChoice.Close(
            typeof(ScalarTransfer<,,,>),
            [value],
            [word.Has('u'), word.Has('m'), effect.WritesBack]
        );
        var transfer = (ScalarTransfer)Activator.CreateInstance(type, cpu, memory, word, effect, address)!;
        return transfer.StageFor(effect);
    }

    protected abstract Action StageFor(MemoryEffect effect);

    private static void EnsurePredictable(GeneralWord word, MemoryEffect effect)
    {
        bool movesBase = word['t'] == word['n'] || (word.Has('u') && word['u'] == word['n']);
        if (effect is { WritesBack: true, Layout: Layout.General } && movesBase && word['n'] != 31)
        {
            throw new ArmVecException(
                ErrorId.UnpredictableSequence,
                "is unpredictable, since it both transfers its base register and updates it. Use another register."
            );
        }

        if (effect.IsLoad && word.Has('u') && word['t'] == word['u'])
        {
            throw new ArmVecException(
                ErrorId.UnpredictableSequence,
                "is unpredictable, since it loads one register twice. Name two registers."
            );
        }
    }
}

/// <summary>Its size and its kind are type arguments, so that each instruction's code has only what it uses.</summary>
internal sealed unsafe class ScalarTransfer<TValue, TPair, TIndexed, TWritesBack> : ScalarTransfer
    where TValue : unmanaged
    where TPair : struct, IOption
    where TIndexed : struct, IOption
    where TWritesBack : struct, IOption
{
    private readonly AddressRule rule;
    private readonly byte* first;
    private readonly byte* second;
    private readonly Extension extension;
    private readonly ulong mask;
    private readonly int vectorBytes;
    private MemoryPort port;

    public ScalarTransfer(Cpu cpu, GuestMemory memory, GeneralWord word, MemoryEffect effect, ulong address)
    {
        byte* General(char letter) => (byte*)(effect.IsLoad ? cpu.Target(word, letter) : cpu.Source(word, letter));
        byte* Place(char letter) => effect.Layout == Layout.General ? General(letter) : cpu.Place(word[letter]);

        int total = TPair.IsOn ? 2 * sizeof(TValue) : sizeof(TValue);
        rule = new(cpu, word, effect, total, address);
        port = new(memory, (ulong)total, !effect.IsLoad);
        first = Place('t');
        second = TPair.IsOn ? Place('u') : null;
        extension = new(Math.Min(64, 8 * sizeof(TValue)), effect.IsSigned);
        mask = LaneBits.Mask(word.Row.Width);
        vectorBytes = cpu.VectorLength / 8;
    }

    protected override Action StageFor(MemoryEffect effect)
    {
        if (!effect.IsLoad)
        {
            return Store;
        }

        return effect.Layout == Layout.General ? LoadGeneral : LoadVector;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LoadGeneral()
    {
        byte* place = port.At(rule.Take(TIndexed.IsOn, TWritesBack.IsOn));
        *(ulong*)first = extension.Of(HostMemory.Read(place, sizeof(TValue))) & mask;
        if (TPair.IsOn)
        {
            *(ulong*)second = extension.Of(HostMemory.Read(place + sizeof(TValue), sizeof(TValue))) & mask;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LoadVector()
    {
        byte* place = port.At(rule.Take(TIndexed.IsOn, TWritesBack.IsOn));
        HostMemory.Fill(first, place, sizeof(TValue), vectorBytes);
        if (TPair.IsOn)
        {
            HostMemory.Fill(second, place + sizeof(TValue), sizeof(TValue), vectorBytes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Store()
    {
        byte* place = port.At(rule.Take(TIndexed.IsOn, TWritesBack.IsOn));
        Unsafe.WriteUnaligned(place, *(TValue*)first);
        if (TPair.IsOn)
        {
            Unsafe.WriteUnaligned(place + sizeof(TValue), *(TValue*)second);
        }
    }
}
