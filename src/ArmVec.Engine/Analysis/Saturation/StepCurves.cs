using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>
/// A step as a function of its one input: the one without data, else the one that varied, else the first.
/// </summary>
internal static class StepCurves
{
    /// <summary>
    /// None if there is no such input. If another input is known but differs between lanes, there is a curve for each
    /// of its extremes.
    /// </summary>
    public static LaneCurve[] Of(StepStatistics step)
    {
        var sources = Sources(step.Wiring);
        var unknown = sources.FindAll(inputs => step.IsIncomplete || step.Inputs[inputs[0]].IsEmpty);
        var varying = sources.Except(unknown).Where(inputs => step.Inputs[inputs[0]].Varies).ToList();
        if (
            sources.Count == 0
            || unknown.Count > 1
            || varying.Count > 1
            || !HasAlikeLanes(step)
            || step.Function.Float is not null
        )
        {
            return [];
        }

        int[] variable = unknown.Concat(varying).Concat(sources).First();
        bool isShiftedByItself = variable.Length > 1 && variable.Any(step.IsCount);
        if (isShiftedByItself)
        {
            return [];
        }

        var atMinimum = Curve(step, variable, extent => extent.Minimum);
        bool anotherVaries = unknown.Count == 1 && varying.Count == 1;
        return anotherVaries ? [atMinimum, Curve(step, variable, extent => extent.Maximum)] : [atMinimum];
    }

    /// <summary>The inputs that are registers, grouped where they read the same lanes.</summary>
    private static List<int[]> Sources(Wiring wiring)
    {
        var alike = wiring.RegisterInputs.GroupBy(input =>
            (wiring.Source(input, 0), wiring.Source(input, wiring.Elements - 1))
        );
        return [.. alike.Select(inputs => inputs.ToArray())];
    }

    private static bool HasAlikeLanes(StepStatistics step)
    {
        var wiring = step.Wiring;
        bool halvesDiffer = wiring.Form.Rotates || wiring.ArithmeticAt(0) != wiring.ArithmeticAt(1);
        return step.IsLaneByLane && !halvesDiffer && wiring.Inputs.Zip(step.Inputs, IsAlike).All(isAlike => isAlike);
    }

    /// <summary>A derived value stands for a constant only if it is known and has never changed.</summary>
    private static bool IsAlike(WiredInput input, Extent seen)
    {
        if (input.Derived is not null)
        {
            return !seen.IsEmpty && !seen.Varies;
        }

        return input is not { Lanes: null, Constant: null };
    }

    private static LaneCurve Curve(StepStatistics step, int[] variable, Func<Extent, BigInteger> extreme)
    {
        var inputs = step.Wiring.Inputs;
        var constants = new BigInteger?[inputs.Length];
        for (int input = 0; input < inputs.Length; input++)
        {
            if (!variable.Contains(input))
            {
                constants[input] = inputs[input].Constant ?? extreme(step.Inputs[input]);
            }
        }

        var varied = inputs[variable[0]];
        int bits = step.IsLowByteCount(variable[0]) ? 8 : varied.Lanes!.LaneBits;
        bool signed = varied.Signed ?? step.Function.SourceSigned;
        return new(step.Function, constants, varied.Lanes!.Registers[0], signed, bits);
    }
}
