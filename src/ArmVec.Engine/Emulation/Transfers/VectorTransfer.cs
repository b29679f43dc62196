using System.Runtime.CompilerServices;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>A load or a store of lanes. Only the bytes of active lanes need to exist.</summary>
internal sealed unsafe class VectorTransfer
{
    private const int SegmentBytes = 16;

    private readonly MemoryEffect effect;
    private readonly AddressRule rule;
    private readonly ulong* baseRegister;
    private readonly ulong* indexRegister;
    private readonly MemoryPort port;
    private readonly MemoryPort lanePort;
    private readonly ActiveLanes active;
    private readonly byte*[] registers;
    private readonly byte* addresses;
    private readonly Extension extension;
    private readonly Extension addressExtension;
    private readonly int bytes;
    private readonly int laneBytes;
    private readonly int lanes;
    private readonly int onlyLane;
    private readonly int filledBytes;
    private readonly int vectorBytes;
    private readonly int transferred;
    private readonly bool isLoad;

    public VectorTransfer(Cpu cpu, GuestMemory memory, GeneralWord word, MemoryEffect effect)
    {
        var names = word.RegistersOf('t');
        registers = new byte*[names.Length];
        for (int i = 0; i < names.Length; i++)
        {
            registers[i] = cpu.Place(names[i].Slot);
        }

        this.effect = effect;
        isLoad = effect.IsLoad;
        bytes = effect.Bytes;
        laneBytes = effect.LaneBytes;
        vectorBytes = cpu.VectorLength / 8;
        int wholeBytes = effect.VectorBytes == 0 ? vectorBytes : effect.VectorBytes;
        cpu.AllowWrites(wholeBytes);
        baseRegister = AddressRule.BaseOf(cpu, word, effect);
        indexRegister = cpu.Source(word, 'm');
        filledBytes = effect.Layout == Layout.ReplicatedSegment ? SegmentBytes : wholeBytes;
        lanes = filledBytes / laneBytes;
        onlyLane = word['x'];
        transferred = effect.Layout switch
        {
            Layout.OneLane or Layout.Replicated or Layout.General or Layout.Scalar => names.Length * bytes,
            Layout.Consecutive or Layout.Interleaved or Layout.ReplicatedSegment => names.Length * lanes * bytes,
            Layout.Predicate => vectorBytes / 8,
        };
        rule = new(cpu, word, effect, transferred);
        port = new(cpu.Arena, memory, (ulong)transferred, !isLoad);
        lanePort = new(cpu.Arena, memory, (ulong)bytes, !isLoad);
        active = new(cpu, word, effect);
        extension = new(8 * bytes, effect.IsSigned);
        addresses = cpu.Place(word[effect.Addressing == Addressing.VectorBases ? 'n' : 'm']);
        addressExtension = effect.SignedWordOffsets is { } signed ? new(32, signed) : new(64, signed: false);
    }

    public Action Compile() =>
        effect.Layout switch
        {
            Layout.Consecutive when effect.Addressing is Addressing.VectorBases or Addressing.VectorOffsets =>
                MoveScattered,

            Layout.Consecutive or Layout.Interleaved or Layout.General or Layout.Scalar => MoveContiguous,
            Layout.OneLane => MoveOneLane,
            Layout.Replicated => LoadReplicated,
            Layout.ReplicatedSegment => LoadSegment,
            Layout.Predicate => MovePredicate,
        };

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

    private ulong TakeAddress() => rule.Take(ref *baseRegister, *indexRegister);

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

    private void MoveContiguous()
    {
        ulong address = TakeAddress();
        bool interleaves = effect.Layout == Layout.Interleaved;
        int laneStep = interleaves ? registers.Length * bytes : bytes;
        int registerStep = interleaves ? bytes : lanes * bytes;
        byte* place = active.Refresh(filledBytes) ? port.At(address) : null;
        for (int register = 0; register < registers.Length; register++)
        {
            int start = register * registerStep;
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

    private void MoveScattered()
    {
        ulong start = TakeAddress();
        ulong step = effect.Addressing == Addressing.VectorOffsets ? (ulong)effect.Step : 1;
        for (int lane = 0; lane < lanes; lane++)
        {
            ulong own = addressExtension.Of(HostMemory.Read(addresses + (lane * laneBytes), laneBytes));
            MoveIfActive(start + (own * step), 0, lane);
        }
    }

    private void MoveOneLane()
    {
        byte* place = port.At(TakeAddress());
        for (int register = 0; register < registers.Length; register++)
        {
            Move(place + (register * bytes), registers[register] + (onlyLane * bytes));
        }

        ClearAbove();
    }

    private void LoadReplicated()
    {
        ulong address = TakeAddress();
        for (int register = 0; register < registers.Length; register++)
        {
            for (int lane = 0; lane < lanes; lane++)
            {
                MoveIfActive(address + (ulong)(register * bytes), register, lane);
            }
        }

        ClearAbove();
    }

    private void LoadSegment()
    {
        MoveContiguous();
        for (int start = SegmentBytes; start < vectorBytes; start += SegmentBytes)
        {
            HostMemory.Copy(registers[0], registers[0] + start, SegmentBytes);
        }
    }

    private void MovePredicate()
    {
        var bits = new Span<byte>(port.At(TakeAddress()), transferred);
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
