using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Result lanes that depend on the same few inputs and on nothing else.</summary>
/// <param name="Lanes">The result lanes.</param>
/// <param name="Inputs">Their input bytes, then their predicate bits.</param>
internal sealed record LaneColumn(List<int> Lanes, int[] Inputs)
{
    public int Bits => Inputs.Sum(input => IsPredicate(input) ? 1 : 8);

    /// <summary>Which of a pass's consecutive cases it takes.</summary>
    public int Position { get; set; }

    public static bool IsPredicate(int input) => Slot.IsPredicate(Influence.InputOf(input).Slot);

    /// <summary>Each input, with the lowest bit of a case's number that it takes.</summary>
    public IEnumerable<(int Slot, int Offset, int Bit)> Layout()
    {
        int bit = 0;
        foreach (int input in Inputs)
        {
            var (slot, offset) = Influence.InputOf(input);
            yield return (slot, offset, bit);
            bit += IsPredicate(input) ? 1 : 8;
        }
    }
}

/// <summary>
/// How to try every input of a lane-wise computation. Columns that compute the same function share the cases out among
/// them, and each other function gets all the cases too.
/// </summary>
internal sealed class LaneColumns
{
    private LaneColumns(List<LaneColumn> columns, Func<LaneColumn, int> functionOf)
    {
        Columns = columns;
        Bits = columns.Max(column => column.Bits);
        var alike = columns.GroupBy(functionOf).ToList();
        var withInputs = alike.Where(group => group.First().Bits > 0);
        int fewest = withInputs.Select(group => group.Count()).DefaultIfEmpty(1).Min();
        CasesPerPass = 1 << Math.Min(Bits, BitOperations.Log2((uint)fewest));
        foreach (var (position, column) in alike.SelectMany(group => group.Index()))
        {
            column.Position = position % CasesPerPass;
        }
    }

    public List<LaneColumn> Columns { get; }

    /// <summary>The free bits of the column that has most.</summary>
    public int Bits { get; }

    public int CasesPerPass { get; }

    public long Cases => 1L << Bits;

    public long Passes => Cases / CasesPerPass;

    /// <summary>Null if lanes affect each other.</summary>
    public static LaneColumns? Of(LaneFlow flow, Influence[] lanes)
    {
        if (Array.Exists(lanes, lane => lane.Crosses))
        {
            return null;
        }

        var columns = new List<LaneColumn>();
        var placed = new HashSet<int>();
        foreach (var (index, lane) in lanes.Index())
        {
            var sharing = columns.FindAll(column => column.Inputs.Intersect(lane.Inputs).Any());

            // The registers of a group may share a source. One of them then stands for the rest, which compute the
            // same.
            if (placed.Add(lane.Function) || sharing.Count == 0)
            {
                columns.RemoveAll(sharing.Contains);
                columns.Add(Merged(sharing, index, lane));
            }
        }

        int FunctionOf(LaneColumn column) =>
            flow.Table.Combine("column", column.Lanes.ConvertAll(lane => lanes[lane])).Function;
        return new(columns, FunctionOf);
    }

    /// <summary>The result lanes of one of a pass's cases.</summary>
    public int[] LanesAt(int position) =>
        [.. Columns.Where(column => column.Position == position).SelectMany(column => column.Lanes)];

    /// <summary>
    /// Sets every column's inputs: to consecutive cases from the first, or with a step of 0 all to the same one.
    /// </summary>
    public void Fill(byte[]?[] values, long firstCase, int step = 1)
    {
        foreach (var column in Columns)
        {
            long number = firstCase + (step * column.Position);
            foreach (var (slot, offset, bit) in column.Layout())
            {
                if (Slot.IsPredicate(slot))
                {
                    LaneBits.SetBit(values[slot], offset, ((number >> bit) & 1) != 0);
                }
                else
                {
                    values[slot]![offset] = (byte)(number >> bit);
                }
            }
        }
    }

    private static LaneColumn Merged(List<LaneColumn> sharing, int index, Influence lane)
    {
        var lanes = sharing.SelectMany(column => column.Lanes).Append(index);
        var inputs = sharing.SelectMany(column => column.Inputs).Union(lane.Inputs);
        return new([.. lanes], [.. inputs.OrderBy(LaneColumn.IsPredicate).ThenBy(input => input)]);
    }
}
