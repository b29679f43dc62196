using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>The inputs of one run, from which traces and reports can go over it again exactly.</summary>
internal interface IRecording
{
    /// <summary>Goes over the run's vector steps with the exact evaluator.</summary>
    IEnumerable<(Step Step, LaneResult[] Lanes)> Replay();

    /// <summary>Goes over the run, and gives each register as each step leaves it.</summary>
    IEnumerable<(long Step, RegisterContent Written)> Writes();
}
