namespace ArmVec.Assembly;

/// <summary>
/// What is wrong at an offset in a statement. The source reader adds the line and turns it into the user's error.
/// </summary>
internal sealed class SyntaxFault(int offset, string message, ErrorId id = ErrorId.InvalidAssembly) : Exception(message)
{
    public int Offset { get; } = offset;

    public ErrorId Id { get; } = id;

    /// <summary>The statement is recognisably no vector arithmetic, so it may be passed over.</summary>
    public bool IsSkippable { get; init; } = id == ErrorId.UnsupportedInstruction;

    /// <summary>What the statement is to a function, where only straight vector code must refuse it.</summary>
    public SourceItem? Item { get; init; }
}
