namespace ArmVec.InstructionSet;

/// <summary>A part of a summary. A comma sets it off from the words before it, unless it runs on from them.</summary>
internal readonly record struct Phrase(string Text, bool RunsOn = false)
{
    public static implicit operator Phrase(string text) => new(text);

    public static Phrase RunOn(string text) => new(text, RunsOn: true);
}
