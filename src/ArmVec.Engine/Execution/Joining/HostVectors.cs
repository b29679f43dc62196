using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace ArmVec.Execution;

/// <summary>
/// The vectors of bytes that a joined loop keeps its values in, and the intrinsics that it calls on them.
/// </summary>
internal sealed class HostVectors
{
    private static readonly HostVectors Widest = new(typeof(Vector512), typeof(Vector512<>), typeof(Lanes512<>), 64);
    private static readonly HostVectors Native =
        Vector<byte>.Count == 32
            ? new(typeof(Vector256), typeof(Vector256<>), typeof(NativeLanes<>), 32)
            : new(typeof(Vector128), typeof(Vector128<>), typeof(NativeLanes<>), 16);

    private readonly ILookup<string, MethodInfo> methods;
    private readonly Type lanes;

    private HostVectors(Type operations, Type vector, Type lanes, int bytes)
    {
        methods = operations.GetMethods().Where(method => method.IsGenericMethod).ToLookup(method => method.Name);
        this.lanes = lanes;
        Type = vector.MakeGenericType(typeof(byte));
        Bytes = bytes;
    }

    public int Bytes { get; }

    public Type Type { get; }

    /// <summary>Each byte of an index picks one within the same 128 bits, and 0xff gives zero.</summary>
    public MethodInfo ShuffleSegments =>
        Bytes switch
        {
            64 => typeof(Avx512BW).GetMethod(nameof(Avx512BW.Shuffle), [Type, Type])!,
            32 => typeof(Avx2).GetMethod(nameof(Avx2.Shuffle), [Type, Type])!,
            _ => (Ssse3.IsSupported ? typeof(Ssse3) : typeof(Vector128)).GetMethod(
                nameof(Ssse3.Shuffle),
                [Type, Type]
            )!,
        };

    /// <summary>Without VBMI, AVX-512 cannot move a byte across a vector, and AVX2 does the shuffling better.</summary>
    public static HostVectors For(bool shuffles) =>
        Vector512.IsHardwareAccelerated && (Avx512Vbmi.IsSupported || !shuffles) ? Widest : Native;

    /// <summary>
    /// A generic method of Vector128, Vector256 or Vector512, for bytes unless other types are given.
    /// </summary>
    public MethodInfo Method(string name, params Type[] elements) =>
        methods[name].First().MakeGenericMethod(elements.Length == 0 ? [typeof(byte)] : elements);

    /// <summary>A kernel's type, or that of its lanes, closed over these vectors.</summary>
    public Type Retarget(Type type)
    {
        if (!type.IsGenericType)
        {
            return type;
        }

        var definition = type.GetGenericTypeDefinition();
        bool isLanes = definition == typeof(Lanes512<>) || definition == typeof(NativeLanes<>);
        return (isLanes ? lanes : definition).MakeGenericType(Array.ConvertAll(type.GenericTypeArguments, Retarget));
    }

    /// <summary>Turns the vector on the stack into lanes.</summary>
    public void EmitToLanes(ILGenerator code, Type closedLanes)
    {
        var element = closedLanes.GenericTypeArguments[0];
        code.Emit(OpCodes.Call, Method(nameof(Vector128.As), typeof(byte), element));
        if (this != Widest)
        {
            code.Emit(OpCodes.Call, Method(nameof(Vector128.AsVector), element));
        }

        code.Emit(OpCodes.Newobj, closedLanes.GetConstructors()[0]);
    }

    public void EmitFromLanes(ILGenerator code, Type closedLanes)
    {
        var element = closedLanes.GenericTypeArguments[0];
        code.Emit(OpCodes.Ldfld, closedLanes.GetFields(BindingFlags.Instance | BindingFlags.NonPublic).Single());
        if (this != Widest)
        {
            code.Emit(OpCodes.Call, Method($"AsVector{8 * Bytes}", element));
        }

        code.Emit(OpCodes.Call, Method(nameof(Vector128.As), element, typeof(byte)));
    }
}
