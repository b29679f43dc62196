namespace ArmVec.TestVectors;

/// <summary>A row of a file that could not be read, or the row from which the rest of it could not.</summary>
internal readonly record struct UnreadableRow(long Number, ArmVecException Error);
