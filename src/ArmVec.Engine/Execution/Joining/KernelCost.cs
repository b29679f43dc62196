using System.Collections.Concurrent;
using System.Reflection;

namespace ArmVec.Execution;

/// <summary>
/// About how many locals a method gains when a kernel is inlined into it, judged by the size of its code.
/// </summary>
internal static class KernelCost
{
    private const int OfAnyKernel = 20;
    private const int CodeBytesPerLocal = 3;

    private static readonly ConcurrentDictionary<Type, int> Known = [];

    /// <summary>
    /// Hosts lack many operations on bytes and on 64-bit lanes, which are then made of several others.
    /// </summary>
    public static int Of(KernelChoice kernel)
    {
        var lane = kernel.Lanes.GenericTypeArguments[0];
        bool isAwkward = lane != typeof(short) && lane != typeof(ushort) && lane != typeof(int) && lane != typeof(uint);
        return OfAnyKernel + (Known.GetOrAdd(kernel.Kernel, CodeBytes) * (isAwkward ? 2 : 1) / CodeBytesPerLocal);
    }

    private static int CodeBytes(Type kernel)
    {
        const BindingFlags Own = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        int own = kernel.GetMethods(Own).Sum(method => method.GetMethodBody()!.GetILAsByteArray()!.Length);
        return own + kernel.GenericTypeArguments.Skip(1).Sum(CodeBytes);
    }
}
