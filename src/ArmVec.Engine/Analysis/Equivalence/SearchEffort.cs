using ArmVec.Execution;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>What a search of cases may use. Without a deadline it runs to its end.</summary>
internal readonly record struct SearchEffort(int Threads, Progress? Progress, Deadline? Deadline = null);
