using ArmVec.Execution;

namespace ArmVec.Source;

/// <summary>Reads straight vector code from text that may name no file, such as a table's cell.</summary>
internal static class SequenceText
{
    public static Sequence Parse(string text)
    {
        var steps = new StepList(skipUnsupported: false);
        SourceReader.Read(text, steps.Add);
        return new(steps);
    }
}
