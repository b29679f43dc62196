namespace ArmVec.Assembly;

/// <summary>
/// What is wrong at an offset in a statement. The source reader adds the line and turns it into the user's error.
/// </summary>
internal sealed class SyntaxFault(int offset, string message, ErrorId id = ErrorId.InvalidAssembly) : Exception(message)
{
    public int Offset { get; } = offset;

    public ErrorId Id { get; } = id;
}
