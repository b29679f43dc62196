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

    /// <summary>Reading on would only meet the same limit again and again.</summary>
    public bool EndsSource { get; private init; }

    public static SyntaxFault Runaway(string message) => new(0, message, ErrorId.LimitExceeded) { EndsSource = true };

    public SyntaxFault At(int otherOffset) =>
        new(otherOffset, Message, Id) { IsSkippable = IsSkippable, EndsSource = EndsSource };
}
