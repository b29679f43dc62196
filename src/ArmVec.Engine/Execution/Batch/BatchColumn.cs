using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using ArmVec.Registers;
using ArmVec.Samples;

namespace ArmVec.Execution;

/// <summary>The data for one register of a batch: an array of its lane's width, or a file of samples.</summary>
internal sealed class BatchColumn
{
    private const int LanesPerReport = 1 << 16;

    private readonly Array? lanes;
    private readonly string? path;
    private readonly SampleLayout? layout;
    private readonly DateTime written;
    private readonly FloatFormat? format;

    /// <summary>
    /// Samples are read by their values. They are gone over first if some might not fit, or be misread.
    /// </summary>
    public BatchColumn(
        RegisterName view,
        FileInfo file,
        bool isRaw = false,
        SignWatch? watch = null,
        Progress? progress = null,
        FloatFormat? readAs = null
    )
    {
        if (view.Kind == RegisterKind.P)
        {
            throw ArmVecException.InvalidValue(
                $"{view.Bare} is a predicate, which takes no file. Give it an array of 0 and 1."
            );
        }

        path = file.FullName;
        if (!File.Exists(path))
        {
            throw new FileNotFoundException(
                $"The file for {view.Bare}, '{path}', does not exist. {Vocabulary.Current.CheckPath}"
            );
        }

        View = view;
        written = LastWrite(path);
        format = readAs;
        layout = SampleFormats.Read(path, view, isRaw, takesFloats: format is not null);
        if (format is not null)
        {
            return;
        }

        Signed = layout.Signed || layout.Bytes < view.LaneBytes;
        watch = layout.IsRaw ? null : watch;
        if (layout.Bytes > view.LaneBytes)
        {
            Signed = CheckSamples(watch ?? SignWatch.None, progress);
        }
        else if (watch?.Minds(layout.Bytes, layout.Signed) == true)
        {
            CheckSamples(watch, progress);
        }
    }

    /// <summary>
    /// An array of the lanes' own kind and width is used in place. Any other is checked and converted lane by lane.
    /// </summary>
    public BatchColumn(
        RegisterName view,
        Array values,
        SignWatch? watch = null,
        Progress? progress = null,
        FloatFormat? readAs = null
    )
    {
        if (values.Rank != 1)
        {
            throw ArmVecException.InvalidValue(
                $"{view.Bare} was given an array of {values.Rank} dimensions. Give a flat list of lanes."
            );
        }

        View = view;
        format = readAs;
        if (format is not null)
        {
            bool isInPlace = ElementTypes.OfNumber(values.GetType().GetElementType()) == format.Type;
            lanes = isInPlace ? values : ConvertToFloats(values, format, progress);
            return;
        }

        watch ??= SignWatch.None;
        var type = ElementTypes.FromClrType(values.GetType().GetElementType());
        if (type?.Bytes() != BatchPlan.StoredBytes(view) || view.Kind == RegisterKind.P)
        {
            (lanes, Signed) = Convert(values, type, watch, progress);
            return;
        }

        lanes = values;
        Signed = type.Value.IsSigned();
        if (watch.Minds(view.LaneBytes, Signed) && FirstWithTopBit(values) is >= 0 and int lane)
        {
            watch.See(ReadTyped(values, type.Value, lane), lane);
        }
    }

    public RegisterName View { get; }

    public ElementType Type => format?.Type ?? ElementTypes.Of(1, Signed);

    private bool Signed { get; }

    /// <summary>Pins the array or opens the file.</summary>
    public LaneStream Open(OpenStreams streams)
    {
        if (lanes is not null)
        {
            return streams.Pin(lanes);
        }

        if (LastWrite(path!) != written)
        {
            throw new IOException($"'{path}' has changed since the batch ran.");
        }

        return streams.Keep(new(path!, layout!, View.LaneBytes) { Format = format });
    }

