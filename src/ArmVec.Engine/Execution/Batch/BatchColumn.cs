using System.Runtime.InteropServices;

namespace ArmVec.Execution;

/// <summary>The data for one register of a batch: an array of its lane's width, or a file of raw lanes.</summary>
internal sealed class BatchColumn
{
    private readonly Array? lanes;
    private readonly string? path;
    private DateTime? written;

    public BatchColumn(RegisterName view, FileInfo file) =>
        (View, path, Signed) =
            view.Kind != RegisterKind.P
                ? (view, file.FullName, true)
                : throw ArmVecException.InvalidValue(
                    $"{view.Bare} is a predicate, which has no raw form. Give it an array of 0 and 1."
                );

    /// <summary>An integer array of the lane's width is used in place. Any other is checked and converted lane by lane.</summary>
    public BatchColumn(RegisterName view, Array values, Func<object?, object?> unwrap, Progress? progress)
    {
        View = view;
        int laneBytes = BatchPlan.StoredBytes(view);
        var type = ElementTypes.FromClrType(values.GetType().GetElementType());
        if (values.Rank != 1)
        {
            throw ArmVecException.InvalidValue(
                $"{view.Bare} was given an array of {values.Rank} dimensions. Give a flat list of lanes."
            );
        }

        if (type?.Bytes() == laneBytes && view.Kind != RegisterKind.P)
        {
            (lanes, Signed) = (values, type.Value.IsSigned());
            return;
        }

        lanes = Array.CreateInstance(ElementTypes.Of(laneBytes, signed: true).ClrType(), values.Length);
        var (lowest, highest) = (
            LaneBits.Minimum(view.LaneBits, view.LaneBits > 1),
            LaneBits.Maximum(view.LaneBits, signed: false)
        );
        Int128 largest = 0;
        for (int i = 0; i < values.Length; i++)
        {
            var number = type is { } typed
                ? LaneBits.Number(
                    LaneBits.Read(Lane(values, typed.Bytes(), i), typed.Bytes(), 0),
                    typed.Bytes() * 8,
                    typed.IsSigned()
                )
                : LaneValue.Read(unwrap(values.GetValue(i)), view, i);
            largest =
                number >= lowest && number <= highest
                    ? Int128.Max(largest, number)
                    : throw LaneValue.Invalid(number, view, i);
            LaneBits.Write(Lane(lanes, laneBytes, i), laneBytes, 0, (ulong)number);
            if (i % (1 << 16) == 0)
            {
                progress?.Invoke(0);
            }
        }

        Signed = largest <= LaneBits.Maximum(view.LaneBits, signed: true);
    }

    public RegisterName View { get; }

    public bool Signed { get; }

    /// <summary>Pins the array or opens the file, until what is added to <paramref name="releases"/> is called.</summary>
    public LaneStream Open(List<Action> releases)
    {
        if (lanes is not null)
        {
            return Pin(lanes, releases);
        }

        if (!File.Exists(path))
        {
            throw new FileNotFoundException(
                $"The file for {View.Bare}, '{path}', does not exist. Check its path; Get-Item finds one from the current location."
            );
        }

        var file = File.OpenHandle(path, share: FileShare.Read | FileShare.Delete, options: FileOptions.SequentialScan);
        releases.Add(file.Dispose);
        if ((written ??= File.GetLastWriteTimeUtc(file)) != File.GetLastWriteTimeUtc(file))
        {
            throw new IOException($"'{path}' has changed since the batch ran.");
        }

        var (length, spare) = Math.DivRem(RandomAccess.GetLength(file), View.LaneBytes);
        return spare == 0
            ? new(file, length)
            : throw ArmVecException.InvalidValue(
                $"'{path}' has {Prose.Count((length * View.LaneBytes) + spare, "byte")}, which is no whole number of the {View.LaneBytes}-byte lanes of {View}. The file must hold raw little-endian lanes and nothing else."
            );
    }

    public static unsafe LaneStream Pin(Array array, List<Action> releases)
    {
        var handle = GCHandle.Alloc(array, GCHandleType.Pinned);
        releases.Add(() => handle.Free());
        return new((void*)handle.AddrOfPinnedObject(), array.Length);
    }

    private static Span<byte> Lane(Array array, int laneBytes, int index) =>
        MemoryMarshal.CreateSpan(
            ref System.Runtime.CompilerServices.Unsafe.Add(
                ref MemoryMarshal.GetArrayDataReference(array),
                (nint)index * laneBytes
            ),
            laneBytes
        );
}
