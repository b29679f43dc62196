namespace ArmVec.Execution;

/// <summary>
/// A small piece of an instruction's work, as a readonly struct. Its fields never change, so they become constants when
/// its block is compiled to one method. Whatever does change lies behind a pointer.
/// </summary>
internal interface IStage
{
    void Run();
}

internal static class Stage
{
    public static Action Of(IStage stage) => stage.Run;
}
