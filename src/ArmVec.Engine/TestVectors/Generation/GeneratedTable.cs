namespace ArmVec.TestVectors;

/// <summary>One table over any number of sequences and vector lengths. The same arguments give the same rows, in the same order.</summary>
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
        var instructions = Sequence.Of(
            sequence.Steps.Where(step => !step.Form.IsModeSwitch).Select(step => step.Instruction)
        );
        foreach (int? length in vectorLengths.Length == 0 ? [null] : vectorLengths.Distinct().Cast<int?>())
        {
            sections.Add(new(instructions, InputBinder.Load(instructions, constants, length, warn), strategy, seed));
            warn = null;
        }
    }

    /// <summary>Adds a form with its smallest, largest and middle immediates, at those of the lengths that it exists at.</summary>
    public void Add(InstructionForm form)
    {
        foreach (var sequence in Catalogue.Variants(form).Select(variant => Sequence.Of(Catalogue.Runnable(variant))))
        {
            var read = constants.FindAll(value => sequence.Usage.InputOf(value.Name.Slot) is not null);
            foreach (
                int? length in vectorLengths.Length == 0
                    ? [null]
                    : vectorLengths.Distinct().Where(bits => bits >= sequence.SmallestVectorLength).Cast<int?>()
            )
            {
                sections.Add(new(sequence, InputBinder.Load(sequence, read, length, null), strategy, seed));
            }
        }
    }

    /// <summary>A slice of the table, with the share of it that is done. Random sections have no end, so they take turns.</summary>
    public IEnumerable<(TableSection Section, long Number, double Done)> Slice(long skip, long? count)
    {
        if (strategy == TestStrategy.Random && sections.Count > 0)
        {
            long rows = count ?? Math.Max(0, (RandomRowsPerSection * sections.Count) - skip);
            for (long row = 0; row < rows; row++)
            {
                yield return (
                    sections[(int)((ulong)(skip + row) % (ulong)sections.Count)],
                    skip + row,
                    (double)row / rows
                );
            }

            yield break;
        }

        long left = count ?? long.MaxValue;
        for (int i = 0; i < sections.Count && left > 0; i++)
        {
            long size = sections[i].Count;
            for (long number = skip; number < size && left > 0; number++, left--)
            {
                yield return (
                    sections[i],
                    number,
                    Math.Max(
                        1 - ((double)left / (count ?? long.MaxValue)),
                        (i + ((double)number / size)) / sections.Count
                    )
                );
            }

            skip = Math.Max(0, skip - size);
            sections[i].Release();
        }
    }
}
