using ArmVec.InstructionSet;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// Divides a step's elements into groups that share their arithmetic and their first source register, so that one flat
/// loop computes each.
/// </summary>
internal static class ElementGroups
{
    public static int[][] Of(Wiring wiring)
    {
        var first = wiring.Inputs[0];
        int registers = first.Lanes?.Registers.Length ?? 1;
        bool onlyMoves = wiring.Arithmetic is { Operation: Operation.Move, Saturates: false };
        if (registers > 1 && wiring.IsLaneByLane && !onlyMoves)
        {
            return Divide(wiring.Elements, registers, takeTurns: first.Route == Route.Interleaved);
        }

        bool halvesDiffer = wiring.Elements > 1 && wiring.ArithmeticAt(0) != wiring.ArithmeticAt(1);
        return Divide(wiring.Elements, halvesDiffer ? 2 : 1, takeTurns: true);
    }

    private static int[][] Divide(int elements, int count, bool takeTurns)
    {
        int size = elements / count;
        var groups = new int[count][];
        for (int group = 0; group < count; group++)
        {
            groups[group] = new int[size];
            for (int i = 0; i < size; i++)
            {
                groups[group][i] = takeTurns ? (i * count) + group : (group * size) + i;
            }
        }

        return groups;
    }
}
