namespace ArmVec.PowerShell;

internal static class Refusal
{
    public static ArmVecException InvalidValue(string message) => new(ErrorId.InvalidValue, message);

    public static ArmVecException AssertionFailed(string message) => new(ErrorId.AssertionFailed, message);
}
