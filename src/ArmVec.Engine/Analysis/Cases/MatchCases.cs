using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Cases for the steps that look for equal lanes, which junk would almost never give them.</summary>
internal sealed class MatchCases(CaseList list, Sequence sequence)
{
    // A lane's value from its number: all alike, all different, and repeating in step and out of step with a segment.
    private static readonly Func<int, int>[] Layouts =
    [
        _ => 1,
        lane => lane,
        lane => lane + 1,
        lane => lane % 3,
        lane => lane ^ 16,
        lane => (lane << 8) | 1,
    ];

    public void Add()
    {
        if (Array.Find(sequence.Steps, step => Matches(step.Form)) is not { } matcher)
        {
            return;
        }

        var read = Dataflow.Reads(matcher.Instruction).Select(use => use.View);
        RegisterName[] vectors = [.. read.Where(view => view.Kind == RegisterKind.Z && list.Space.IsFree(view.Slot))];
        for (int number = 0; number < Math.Pow(Layouts.Length, vectors.Length); number++)
        {
            var values = list.Add();
            int digits = number;
            foreach (var view in vectors)
            {
                Lay(values[view.Slot]!, view, Layouts[digits % Layouts.Length]);
                digits /= Layouts.Length;
            }
        }
    }

    private static bool Matches(Form form) =>
        form.Shape.Terms == Terms.Segment || form.Shape.Inputs is [{ Derivation: Derivation.EqualCount }];

    private static void Lay(byte[] bytes, RegisterName view, Func<int, int> valueOf)
    {
        for (int lane = 0; lane < bytes.Length / view.LaneBytes; lane++)
        {
            LaneBits.Write(bytes, view.LaneBytes, lane, (ulong)valueOf(lane));
        }
    }
}
