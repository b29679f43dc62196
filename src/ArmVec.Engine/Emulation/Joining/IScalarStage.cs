using ArmVec.Execution;

namespace ArmVec.Emulation;

/// <summary>
/// A stage that is handed its general registers, so that joined code can keep them in the host's. Two of them may be
/// the same register. Like any <see cref="IStage"/>, it is a readonly struct.
/// </summary>
internal interface IScalarStage
{
    void Run(ref ulong a, ref ulong b, ref ulong c, ref ulong d);
}

/// <summary>A stage with the registers that it is handed.</summary>
internal sealed unsafe class BoundStage(IScalarStage stage, ulong* a, ulong* b, ulong* c, ulong* d)
{
    public IScalarStage Stage => stage;

    public nint[] Registers => [(nint)a, (nint)b, (nint)c, (nint)d];

    /// <summary>A register that is left out is never used, and the first stands in for it.</summary>
    public static Action Of(IScalarStage stage, ulong* a, ulong* b, ulong* c = null, ulong* d = null) =>
        new BoundStage(stage, a, b, c is null ? a : c, d is null ? a : d).Run;

    private void Run() => stage.Run(ref *a, ref *b, ref *c, ref *d);
}
