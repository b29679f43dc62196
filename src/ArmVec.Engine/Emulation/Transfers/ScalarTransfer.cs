using System.Runtime.CompilerServices;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>A load or a store of one register or a pair, general or floating-point.</summary>
internal sealed unsafe class ScalarTransfer
{
    private readonly MemoryEffect effect;
    private readonly AddressRule rule;
    private MemoryPort port;
    private readonly byte* first;
    private readonly byte* second;
    private readonly Extension extension;
    private readonly ulong mask;
    private readonly int bytes;
    private readonly int total;
    private readonly int vectorBytes;

    /// <exception cref="ArmVecException">The architecture leaves the result open.</exception>
    public ScalarTransfer(Cpu cpu, GuestMemory memory, GeneralWord word, MemoryEffect effect, ulong address)
    {
        byte* General(char letter) => (byte*)(effect.IsLoad ? cpu.Target(word, letter) : cpu.Source(word, letter));
        byte* Place(char letter) => effect.Layout == Layout.General ? General(letter) : cpu.Place(word[letter]);

        EnsurePredictable(word, effect);
        this.effect = effect;
        bytes = effect.Bytes;
        total = word.Has('u') ? 2 * bytes : bytes;
        rule = new(cpu, word, effect, total, address);
        port = new(memory, !effect.IsLoad);
        first = Place('t');
        second = word.Has('u') ? Place('u') : null;
        extension = new(Math.Min(64, 8 * bytes), effect.IsSigned);
        mask = LaneBits.Mask(word.Row.Width);
        vectorBytes = cpu.VectorLength / 8;
    }

    public Action Compile()
    {
        if (effect.Layout == Layout.General)
        {
            return effect.IsLoad ? LoadGeneral : StoreGeneral;
        }

        return effect.IsLoad ? LoadVector : StoreVector;
    }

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LoadGeneral()
    {
        byte* place = port.At(rule.Take(), (ulong)total);
        *(ulong*)first = extension.Of(HostMemory.Read(place, bytes)) & mask;
        if (second is not null)
        {
            *(ulong*)second = extension.Of(HostMemory.Read(place + bytes, bytes)) & mask;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StoreGeneral()
    {
        byte* place = port.At(rule.Take(), (ulong)total);
        HostMemory.Write(place, bytes, *(ulong*)first);
        if (second is not null)
        {
            HostMemory.Write(place + bytes, bytes, *(ulong*)second);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void LoadVector()
    {
        byte* place = port.At(rule.Take(), (ulong)total);
        HostMemory.Fill(first, place, bytes, vectorBytes);
        if (second is not null)
        {
            HostMemory.Fill(second, place + bytes, bytes, vectorBytes);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StoreVector()
    {
        byte* place = port.At(rule.Take(), (ulong)total);
        HostMemory.Copy(first, place, bytes);
        if (second is not null)
        {
            HostMemory.Copy(second, place + bytes, bytes);
        }
    }
}
