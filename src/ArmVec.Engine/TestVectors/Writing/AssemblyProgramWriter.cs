using ArmVec.Files;
using ArmVec.Registers;

namespace ArmVec.TestVectors;

/// <summary>
/// A program that runs each row and reports those that fail. harness.s has its fixed part, and describes a row's
/// record.
/// </summary>
internal sealed class AssemblyProgramWriter(TextWriter text) : TableWriter(text)
{
    private const int UsesSve = 1;
    private const int UsesSme = 2;
    private const int StartsStreaming = 4;
    private const int NotChecked = 2;

    // The most code and data that a row has besides its words and values, and the most code that loads or stores a
    // register.
    private const int RowFrameBytes = 68;
    private const int TransferBytes = 12;

    private readonly ParsedRow row = new();
    private long programBytes;

    public override void Finish() => Text.WriteLine("\n\tb finish");

    protected override void WriteRow(TestVector vector, IReadOnlyList<KeyValuePair<string, object?>> extras)
    {
        if (Rows == 1)
        {
            Text.Write(Resource.Text("harness.s"));
        }

        row.Parse(vector.Cells());
        RegisterName[] after = [.. row.After.Names.ToArray().Where(name => name.Slot != Slot.Fpcr)];
        RegisterName[] named = [.. row.Before.Names, .. after];
        bool isScalable = !row.Sequence.IsAdvSimd || named.Any(NeedsSve);
        var loaded = RegistersToLoad(named, isScalable);
        Reserve([.. loaded, .. after]);

        Text.WriteLine($"\n// row {Rows}: {row.Sequence.Text}\n\tadr x0, 8f\n\tbl begin_row\n\tadr x1, 7f");
        WriteLoads(loaded);
        foreach (var step in row.Sequence.Steps)
        {
            Text.WriteLine($"\t.inst {step.Instruction.Hex}");
        }

        WriteStores(after);
        if (row.After.Exceptions is not null)
        {
            Text.WriteLine($"\tmrs x0, fpsr\n\tand x0, x0, #0xff\n\tstr x0, [sp, #{after.Sum(Room)}]");
        }

        Text.WriteLine("\tb end_row\n\t.balign 8\n7:");
        foreach (var name in loaded)
        {
            WriteData(name, row.Before[name.Slot]);
        }

        int qc = vector.QC ?? NotChecked;
        int resultBytes = after.Sum(Room) + (row.After.Exceptions is null ? 0 : sizeof(ulong));
        Text.WriteLine($"8:\t.4byte {Rows}, {Mode(isScalable)}, {row.VectorLength / 8}, {qc}, {resultBytes}, 0");
        foreach (var name in after)
        {
            WriteData(name, row.After[name.Slot]);
        }

        if (row.After.Exceptions is { } raised)
        {
            Text.WriteLine($"\t.8byte 0x{(int)raised:x2} // fpsr");
        }
    }

    private static string Operand(RegisterName name) => name.Kind == RegisterKind.V ? $"q{name.Number}" : name.Bare;

    private bool NeedsSve(RegisterName name) => name.Kind == RegisterKind.P || name.Bytes(row.VectorLength) > 16;

    private int Room(RegisterName name) => Math.Max(8, name.Bytes(row.VectorLength));

    private int Mode(bool isScalable)
    {
        int mode = row.Sequence.SwitchesMode ? UsesSme | UsesSve : 0;
        if (row.Streaming)
        {
            return mode | UsesSme | StartsStreaming;
        }

        return isScalable ? mode | UsesSve : mode;
    }

    /// <summary>General registers are loaded last, since the code before that needs one.</summary>
    private RegisterName[] RegistersToLoad(RegisterName[] named, bool isScalable)
    {
        var vectorKind = isScalable ? RegisterKind.Z : RegisterKind.V;
        var read = row.Sequence.Usage.Inputs.Select(input => input.View);
        var ordered = named
            .Concat(read)
            .DistinctBy(name => name.Slot)
            .OrderBy(name => name.Kind == RegisterKind.X && name.Slot != Slot.Fpcr);
        return [.. ordered.Select(name => name.Slot < Slot.FirstPredicate ? name with { Kind = vectorKind } : name)];
    }

    private void Reserve(RegisterName[] transferred)
    {
        programBytes += RowFrameBytes + (4 * row.Sequence.Steps.Length);
        programBytes += transferred.Sum(name => TransferBytes + Room(name));
        if (programBytes > Limits.AssemblyProgramBytes)
        {
            string problem = Invariant($"Row {Rows:N0} takes the program past {Limits.AssemblyProgramBytes >> 20} MiB");
            throw Limits.Exceeded(
                $"{problem}, which is as far as its branches reach, so no file was written. "
                    + $"Share the table out with {Vocabulary.Current.Slicing}."
            );
        }
    }

    private void WriteLoads(RegisterName[] loaded)
    {
        int offset = 0;
        foreach (var name in loaded)
        {
            string code = name.Kind switch
            {
                RegisterKind.X when name.Slot == Slot.Fpcr => "\tldr x0, [x1], #8\n\tmsr fpcr, x0",
                RegisterKind.X => $"\tldr {name.Bare}, 7f + {offset}",
                RegisterKind.Nzcv => "\tldr x0, [x1], #8\n\tlsl x0, x0, #28\n\tmsr nzcv, x0",
                RegisterKind.Z or RegisterKind.V or RegisterKind.P =>
                    $"\tldr {Operand(name)}, [x1]\n\tadd x1, x1, #{Room(name)}",
            };
            Text.WriteLine(code);
            offset += Room(name);
        }
    }

    /// <summary>Results go to the stack, general registers first, since the rest needs two of them.</summary>
    private void WriteStores(RegisterName[] after)
    {
        foreach (var name in after.OrderBy(name => name.Kind != RegisterKind.X))
        {
            int offset = after.TakeWhile(other => other != name).Sum(Room);
            string operand = Operand(NeedsSve(name) ? name : name with { Kind = RegisterKind.V });
            string code = name.Kind switch
            {
                RegisterKind.X => $"\tstr {name.Bare}, [sp, #{offset}]",
                RegisterKind.Nzcv => $"\tmrs x0, nzcv\n\tlsr x0, x0, #28\n\tstr x0, [sp, #{offset}]",
                RegisterKind.Z or RegisterKind.V or RegisterKind.P =>
                    $"\tmov x1, #{offset}\n\tadd x1, sp, x1\n\tstr {operand}, [x1]",
            };
            Text.WriteLine(code);
        }
    }

    private void WriteData(RegisterName name, ReadOnlySpan<byte> value)
    {
        var bytes = new byte[Room(name)];
        value[..Math.Min(value.Length, bytes.Length)].CopyTo(bytes);
        var words = bytes.Chunk(8).Select(word => LaneBits.Hex(LaneBits.Read(word, 8, 0), 64));
        Text.WriteLine($"\t.8byte {string.Join(", ", words)} // {name.Bare}");
    }
}
