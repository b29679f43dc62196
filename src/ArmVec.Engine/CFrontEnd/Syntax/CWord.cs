using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>A token of C, and where it stands. The end of the source is an empty one.</summary>
/// <param name="Text">Its characters.</param>
/// <param name="Line">The line that holds it.</param>
/// <param name="Origin">Where that line comes from.</param>
/// <param name="Offset">Its place in the line.</param>
internal sealed record CWord(string Text, string Line, TextOrigin Origin, int Offset)
{
    public bool StartsLine { get; init; }

    public bool IsName => Text is [var first, ..] && Lexemes.IsNameCharacter(first) && !char.IsAsciiDigit(first);

    public SourcePlace Place => Origin.Skip(Offset).Place;

    public static List<CWord> Split(string line, TextOrigin origin) =>
        [
            .. CToken
                .Split(line, origin.Place)
                .Select(
                    (token, index) => new CWord(token.Text, line, origin, token.Column) { StartsLine = index == 0 }
                ),
        ];

    public CFault Fault(string message, ErrorId id = ErrorId.InvalidAssembly) => new(this, message, id);

    /// <summary>For C that only a compiler can turn into instructions.</summary>
    public CFault NeedsCompiler(string what) =>
        Fault(
            $"{what}, but a block of intrinsics takes only declarations, assignments and calls. "
                + $"Put the function in a .c file, and run that with {Vocabulary.Current.Function}",
            ErrorId.UnsupportedInstruction
        );
}

/// <summary>What is wrong at a token of C.</summary>
internal sealed class CFault(CWord at, string message, ErrorId id) : Exception(message)
{
    public ErrorId Id => id;

    public void ReportTo(SourceOutput output) => output.Refuse(new(at.Offset, Message, id), at.Line, at.Origin);
}
