namespace ArmVec.PowerShell;

internal static class Refusal
{
    public static ArmVecException InvalidValue(string message) => new(ErrorId.InvalidValue, message);
}
