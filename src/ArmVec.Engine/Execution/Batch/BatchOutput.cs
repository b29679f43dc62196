using System.Runtime.InteropServices;
using ArmVec.Files;
using ArmVec.Registers;
using ArmVec.Samples;

namespace ArmVec.Execution;

/// <summary>Where a batch's lanes go.</summary>
/// <param name="Path">A file, or null for an array.</param>
/// <param name="Overwrite">The file may replace one that exists.</param>
/// <param name="OnlyData">Lanes that hold no data are left out.</param>
/// <param name="IsDiscarded">They go nowhere.</param>
internal sealed record BatchTarget(
    string? Path,
    bool Overwrite = true,
    bool OnlyData = false,
    bool IsDiscarded = false
);

/// <summary>
/// Takes a batch's lanes. Threads store them in any order, so where they must become text or close ranks, they are
/// stored whole first and gone over afterwards.
/// </summary>
internal sealed class BatchOutput : IDisposable
{
    private const int LanesPerBlock = 1 << 14;

    private readonly BatchPlan plan;
    private readonly BatchTarget target;
    private readonly string extension;
    private readonly bool[] isStored;
    private readonly PendingFile? file;
    private PendingFile? scratch;
    private Array? array;
    private long computed;
    private int[] lastLanes = [];

    public BatchOutput(BatchPlan plan, BatchTarget target)
    {
        this.plan = plan;
        this.target = target;
        extension = Path.GetExtension(target.Path ?? "").ToLowerInvariant();
        isStored = target.OnlyData ? DataLanes(plan) : [];
        if (target is { Path: { } path, IsDiscarded: false })
        {
            FileNames.EnsureNotOtherKind(
                path,
                "Lanes can go to .csv or .npy, or raw to a name such as .raw",
                ".csv",
                ".npy"
            );
            file = new(path, target.Overwrite);
        }
    }

    /// <summary>How many lanes are stored.</summary>
    public long Count { get; private set; }

    private int LaneBytes => plan.OutputType.Bytes();

    private bool LeavesOutLanes => isStored.Contains(false);

    /// <summary>NumPy has no BFloat16, so those are written as the singles that they are.</summary>
    private bool Widens => extension == ".npy" && plan.OutputType == ElementType.BFloat16;

    private int HeaderBytes => extension == ".npy" ? NumPyHeader.WrittenBytes : 0;

    /// <summary>The stream for a run over so many lanes of the first input.</summary>
    public LaneStream Open(long inputLanes, OpenStreams streams)
    {
        computed = plan.OutputLength(inputLanes);
        lastLanes = plan.TailFor(inputLanes)?.OutputLanes ?? [];
        Count = LeavesOutLanes
            ? (plan.FullPasses(inputLanes) * isStored.Count(true)) + lastLanes.Count(lane => isStored[lane])
            : computed;
        if (target.IsDiscarded)
        {
            return default;
        }

        if (file is null)
        {
            array = Allocate(computed);
            return streams.Pin(array);
        }

        scratch = LeavesOutLanes || Widens || extension == ".csv" ? new(target.Path!) : null;
        return new((scratch ?? file).Stream.SafeFileHandle, computed) { Start = scratch is null ? HeaderBytes : 0 };
    }

    /// <summary>Puts the file in its place, or returns the array.</summary>
    public Array? Finish(Progress? progress)
    {
        if (file is null)
        {
            var stored = array is not null && LeavesOutLanes ? Compacted(array) : array;
            return plan.OutputType == ElementType.BFloat16 && stored is ushort[] upperHalves
                ? Widened(upperHalves)
                : stored;
        }

        var written = Widens ? ElementType.Single : plan.OutputType;
        file.Stream.Write(HeaderBytes == 0 ? [] : NumPyHeader.For(written, Count));
        file.Stream.Write(extension == ".csv" ? "Value\n"u8 : []);
        if (scratch is not null)
        {
            Rewrite(scratch.Stream, file.Stream, progress);
        }

        file.Commit();
        return null;
    }

    public void Dispose()
    {
        scratch?.Dispose();
        file?.Dispose();
    }

    private static float[] Widened(ushort[] upperHalves) =>
        Array.ConvertAll(upperHalves, bits => BitConverter.Int32BitsToSingle(bits << 16));

