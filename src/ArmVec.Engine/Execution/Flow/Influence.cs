using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>What a byte or a lane depends on.</summary>
/// <param name="Inputs">
/// The free input bytes (bits, for a predicate), sorted, each as <see cref="InputId"/> numbers it.
/// </param>
/// <param name="Function">Equal for two values only if each is the same function of its own inputs.</param>
/// <param name="Crosses">Some free value reached it from another lane.</param>
internal readonly record struct Influence(int[] Inputs, int Function, bool Crosses)
{
    public bool IsFree => Inputs.Length > 0;

    public static int InputId(int slot, int offset) => (slot * VectorLengths.LargestBytes) + offset;

    public static (int Slot, int Offset) InputOf(int id) => Math.DivRem(id, VectorLengths.LargestBytes);
}
