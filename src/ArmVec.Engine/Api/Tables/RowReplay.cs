using ArmVec.TestVectors;

namespace ArmVec;

/// <summary>Runs a table row's instruction on its Before cell, at the row's vector length and in its mode.</summary>
public static class RowReplay
{
    /// <summary>Runs a generated or imported row.</summary>
    /// <param name="row">The row.</param>
    /// <returns>What the architecture gives, whatever the After cell says.</returns>
    /// <exception cref="ArmVecException">The row is damaged, or cannot run.</exception>
    public static RunResult Run(TestVector row)
    {
        ArgumentNullException.ThrowIfNull(row);
        return Run(row.Cells);
    }

    /// <summary>Runs a row that is given as cells.</summary>
    /// <param name="row">The row.</param>
    /// <returns>What the architecture gives, whatever the After cell says.</returns>
    /// <exception cref="ArmVecException">The row is damaged, or cannot run.</exception>
    public static RunResult RunCells(TableRow row)
    {
        ArgumentNullException.ThrowIfNull(row);
        return Run(row.Cells);
    }

    private static RunResult Run(Func<RowCells> cells)
    {
        var row = new ParsedRow();
        try
        {
            row.ParseStart(cells());
        }
        catch (CellFault fault)
        {
            throw fault.In("The row");
        }

        return new(row.Run(out _), ProgramOperands.None);
    }
}
