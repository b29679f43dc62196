namespace ArmVec.InstructionSet;

/// <summary>What the C code behind an instruction says of its registers.</summary>
/// <param name="Read">By slot, the variables that it reads.</param>
/// <param name="Written">By slot, the variables that it writes.</param>
/// <param name="Signed">How its lanes are read if it is sign-neutral.</param>
internal sealed record VariableUse(Dictionary<int, string> Read, Dictionary<int, string> Written, bool? Signed);
