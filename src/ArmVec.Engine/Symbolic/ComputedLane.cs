using ArmVec.Semantics;

namespace ArmVec.Symbolic;

/// <summary>One lane that a step has computed.</summary>
/// <param name="Place">Where it went.</param>
/// <param name="Whole">Its value before that was fitted to the lane.</param>
/// <param name="Limits">What it was fitted to.</param>
/// <param name="Excess">Makes a term that is above 0 where it saturates or wraps.</param>
internal sealed record ComputedLane(LaneAddress Place, Term Whole, Interval Limits, Func<Term> Excess)
{
    /// <summary>Where this is 0, the lane holds something else.</summary>
    public Term IsActive { get; init; } = 1;

    /// <summary>It fits its lane only because that was given the other sign than the operands had.</summary>
    public bool HasChangedSign { get; init; }

    public Term ActiveExcess() => ChoiceRules.Select(IsActive, Excess(), 0);
}
