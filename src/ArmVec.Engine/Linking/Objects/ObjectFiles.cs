using System.Buffers.Binary;
using ArmVec.Elf;
using ArmVec.Files;

namespace ArmVec.Linking;

/// <summary>
/// Tells compiled files from source, and reads those that are AArch64 ELF objects or libraries of them.
/// </summary>
internal static class ObjectFiles
{
    private const int HeaderBytes = 20;
    private const int AArch64 = 183;
    private const string WayOut =
        "Build it for aarch64-linux-gnu, or give its C source, or the assembly that -S writes.";

    /// <summary>Null for a file that is not compiled.</summary>
    public static List<ObjectModule>? TryRead(string path)
    {
        using var file = TextFile.OpenBytes(path);
        var header = new byte[HeaderBytes];
        file.ReadAtLeast(header, HeaderBytes, throwOnEndOfStream: false);
        if (IsText(header))
        {
            return null;
        }

        if (file.Length > Limits.ObjectFileBytes)
        {
            throw Limits.Exceeded(
                $"'{path}' is larger than the limit of {Limits.ObjectFileBytes >> 20} MiB. "
                    + "Take the members that you need out of it with ar."
            );
        }

        var bytes = new byte[file.Length];
        file.Position = 0;
        file.ReadExactly(bytes);
        return Read(Path.GetFileName(path), bytes);
    }

    public static bool IsText(ReadOnlySpan<byte> bytes) =>
        !IsElf(bytes) && !IsArchive(bytes) && OtherFormat(bytes) is null;

    public static List<ObjectModule> Read(string name, byte[] bytes)
    {
        try
        {
            if (!IsArchive(bytes))
            {
                return [ReadObject(name, bytes, library: null)];
            }

            // As for a linker, an index or any other file among the members means nothing.
            var objects = ArchiveReader
                .Members(bytes)
                .Where(member => IsElf(member.Bytes) || OtherFormat(member.Bytes) is not null);
            return [.. objects.Select(member => ReadObject($"{name}({member.Name})", member.Bytes, library: name))];
        }
        catch (InvalidDataException error)
        {
            throw Damaged(name, error);
        }
    }

    private static ArmVecException Damaged(string name, InvalidDataException error) =>
        ArmVecException.InvalidValue($"{name} is damaged or cut short: {error.Message}. Build it again.");

    private static bool IsElf(ReadOnlySpan<byte> bytes) => bytes.StartsWith("\u007fELF"u8);

    private static bool IsArchive(ReadOnlySpan<byte> bytes) => bytes.StartsWith("!<arch>\n"u8);

    /// <summary>It has a table of sections, but their count did not fit in its header.</summary>
    private static bool HasExtendedSections(ReadOnlySpan<byte> bytes) =>
        bytes.Length >= 64 && bytes[60..62] is [0, 0] && bytes[62..64] is not [0, 0];

    private static string? OtherFormat(ReadOnlySpan<byte> bytes) =>
        bytes switch
        {
            [0xcf or 0xce, 0xfa, 0xed, 0xfe, ..] or [0xca, 0xfe, 0xba, 0xbe, ..] => "a Mach-O file",
            [0x64, 0xaa or 0x86, ..] or [0x41, 0xa6, ..] or [0x4c, 0x01, ..] or [0, 0, 0xff, 0xff, ..] =>
                "a COFF object",
            [(byte)'M', (byte)'Z', not (>= 0x20 and < 0x7f), ..] => "a Windows (PE and COFF) program or DLL",
            [(byte)'B', (byte)'C', 0xc0, 0xde, ..] => "LLVM bitcode, as -flto makes",
            _ when bytes.StartsWith("!<thin>\n"u8) => "a thin archive, which only names its members",
            _ => null,
        };

    private static string? OtherElf(ReadOnlySpan<byte> bytes)
    {
        if (bytes[5] == 2)
        {
            return "a big-endian ELF file";
        }

        int machine = BinaryPrimitives.ReadUInt16LittleEndian(bytes[18..]);
        return machine switch
        {
            AArch64 => bytes[4] == 2 ? null : "a 32-bit ELF file",
            3 => "an ELF file for x86",
            40 => "an ELF file for 32-bit Arm",
            62 => "an ELF file for x86-64",
            243 => "an ELF file for RISC-V",
            _ => $"an ELF file for machine {machine}",
        };
    }

    private static ObjectModule ReadObject(string name, byte[] bytes, string? library)
    {
        bool isElf = IsElf(bytes) && bytes.Length >= HeaderBytes;
        if ((isElf ? OtherElf(bytes) : OtherFormat(bytes)) is { } format)
        {
            throw ArmVecException.InvalidValue(
                $"{name} is {format}, but ArmVec reads ELF objects for AArch64. {WayOut}"
            );
        }

        if (isElf && bytes[16] is 2 or 3)
        {
            throw ArmVecException.InvalidValue(
                $"{name} is a linked program or a shared library. "
                    + "Give its object files (.o) or its static library (.a)."
            );
        }

        if (isElf && HasExtendedSections(bytes))
        {
            throw Limits.Exceeded(
                $"{name} has more than the limit of 65,279 sections. Build it without -ffunction-sections, or in parts."
            );
        }

        try
        {
            return new ElfModule(name, ElfReader.Read(bytes), library).Module;
        }
        catch (InvalidDataException error)
        {
            throw Damaged(name, error);
        }
        catch (ArmVecException error)
        {
            throw error.At(name);
        }
    }
}
