using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>The data for one register of a batch: an array of its lane's width, or a file of raw lanes.</summary>
internal sealed class BatchColumn
{
    private readonly Array? lanes;
    private readonly string? path;
    private DateTime? written;

    public BatchColumn(RegisterName view, FileInfo file)
    {
        if (view.Kind == RegisterKind.P)
        {
            throw ArmVecException.InvalidValue(
                $"{view.Bare} is a predicate, which has no raw form. Give it an array of 0 and 1."
            );
        }

        View = view;
        Signed = true;
        path = file.FullName;
    }

    /// <summary>
    /// An integer array of the lane's width is used in place. Any other is checked and converted lane by lane.
    /// </summary>
    public BatchColumn(RegisterName view, Array values, Progress? progress = null)
    {
        if (values.Rank != 1)
        {
            throw ArmVecException.InvalidValue(
                $"{view.Bare} was given an array of {values.Rank} dimensions. Give a flat list of lanes."
            );
        }

        View = view;
        var type = ElementTypes.FromClrType(values.GetType().GetElementType());
        if (type?.Bytes() == BatchPlan.StoredBytes(view) && view.Kind != RegisterKind.P)
        {
            lanes = values;
            Signed = type.Value.IsSigned();
        }
        else
        {
            (lanes, Signed) = Convert(values, type, progress);
        }
    }

    private const int LanesPerReport = 1 << 16;

    public RegisterName View { get; }

    public bool Signed { get; }

    /// <summary>Pins the array or opens the file.</summary>
    public LaneStream Open(OpenStreams streams)
    {
        if (lanes is not null)
        {
            return streams.Pin(lanes);
        }

        if (!File.Exists(path))
        {
            throw new FileNotFoundException(
                $"The file for {View.Bare}, '{path}', does not exist. {Vocabulary.Current.CheckPath}"
            );
        }

        var file = streams.Open(path);
        var lastWrite = File.GetLastWriteTimeUtc(file);
        written ??= lastWrite;
        if (written != lastWrite)
        {
            throw new IOException($"'{path}' has changed since the batch ran.");
        }

        long bytes = RandomAccess.GetLength(file);
        if (bytes % View.LaneBytes != 0)
        {
            throw ArmVecException.InvalidValue(
                $"'{path}' has {Prose.Count(bytes, "byte")}, "
                    + $"which is no whole number of the {View.LaneBytes}-byte lanes of {View}. "
                    + "The file must hold raw little-endian lanes and nothing else."
            );
        }

        return new(file, bytes / View.LaneBytes);
    }

    private static Span<byte> Lane(Array array, int laneBytes, int index)
    {
        ref byte first = ref MemoryMarshal.GetArrayDataReference(array);
        return MemoryMarshal.CreateSpan(ref Unsafe.Add(ref first, (nint)index * laneBytes), laneBytes);
    }

    private (Array Lanes, bool Signed) Convert(Array values, ElementType? type, Progress? progress)
    {
        int laneBytes = BatchPlan.StoredBytes(View);
        var converted = Array.CreateInstance(ElementTypes.Of(laneBytes, signed: true).ClrType(), values.Length);
        Int128 largest = 0;
        for (int i = 0; i < values.Length; i++)
        {
            var number = type is { } typed ? ReadTyped(values, typed, i) : LaneValue.Read(values.GetValue(i), View, i);
            largest = Int128.Max(largest, number);
            LaneBits.Write(Lane(converted, laneBytes, i), laneBytes, 0, (ulong)number);
            if (i % LanesPerReport == 0)
            {
                progress?.Invoke(0);
            }
        }

        return (converted, largest <= LaneBits.Maximum(View.LaneBits, signed: true));
    }

    private Int128 ReadTyped(Array values, ElementType type, int index)
    {
        ulong bits = LaneBits.Read(Lane(values, type.Bytes(), index), type.Bytes(), 0);
        var number = LaneBits.Number(bits, type.Bytes() * 8, type.IsSigned());
        if (!LaneValue.Fits(number, View))
        {
            throw LaneValue.Invalid(number, View, index);
        }

        return number;
    }
}
