namespace ArmVec.TestVectors;

/// <summary>What is wrong with a row. Whoever knows the row's number makes the user's error of it.</summary>
internal sealed class CellFault(string? column, string message, ErrorId id = ErrorId.InvalidTable) : Exception(message)
{
    public ArmVecException In(string row)
    {
        string place = column is null ? row : $"{row}, column {column}";
        return new(id, $"{place}: {Message}");
    }
}
