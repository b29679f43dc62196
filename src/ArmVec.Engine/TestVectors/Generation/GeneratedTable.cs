using ArmVec.Assembly;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.TestVectors;

/// <summary>
/// One table over any number of sequences and vector lengths. The same arguments give the same rows, in the same order.
/// </summary>
/// <param name="strategy">How rows are chosen.</param>
/// <param name="seed">The seed of all that is random.</param>
/// <param name="vectorLengths">The lengths asked for; none for the smallest that will do.</param>
/// <param name="constants">Registers that have the same value in every row.</param>
internal sealed class GeneratedTable(
    TestStrategy strategy,
    long seed,
    int[] vectorLengths,
    List<RegisterValue> constants
)
{
    private const int RandomRowsPerSection = 100;

    private readonly List<TableSection> sections = [];

    public void Add(Sequence sequence, Action<string>? warn)
    {
        sequence.EnsureRunnable();

        // A row states its mode in a column, and holds only the instructions that ran.
        var steps = sequence.Steps.Where(step => !step.Form.IsModeSwitch);
        var instructions = new Sequence(
            steps.Select(step => new Statement(default, step.Instruction) { Names = step.Names })
        );
        foreach (int? length in LengthsFrom(VectorLengths.Smallest))
        {
            var loaded = InputBinder.Load(instructions, constants, length, warn);
            sections.Add(
                new(instructions, loaded, strategy, seed)
                {
                    Legend = sequence.IsTyped ? sequence.Signature!.Legend() : null,
                }
            );
            warn = null;
        }
    }

    /// <summary>
    /// Adds a form with its smallest, largest and middle immediates, at those of the lengths that it exists at.
    /// </summary>
    public void Add(InstructionForm form)
    {
        foreach (var variant in Catalogue.Variants(form))
        {
            var sequence = Sequence.Of(Catalogue.Runnable(variant));
            var read = constants.FindAll(value => sequence.Usage.InputOf(value.Name.Slot) is not null);
            foreach (int? length in LengthsFrom(sequence.SmallestVectorLength))
            {
                sections.Add(new(sequence, InputBinder.Load(sequence, read, length, null), strategy, seed));
            }
        }
    }

    /// <summary>A slice of the table, with the share of it that is done.</summary>
    public IEnumerable<(TableSection Section, long Number, double Done)> Slice(long skip, long? count) =>
        strategy == TestStrategy.Random && sections.Count > 0
            ? InTurns(skip, count)
            : InOrder(skip, count ?? long.MaxValue);

    /// <summary>A lone null where no length was asked for.</summary>
    private IEnumerable<int?> LengthsFrom(int smallest) =>
        vectorLengths.Length == 0 ? [null] : vectorLengths.Distinct().Where(bits => bits >= smallest).Cast<int?>();

    /// <summary>Random sections have no end, so they take turns.</summary>
    private IEnumerable<(TableSection, long, double)> InTurns(long skip, long? count)
    {
        long rows = count ?? Math.Max(0, (RandomRowsPerSection * sections.Count) - skip);
        for (long row = 0; row < rows; row++)
        {
            long number = skip + row;
            int turn = (int)((ulong)number % (ulong)sections.Count);
            yield return (sections[turn], number, (double)row / rows);
        }
    }

    private IEnumerable<(TableSection, long, double)> InOrder(long skip, long count)
    {
        long made = 0;
        for (int i = 0; i < sections.Count && made < count; i++)
        {
            long size = sections[i].Count;
            for (long number = skip; number < size && made < count; number++)
            {
                double shareOfTable = (i + ((double)number / size)) / sections.Count;
                double shareOfCount = (double)made / count;
                yield return (sections[i], number, Math.Max(shareOfTable, shareOfCount));
                made++;
            }

            skip = Math.Max(0, skip - size);
            sections[i].Release();
        }
    }
}
