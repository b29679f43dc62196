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
        foreach (byte value in (Byte ?? []).SelectMany(Unwrap.Items).Select(ReadByte).ToList())
        {
            Take(value);
        }

        foreach (string path in PathArgument.Existing(this, Path, LiteralPath))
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

    private static byte ReadByte(object? value, int index) =>
        LaneValue.TryRead(value, out var number) && number >= sbyte.MinValue && number <= byte.MaxValue
            ? (byte)number
            : throw ArmVecException.InvalidValue(
                $"Byte {index} cannot be {Unwrap.Describe(value)}. A byte is 0 to 255."
            );

    private void Take(PSObject? item)
    {
        switch (item?.BaseObject)
        {
            case byte value:
                Take(value);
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
        using var file = new BufferedStream(TextFile.OpenBytes(path));
        for (int value; (value = file.ReadByte()) >= 0; )
        {
            if (offset == 3 && ((partial >> 8) | ((uint)value << 24)) is ElfMagic or MachOMagic)
            {
                offset = 0;
                throw ArmVecException.InvalidValue(
                    $"'{path}' is an object file, not raw machine code. Extract its code with objcopy -O binary -j .text, or give objdump's listing to ConvertTo-ArmEncoding."
                );
            }

            Take((byte)value);
        }

        FinishBytes();
    }

    private void Take(byte value)
    {
        partial = (partial >> 8) | ((uint)value << 24);
        if (++offset % 4 == 0)
        {
            Emit(partial, offset - 4);
        }
    }

    private void FinishBytes()
    {
        if (offset % 4 != 0)
        {
            Fail(
                ArmVecException.InvalidValue(
                    $"There are {Prose.Count(offset, "byte")}, which leaves {offset % 4} over. An instruction has four."
                ),
                offset
            );
        }

        offset = 0;
    }

    private void Emit(uint word, long? at)
    {
        if (Instruction.TryDecode(word, out var instruction))
        {
            WriteObject(instruction);
            return;
        }

        var error = WordRefusal.For(word);
        Fail(at is null ? error : error.At($"Offset 0x{at:x}"), word);
    }
}
