using ArmVec.Registers;

namespace ArmVec.TestVectors;

/// <summary>The cells that hold a number, as spreadsheets and data frames write them in any locale.</summary>
internal static class NumberCells
{
    public static bool TryReadDecimal(string text, out double number) =>
        double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out number);

    /// <summary>Null for an empty cell.</summary>
    public static bool? ReadFlag(ReadOnlySpan<char> cell, string column) =>
        WithoutDecimals(cell) switch
        {
            "" => null,
            "0" => false,
            "1" => true,
            _ when bool.TryParse(cell, out bool flag) => flag,
            _ => throw new CellFault(column, $"{Prose.Quote(cell)} is neither 0 nor 1 (or FALSE or TRUE)."),
        };

    /// <summary>AdvSIMD code may leave the cell empty.</summary>
    public static int ReadLength(ReadOnlySpan<char> cell, bool isAdvSimd) =>
        WithoutDecimals(cell) switch
        {
            "128" => 128,
            "256" => 256,
            "512" => 512,
            "1024" or ['1', ',' or '.' or ' ' or '\u00a0' or '\u202f', '0', '2', '4'] => 1024,
            "2048" or ['2', ',' or '.' or ' ' or '\u00a0' or '\u202f', '0', '4', '8'] => 2048,
            "" when isAdvSimd => VectorLengths.Smallest,
            _ => ReadOddLength(cell),
        };

    private static int ReadOddLength(ReadOnlySpan<char> cell)
    {
        if (TryReadDecimal(cell.ToString(), out double bits) && bits is 128 or 256 or 512 or 1024 or 2048)
        {
            return (int)bits;
        }

        string given = cell.IsEmpty ? "an empty cell" : Prose.Quote(cell);
        throw new CellFault(
            nameof(Columns.VectorLength),
            $"{given} is no vector length. Give it in bits: 128, 256, 512, 1024 or 2048."
        );
    }

    /// <summary>1 may be written as 1.0 or 1,00.</summary>
    private static ReadOnlySpan<char> WithoutDecimals(ReadOnlySpan<char> cell) =>
        cell switch
        {
            [_, .., '.' or ',', '0'] => cell[..^2],
            [_, .., '.' or ',', '0', '0'] => cell[..^3],
            _ => cell,
        };
}