    private static bool[] DataLanes(BatchPlan plan)
    {
        var cleared = new ClearedLanes(plan.Constants.VectorLength, startsEmpty: slot => plan.Constants[slot] is null);
        Array.ForEach(plan.Sequence.Steps, step => cleared.Run(step));
        return [.. Enumerable.Range(0, plan.Output.Lanes).Select(lane => !cleared.IsCleared(plan.Output[lane]))];
    }

    private bool IsStored(long index)
    {
        long inLastPass = index - (computed - lastLanes.Length);
        return isStored.Length == 0 || isStored[inLastPass >= 0 ? lastLanes[inLastPass] : index % isStored.Length];
    }

    private unsafe Array Compacted(Array whole)
    {
        var kept = Allocate(Count);
        fixed (
            byte* source = &MemoryMarshal.GetArrayDataReference(whole),
                start = &MemoryMarshal.GetArrayDataReference(kept)
        )
        {
            byte* next = start;
            for (long index = 0; index < computed; index++)
            {
                int bytes = IsStored(index) ? LaneBytes : 0;
                Buffer.MemoryCopy(source + (index * LaneBytes), next, bytes, bytes);
                next += bytes;
            }
        }

        return kept;
    }

    private void Rewrite(FileStream whole, FileStream final, Progress? progress)
    {
        byte[] block = new byte[LanesPerBlock * LaneBytes];
        for (long first = 0; first < computed; first += LanesPerBlock)
        {
            int lanes = (int)Math.Min(LanesPerBlock, computed - first);
            whole.ReadExactly(block, 0, lanes * LaneBytes);
            for (int lane = 0; lane < lanes; lane++)
            {
                if (IsStored(first + lane))
                {
                    Write(block.AsSpan(lane * LaneBytes, LaneBytes), final);
                }
            }

            progress?.Invoke((double)first / computed);
        }
    }

    private void Write(ReadOnlySpan<byte> lane, FileStream final)
    {
        if (extension != ".csv")
        {
            final.Write(Widens ? [0, 0] : []);
            final.Write(lane);
            return;
        }

        if (plan.OutputType.Format() is { } format)
        {
            final.Write(Encoding.ASCII.GetBytes(format.Text(LaneBits.Read(lane, LaneBytes, 0)) + "\n"));
            return;
        }

        Span<byte> line = stackalloc byte[24];
        var number = LaneBits.Number(LaneBits.Read(lane, LaneBytes, 0), 8 * LaneBytes, plan.OutputType.IsSigned());
        number.TryFormat(line, out int digits, default, CultureInfo.InvariantCulture);
        line[digits] = (byte)'\n';
        final.Write(line[..(digits + 1)]);
    }

    /// <summary>
    /// Every lane is about to be written, and clearing a large array first would cost as much as filling it.
    /// </summary>
    private Array Allocate(long length)
    {
        if (length > Array.MaxLength)
        {
            throw Limits.Exceeded(
                $"The output has {Prose.Count(length, "lane")}, which is more than an array can hold. "
                    + $"Use {Vocabulary.Current.OutFile}."
            );
        }

        int count = (int)length;
        return plan.OutputType switch
        {
            ElementType.Int8 => GC.AllocateUninitializedArray<sbyte>(count),
            ElementType.UInt8 => GC.AllocateUninitializedArray<byte>(count),
            ElementType.Int16 => GC.AllocateUninitializedArray<short>(count),
            ElementType.Half => GC.AllocateUninitializedArray<Half>(count),
            ElementType.Single => GC.AllocateUninitializedArray<float>(count),
            ElementType.Double => GC.AllocateUninitializedArray<double>(count),
            ElementType.UInt16 or ElementType.BFloat16 => GC.AllocateUninitializedArray<ushort>(count),
            ElementType.Int32 => GC.AllocateUninitializedArray<int>(count),
            ElementType.UInt32 => GC.AllocateUninitializedArray<uint>(count),
            ElementType.Int64 => GC.AllocateUninitializedArray<long>(count),
            ElementType.UInt64 => GC.AllocateUninitializedArray<ulong>(count),
        };
    }
}
