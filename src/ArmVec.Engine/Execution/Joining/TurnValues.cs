using System.Reflection.Emit;
using System.Runtime.Intrinsics.X86;

namespace ArmVec.Execution;

/// <summary>One of the host vectors that a buffer has in a turn.</summary>
internal readonly record struct TurnVector(PlanBuffer Buffer, int Number);

/// <summary>
/// Where a joined loop's values are: in locals once the turn has computed them, else in memory. The method's first
/// argument is the table of buffers.
/// </summary>
internal sealed unsafe class TurnValues(ILGenerator code, LoopTurn turn)
{
    private const int ChunkBytes = 4096;
    private const int CacheLineBytes = 64;
    private const int PrefetchBytes = 512;

    private readonly Dictionary<PlanBuffer, LocalBuilder> places = [];
    private readonly Dictionary<TurnVector, LocalBuilder> computed = [];
    private readonly Dictionary<string, nint> constants = [];

    /// <summary>It must live as long as the method does.</summary>
    public Arena Constants { get; } = new(ChunkBytes);

    private HostVectors Host => turn.Host;

    /// <summary>Before the loop, for each buffer that is in memory.</summary>
    public void Open(PlanBuffer buffer)
    {
        places[buffer] = code.DeclareLocal(typeof(byte*));
        code.Emit(OpCodes.Ldarg_0);
        AddOffset(buffer.Id * sizeof(byte*));
        code.Emit(OpCodes.Ldind_I);
        code.Emit(OpCodes.Stloc, places[buffer]);
    }

    /// <summary>At the end of a turn. Flags are found by their vector's number instead.</summary>
    public void Advance()
    {
        foreach (var (buffer, place) in places.Where(entry => !entry.Key.HoldsFlags))
        {
            PushAddress(buffer, turn.BytesOf(buffer));
            code.Emit(OpCodes.Stloc, place);
        }
    }

    public bool IsInMemory(TurnVector vector) => !computed.ContainsKey(vector);

    public void PushAddress(PlanBuffer buffer, int offset)
    {
        code.Emit(OpCodes.Ldloc, places[buffer]);
        AddOffset(offset);
    }

    public void Push(TurnVector vector)
    {
        int offset = vector.Number * Host.Bytes;
        if (computed.TryGetValue(vector, out var local))
        {
            code.Emit(OpCodes.Ldloc, local);
        }
        else if (vector.Buffer.Constant is { } constant)
        {
            PushConstant(constant.AsSpan(offset % constant.Length, Host.Bytes));
        }
        else
        {
            PushAddress(vector.Buffer, offset);
            code.Emit(OpCodes.Ldobj, Host.Type);
        }
    }

    /// <summary>It is loaded where it is used, which costs next to nothing and takes no register.</summary>
    public void PushConstant(ReadOnlySpan<byte> bytes)
    {
        string key = Convert.ToHexString(bytes);
        if (!constants.TryGetValue(key, out nint address))
        {
            address = (nint)Constants.Allocate(bytes.Length);
            bytes.CopyTo(new((byte*)address, bytes.Length));
            constants[key] = address;
        }

        code.Emit(OpCodes.Ldc_I8, address);
        code.Emit(OpCodes.Conv_U);
        code.Emit(OpCodes.Ldobj, Host.Type);
    }

    /// <summary>Takes the vector on the stack as this one, and stores it too if its buffer is in memory.</summary>
    public void Set(TurnVector vector)
    {
        var local = code.DeclareLocal(Host.Type);
        computed[vector] = local;
        code.Emit(OpCodes.Stloc, local);
        if (places.ContainsKey(vector.Buffer))
        {
            Prefetch(vector);
            PushAddress(vector.Buffer, vector.Number * Host.Bytes);
            code.Emit(OpCodes.Ldloc, local);
            code.Emit(OpCodes.Stobj, Host.Type);
        }
    }

    /// <summary>
    /// The processor fetches ahead of loads by itself, but less well ahead of stores to the caller's memory.
    /// </summary>
    private void Prefetch(TurnVector vector)
    {
        int offset = vector.Number * Host.Bytes;
        if (Sse.IsSupported && vector.Buffer.IsKept && offset % CacheLineBytes == 0)
        {
            PushAddress(vector.Buffer, offset + PrefetchBytes);
            code.Emit(OpCodes.Call, typeof(Sse).GetMethod(nameof(Sse.Prefetch0))!);
        }
    }

    private void AddOffset(int offset)
    {
        code.Emit(OpCodes.Ldc_I4, offset);
        code.Emit(OpCodes.Conv_I);
        code.Emit(OpCodes.Add);
    }
}
