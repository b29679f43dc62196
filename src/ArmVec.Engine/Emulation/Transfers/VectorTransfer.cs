using System.Runtime.CompilerServices;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>A load or a store of lanes. Only the bytes of active lanes need to exist.</summary>
internal sealed unsafe class VectorTransfer
{
    private readonly Transfer transfer;

    private readonly MemoryPort port;
    private readonly MemoryPort lanePort;
    private readonly ActiveLanes active;
    private readonly byte*[] registers;
    private readonly Extension extension;
    private readonly int bytes;
    private readonly int laneBytes;
    private readonly int lanes;
    private readonly int filledBytes;
    private readonly int vectorBytes;
    private readonly bool isLoad;
    private readonly Cpu cpu;

    public VectorTransfer(Cpu cpu, GuestMemory memory, Transfer transfer)
    {
        this.cpu = cpu;
        this.transfer = transfer;
        isLoad = transfer.Effect.IsLoad;
        bytes = transfer.ValueBytes;
        laneBytes = transfer.LaneBytes;
        lanes = transfer.Lanes;
        filledBytes = transfer.KeepsOthers ? VectorLengths.Smallest / 8 : transfer.RegisterBytes;
        vectorBytes = cpu.VectorLength / 8;
        registers = new byte*[transfer.Registers.Length];
        for (int i = 0; i < registers.Length; i++)
        {
            registers[i] = cpu.Place(transfer.Registers[i].Slot);
        }

        cpu.AllowWrites(transfer.Registers[0].IsScalable ? vectorBytes : filledBytes);

        port = new(cpu.Arena, memory, (ulong)transfer.Span, !isLoad);
        lanePort = new(cpu.Arena, memory, (ulong)bytes, !isLoad);
        active = new(cpu, transfer);
        extension = new(8 * bytes, transfer.Effect.IsSigned);
    }

    public Action Compile()
    {
        if (transfer.Address.OfLane is { } own)
        {
            return () => MoveScattered(own);
        }

        int firstLane = transfer.FirstLane;
        return transfer.Effect.Layout switch
        {
            Layout.Consecutive or Layout.Interleaved or Layout.Replicated or Layout.General or Layout.Scalar =>
                MoveLanes,
            Layout.OneLane => () => MoveOneLane(firstLane),
            Layout.ReplicatedSegment => LoadSegment,
            Layout.Predicate => MovePredicate,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Move(byte* place, byte* lane)
    {
        if (isLoad)
        {
            HostMemory.Write(lane, laneBytes, extension.Of(HostMemory.Read(place, bytes)));
        }
        else
        {
            HostMemory.Write(place, bytes, HostMemory.Read(lane, bytes));
        }
    }

    private void MoveIfActive(ulong address, int register, int lane)
    {
        byte* target = registers[register] + (lane * laneBytes);
        if (active.Includes(register, lane))
        {
            Move(lanePort.At(address), target);
        }
        else if (isLoad)
        {
            HostMemory.Write(target, laneBytes, 0);
        }
    }

    private void ClearAbove()
    {
        for (int register = 0; isLoad && register < registers.Length; register++)
        {
            HostMemory.Clear(registers[register], filledBytes, vectorBytes);
        }
    }

    private void MoveLanes()
    {
        ulong address = *cpu.Address;
        int laneStep = transfer.LaneStep;
        byte* place = active.Refresh(filledBytes) ? port.At(address) : null;
        for (int register = 0; register < registers.Length; register++)
        {
            int start = register * transfer.RegisterStep;
            if (place is not null)
            {
                MoveWhole(place + start, laneStep, registers[register]);
                continue;
            }

            for (int lane = 0; lane < lanes; lane++)
            {
                MoveIfActive(address + (ulong)(start + (lane * laneStep)), register, lane);
            }
        }

        ClearAbove();
    }

    private void MoveWhole(byte* place, int laneStep, byte* register)
    {
        if (laneStep == bytes && laneBytes == bytes)
        {
            HostMemory.Copy(isLoad ? place : register, isLoad ? register : place, filledBytes);
            return;
        }

        for (int lane = 0; lane < lanes; lane++)
        {
            Move(place + (lane * laneStep), register + (lane * laneBytes));
        }
    }

    private void MoveScattered(AddressIndex own)
    {
        ulong start = *cpu.Address;
        byte* parts = cpu.Place(own.Register.Slot);
        var widened = new Extension(own.Bits, own.IsSigned);
        for (int lane = 0; lane < lanes; lane++)
        {
            ulong part = widened.Of(HostMemory.Read(parts + (lane * laneBytes), laneBytes));
            MoveIfActive(start + (part * (ulong)own.Scale), 0, lane);
        }
    }

    private void MoveOneLane(int lane)
    {
        byte* place = port.At(*cpu.Address);
        for (int register = 0; register < registers.Length; register++)
        {
            Move(place + (register * transfer.RegisterStep), registers[register] + (lane * laneBytes));
        }

        ClearAbove();
    }

    private void LoadSegment()
    {
        MoveLanes();
        for (int start = filledBytes; start < vectorBytes; start += filledBytes)
        {
            HostMemory.Copy(registers[0], registers[0] + start, filledBytes);
        }
    }

    private void MovePredicate()
    {
        var bits = new Span<byte>(port.At(*cpu.Address), transfer.Span);
        byte* predicate = registers[0];
        for (int bit = 0; bit < vectorBytes; bit++)
        {
            if (isLoad)
            {
                predicate[bit] = LaneBits.Bit(bits, bit) ? byte.MaxValue : (byte)0;
            }
            else
            {
                LaneBits.SetBit(bits, bit, predicate[bit] != 0);
            }
        }
    }
}
