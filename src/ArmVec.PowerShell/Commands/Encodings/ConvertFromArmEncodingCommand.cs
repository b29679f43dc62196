namespace ArmVec.PowerShell;

[Cmdlet(VerbsData.ConvertFrom, "ArmEncoding", DefaultParameterSetName = nameof(Encoding))]
[OutputType(typeof(Instruction))]
public sealed class ConvertFromArmEncodingCommand : ArmCmdlet
{
    private const uint ElfMagic = 0x464c457f;
    private const uint MachOMagic = 0xfeedfacf;

    private uint partial;
    private long offset;

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = nameof(Encoding))]
    public PSObject[]? Encoding { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Byte))]
    public object[]? Byte { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Path))]
    [SupportsWildcards]
    public string[]? Path { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(LiteralPath))]
    public string[]? LiteralPath { get; set; }

    private protected override void Begin()
    {
        byte[] bytes = ByteText.ReadArgument([.. (Byte ?? []).SelectMany(Unwrap.Items).Select(Unwrap.Base)], Warn);
        Array.ForEach(bytes, Take);
        foreach (string path in PathArgument.Existing(SessionState, Path, LiteralPath))
        {
            ReadFile(path);
        }
    }

    private protected override void Process()
    {
        foreach (var item in Encoding ?? [])
        {
            Attempt(() => Take(item), item);
        }
    }

    private protected override void End() => FinishBytes();

    private void Take(PSObject? item)
    {
        switch (item?.BaseObject)
        {
            case byte value:
                Take(value);
                break;
            case string text when ByteText.Read(text) is { } bytes:
                Array.ForEach(bytes, Take);
                break;
            case FileInfo file:
                ReadFile(file.FullName);
                break;
            default:
                foreach (uint word in WordArgument.Read(item))
                {
                    Emit(word, null);
                }

                break;
        }
    }

    private void ReadFile(string path)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        for (int value = file.ReadByte(); value >= 0; value = file.ReadByte())
        {
            if (offset == 3 && WordWith((byte)value) is ElfMagic or MachOMagic)
            {
                offset = 0;
                throw Refusal.InvalidValue(
                    $"'{path}' is an object file, not raw machine code. Extract its code with objcopy -O "
                        + "binary -j .text, or give objdump's listing to ConvertTo-ArmEncoding."
                );
            }

            Take((byte)value);
        }

        FinishBytes();
    }

    /// <summary>The last four bytes, little-endian, once this one has come.</summary>
    private uint WordWith(byte value) => (partial >> 8) | ((uint)value << 24);

    private void Take(byte value)
    {
        partial = WordWith(value);
        offset++;
        if (offset % 4 == 0)
        {
            Emit(partial, offset - 4);
        }
    }

    private void FinishBytes()
    {
        if (offset % 4 != 0)
        {
            string problem = $"There are {Phrases.Count(offset, "byte")}, which leaves {offset % 4} over.";
            Fail(Refusal.InvalidValue($"{problem} An instruction has four."), offset);
        }

        offset = 0;
    }

    private void Emit(uint word, long? at)
    {
        if (Instruction.TryDecode(word, out var instruction, out var error))
        {
            WriteObject(instruction);
            return;
        }

        string place = at is null ? "" : $"Offset 0x{at:x}: ";
        Fail(new ArmVecException(error.Id, place + error.Message), word);
    }
}
