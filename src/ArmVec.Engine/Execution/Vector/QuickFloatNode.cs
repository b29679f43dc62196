using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>
/// Under the default FPCR the host's vectors take the usual lanes, and the exact core takes the rest.
/// </summary>
internal sealed unsafe class QuickFloatNode(FloatFunction function, int elements, int laneBytes, int[] terms)
    : FloatNode(function, elements, laneBytes, terms)
{
    private IFloatLoop? loop;
    private bool hasChosenLoop;

    protected override void Compute(byte** buffers, int lanes)
    {
        if (!hasChosenLoop)
        {
            loop = IsLaneByLane ? FloatLoops.For(this) : null;
            hasChosenLoop = true;
        }

        if (loop is null || ControlIn(buffers).Bits != 0)
        {
            base.Compute(buffers, lanes);
            return;
        }

        loop.Run(buffers, lanes);
    }
}
