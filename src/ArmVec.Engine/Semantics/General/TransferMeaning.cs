using ArmVec.InstructionSet;

namespace ArmVec.Semantics;

/// <summary>What a load or a store means. Every register is read before any is written.</summary>
internal sealed class TransferMeaning<T>(Transfer transfer, IMachine<T> machine)
    where T : struct, IInteger<T>
{
    private int Lanes => transfer.Lanes;

    private bool MovesPredicate => transfer.Effect.Layout == Layout.Predicate;

    public void Apply()
    {
        transfer.EnsurePredictable();
        var address = transfer.Address;
        var places = new TransferAccesses<T>(transfer, machine.VectorLength, machine.Read);
        T start = places.Start(machine.Here);
        if (address.Base == RegisterName.StackPointer)
        {
            machine.CheckStack(start);
        }

        T growth = address.GrowsByIndex ? Whole(address.Index.Register) : T.Of(address.Growth);
        var accesses = places.From(start);
        foreach (var (register, own) in transfer.Registers.Zip(accesses.Chunk(Lanes)))
        {
            if (transfer.Effect.IsLoad)
            {
                Load(register, own);
            }
            else
            {
                Store(register, own);
            }
        }

        if (transfer.Effect.WritesBack)
        {
            machine.Write(address.Base, [start + growth]);
        }
    }

    private T Whole(RegisterName general) => machine.Read(new(general, 0), signed: true);

    private T[] ReadLanes(RegisterName register, int count) =>
        [.. Enumerable.Range(0, count).Select(lane => machine.Read(new(register, lane), signed: false))];

    private void Load(RegisterName register, Access<T>[] accesses)
    {
        T Value(Access<T> access)
        {
            T extended = T.Wrap(machine.Load(access), 8 * access.Bytes, transfer.Effect.IsSigned);
            return T.Select(access.IsActive, extended, 0);
        }

        machine.Write(register, Placed(register, Array.ConvertAll(accesses, Value)));
    }

    /// <summary>All of a register's lanes, from the values that were loaded for it.</summary>
    private T[] Placed(RegisterName register, T[] values)
    {
        int count = register.LaneCount(machine.VectorLength);
        if (transfer.KeepsOthers)
        {
            T[] lanes = ReadLanes(register, count);
            lanes[transfer.FirstLane] = values[0];
            return lanes;
        }

        T Lane(int lane) => MovesPredicate ? (values[lane / 8] >> (lane % 8)) & 1 : values[lane % Lanes];
        return [.. Enumerable.Range(0, count).Select(Lane)];
    }

    private void Store(RegisterName register, Access<T>[] accesses)
    {
        T[] lanes = ReadLanes(register, register.LaneCount(machine.VectorLength));
        T[] values = MovesPredicate ? [.. lanes.Chunk(8).Select(Packed)] : lanes[transfer.FirstLane..];
        foreach (var (access, value) in accesses.Zip(values))
        {
            machine.Store(access, value);
        }
    }

    private static T Packed(T[] bits) => bits.Index().Aggregate((T)0, (sum, bit) => sum + (bit.Item << bit.Index));
}
