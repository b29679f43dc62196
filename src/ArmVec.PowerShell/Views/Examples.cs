using ArmVec.Analysis;

namespace ArmVec.PowerShell;

/// <summary>
/// A counterexample has the inputs of both sides, so a run of one side passes over those that it lacks.
/// </summary>
internal static class Examples
{
    public static bool IsOtherSides(string key, IDictionary table, ArmProgram program)
    {
        if (table is not RegisterTable)
        {
            return false;
        }

        string[] own = [.. program.Variables.Keys];
        if (Array.Exists(own, variable => IsKeyOf(key, variable)))
        {
            return false;
        }

        if (!RegisterName.TryParse(key, out var register))
        {
            return true;
        }

        // Against assembly, a variable that is named like a register goes by that register.
        bool IsGiven(string variable) => table.Keys.OfType<string>().Any(other => IsKeyOf(other, variable));
        string[] holders = Array.FindAll(own, variable => program.Variables[variable].IsSameRegister(register));
        return holders.Length == 0 ? program.Operands is BlockOperands : holders.Any(IsGiven);
    }

    private static bool IsKeyOf(string key, string variable) =>
        key == variable || key.StartsWith($"{variable}.", StringComparison.Ordinal);
}
