namespace ArmVec.Execution;

/// <summary>Chooses the loop that runs a kernel.</summary>
internal static class KernelDrivers
{
    /// <summary>The driver, closed over a kernel.</summary>
    public static KernelNode Create(KernelChoice kernel)
    {
        bool saturates = kernel.Storing == Storing.SaturatedHalf;
        var driver = kernel.IsLaneByLane
            ? typeof(LaneByLaneNode<,>).MakeGenericType(kernel.Lanes, kernel.Kernel)
            : KernelChoice.Close(typeof(KernelNode<,,,>), [kernel.Lanes, kernel.Kernel], [kernel.Halves, saturates]);
        var node = (KernelNode)Activator.CreateInstance(driver)!;
        node.Kernel = kernel;
        return node;
    }
}
