using ArmVec.InstructionSet;

namespace ArmVec.Semantics;

/// <summary>Where each value of a load or a store lies, and whether it is moved.</summary>
/// <param name="transfer">The instruction.</param>
/// <param name="vectorLength">In bits.</param>
/// <param name="read">Gives a lane, with or without a sign.</param>
internal readonly struct TransferAccesses<T>(Transfer transfer, int vectorLength, Func<LaneAddress, bool, T> read)
    where T : struct, IInteger<T>
{
    private const int CounterBits = 16;

    private int Lanes => transfer.Lanes;

    /// <summary>What the addresses count from, given that of the instruction.</summary>
    public T Start(T here) => transfer.Address.IsRelative ? here : read(new(transfer.Address.Base, 0), true);

    /// <summary>One for each lane of each register in turn.</summary>
    public Access<T>[] From(T start)
    {
        var address = transfer.Address;
        T first = start + T.Of(address.Offset) + Part(address.Index, lane: 0);
        T[] active = ActiveLanes();
        var accesses = new Access<T>[active.Length];
        for (int i = 0; i < accesses.Length; i++)
        {
            var (register, lane) = Math.DivRem(i, Lanes);
            T own = address.OfLane is { } scattered ? Part(scattered, lane) : transfer.OffsetOf(register, lane);
            accesses[i] = new(start, first + own, transfer.ValueBytes, active[i]);
        }

        return accesses;
    }

    private T Part(AddressIndex index, int lane)
    {
        T whole = read(new(index.Register, lane), true);
        return T.Wrap(whole, index.Bits, index.IsSigned) * index.Scale;
    }

    private T[] ActiveLanes()
    {
        var active = new T[transfer.Registers.Length * Lanes];
        if (transfer.Governing is not { } predicate)
        {
            Array.Fill(active, 1);
        }
        else if (transfer.Effect.HasCounter)
        {
            var counter = new Counters<T>(transfer.LaneBytes, vectorLength / 8);
            counter.Expand(ReadLanes(predicate, CounterBits), firstLane: 0, active);
        }
        else
        {
            T[] ofEach = ReadLanes(predicate, Lanes);
            active = [.. transfer.Registers.SelectMany(_ => ofEach)];
        }

        return active;
    }

    private T[] ReadLanes(RegisterName register, int count)
    {
        var lanes = new T[count];
        for (int lane = 0; lane < count; lane++)
        {
            lanes[lane] = read(new(register, lane), false);
        }

        return lanes;
    }
}
