using ArmVec.InstructionSet;
using ArmVec.Linking;

namespace ArmVec.Emulation;

/// <summary>What compilers call without being asked to.</summary>
internal sealed unsafe class ProvidedFunctions(Cpu cpu, GuestMemory memory)
{
    /// <summary>A copy counts as one step for each so many bytes, so that an endless loop of them ends too.</summary>
    private const int BytesPerStep = 64;

    /// <summary>The library member that holds the stack protector's value.</summary>
    public static ObjectModule StackGuard()
    {
        const string Name = "__stack_chk_guard";
        var module = new ObjectModule("ArmVec") { IsLibraryMember = true };
        var section = new Section(module, ".rodata", isCode: false, isWritable: false);
        section.NeedAlignment(8);
        section.Add(0x5ac3_96e1_7b2d_4f00, 8);
        module.Sections.Add(section);
        module.Symbols.Add(Name, new(Name, section, 0) { IsGlobal = true });
        return module;
    }

    /// <summary>
    /// Does the work of a missing symbol and returns from it. The result is the steps that it counts as.
    /// </summary>
    /// <exception cref="ArmVecException">It is not provided, or it faults.</exception>
    public long Call(string name)
    {
        ulong count = cpu.X[2];
        try
        {
            Work(name, count);
        }
        catch (ArmVecException error)
        {
            throw new ArmVecException(error.Id, $"goes to {Prose.Quote(name)}, which {error.Message}");
        }

        *cpu.Next = cpu.X[GeneralWord.LinkRegister];
        return (long)(count / BytesPerStep);
    }

    private byte* At(ulong address, ulong count, bool isWrite) => memory.Open(address, count, isWrite);

    private void Work(string name, ulong count)
    {
        switch (name)
        {
            case "memcpy" or "memmove" or "memset" when count == 0:
                break;
            case "memcpy" or "memmove":
                Buffer.MemoryCopy(
                    At(cpu.X[1], count, isWrite: false),
                    At(cpu.X[0], count, isWrite: true),
                    count,
                    count
                );
                break;
            case "memset":
                new Span<byte>(At(cpu.X[0], count, isWrite: true), (int)count).Fill((byte)cpu.X[1]);
                break;
            case "__stack_chk_fail":
                throw new ArmVecException(ErrorId.MemoryFault, "means that a buffer on the stack has overflowed.");
            default:
                throw new ArmVecException(
                    ErrorId.UnknownSymbol,
                    "no file defines. Check its spelling, or give the file that does."
                );
        }
    }
}