    /// <summary>Of the file itself, where the path is a link to it.</summary>
    private static DateTime LastWrite(string path)
    {
        return (File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path)).LastWriteTimeUtc;
    }

    private static Span<T> As<T>(Array array) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(array)), array.Length);

    private static Span<byte> Lane(Array array, int laneBytes, int index)
    {
        ref byte first = ref MemoryMarshal.GetArrayDataReference(array);
        return MemoryMarshal.CreateSpan(ref Unsafe.Add(ref first, (nint)index * laneBytes), laneBytes);
    }

    private static Int128 ReadTyped(Array values, ElementType type, int index)
    {
        ulong bits = LaneBits.Read(Lane(values, type.Bytes(), index), type.Bytes(), 0);
        return LaneBits.Number(bits, type.Bytes() * 8, type.IsSigned());
    }

    private int FirstWithTopBit(Array values) =>
        View.LaneBytes switch
        {
            1 => As<byte>(values).IndexOfAnyExceptInRange(default, (byte)sbyte.MaxValue),
            2 => As<ushort>(values).IndexOfAnyExceptInRange(default, (ushort)short.MaxValue),
            4 => As<uint>(values).IndexOfAnyExceptInRange(default, (uint)int.MaxValue),
            _ => As<ulong>(values).IndexOfAnyExceptInRange(default, (ulong)long.MaxValue),
        };

    private (Array Lanes, bool Signed) Convert(Array values, ElementType? type, SignWatch watch, Progress? progress)
    {
        int laneBytes = BatchPlan.StoredBytes(View);
        var converted = Array.CreateInstance(ElementTypes.Of(laneBytes, signed: true).ClrType(), values.Length);
        Int128 largest = 0;
        for (int i = 0; i < values.Length; i++)
        {
            object? item = type is null ? values.GetValue(i) : null;
            var number = type is { } typed ? ReadTyped(values, typed, i) : LaneValue.Read(item, View, i);

            // Hex and binary stand for bits, whatever their sign.
            Check(number, i, item is string and ['0', not (>= '0' and <= '9'), ..] ? SignWatch.None : watch, progress);
            largest = Int128.Max(largest, number);
            LaneBits.Write(Lane(converted, laneBytes, i), laneBytes, 0, (ulong)number);
        }

        return (converted, largest <= LaneBits.Maximum(View.LaneBits, signed: true));
    }

    private Array ConvertToFloats(Array values, FloatFormat own, Progress? progress)
    {
        var converted = Array.CreateInstance(ElementTypes.Of(View.LaneBytes, signed: true).ClrType(), values.Length);
        for (int i = 0; i < values.Length; i++)
        {
            LaneBits.Write(
                Lane(converted, View.LaneBytes, i),
                View.LaneBytes,
                0,
                FloatValue.Read(values.GetValue(i), own, View, i)
            );
            if (i % LanesPerReport == 0)
            {
                progress?.Invoke(0);
            }
        }

        return converted;
    }

    /// <summary>Returns whether all fit signed lanes.</summary>
    private bool CheckSamples(SignWatch watch, Progress? progress)
    {
        using var reader = new SampleReader(path!, layout!, sizeof(ulong));
        var block = new ulong[LanesPerReport];
        Int128 largest = 0;
        for (long first = 0; first < reader.Count; first += block.Length)
        {
            var samples = block.AsSpan(0, (int)Math.Min(block.Length, reader.Count - first));
            reader.Read(first * sizeof(ulong), MemoryMarshal.AsBytes(samples));
            for (int i = 0; i < samples.Length; i++)
            {
                var number = LaneBits.Number(samples[i], 64, layout!.Signed);
                Check(number, first + i, watch, progress);
                largest = Int128.Max(largest, number);
            }
        }

        return largest <= LaneBits.Maximum(View.LaneBits, signed: true);
    }

    private void Check(Int128 number, long lane, SignWatch watch, Progress? progress)
    {
        if (!LaneValue.Fits(number, View))
        {
            var error = LaneValue.Invalid(number, View, lane);
            throw path is null ? error : error.At($"In '{path}'");
        }

        watch.See(number, lane);
        if (lane % LanesPerReport == 0)
        {
            progress?.Invoke(0);
        }
    }
}
