using System.Collections.Concurrent;

namespace ArmVec.Execution;

/// <summary>Instructions to be run in order, and what they need and leave. Safe to share between threads.</summary>
internal sealed class Sequence
{
    private const int MostCached = 256;
    private const int LongestCachedText = 4096;

    private static readonly ConcurrentDictionary<string, Sequence> Cache = new();
    private readonly VectorRunner?[] idleRunners = new VectorRunner?[5];

    public Sequence(IReadOnlyList<Statement> statements, bool skipUnsupported = false)
    {
        var steps = new List<Step>();
        var skipped = new List<ForeignCode>();
        int placed = 0;
        foreach (var statement in statements)
        {
            if (statement.Instruction is { } instruction)
            {
                steps.Add(
                    new(
                        steps.Count + 1,
                        instruction,
                        statement.Line,
                        [.. skipped.GetRange(placed, skipped.Count - placed)]
                    )
                );
                placed = skipped.Count;
                NeedsStreaming |= instruction.Form.Row.Requirement.Check == EnableCheck.StreamingSve;
                SmallestVectorLength = Math.Max(SmallestVectorLength, instruction.Form.SmallestVectorLength);
            }
            else
            {
                skipped.Add(statement.Obstacle(skipUnsupported) is { } error ? throw error : statement.Foreign!);
            }
        }

        if (steps.Count is 0 or > Limits.Steps)
        {
            throw steps.Count == 0
                ? new ArmVecException(
                    ErrorId.InvalidAssembly,
                    "There is no instruction to "
                        + $"run{(skipped.Count > 0 ? ": every line was skipped as unsupported" : "")}. "
                        + "Give one, such as 'sqxtn v0.4h, v1.4s'."
                )
                : TooLong();
        }

        Steps = [.. steps];
        Skipped = [.. skipped];
        ForeignCode[] trailing = [.. skipped.GetRange(placed, skipped.Count - placed)];
        Usage = new(Steps, trailing);
        PrefixFindings = PrefixRules.Check(Steps, trailing);
    }

    public Step[] Steps { get; }

    public ForeignCode[] Skipped { get; }

    public RegisterUsage Usage { get; }

    public List<SequenceFinding> PrefixFindings { get; }

    public bool NeedsStreaming { get; }

    public int SmallestVectorLength { get; } = VectorLengths.Smallest;

    public string Text => field ??= string.Join("; ", Steps.Select(step => step.Instruction.Text));

    /// <summary>The last step that writes a register.</summary>
    public Step LastWriter =>
        Array.FindLast(Steps, step => Dataflow.Writes(step.Instruction).Length > 0)
        ?? throw ArmVecException.InvalidValue($"{Prose.Quote(Text)} writes no register, so it has no result.");

    /// <summary>The last destination, which a batch stores and a comparison compares.</summary>
    public RegisterName[] LastDestination()
    {
        var registers = Array.FindAll(Dataflow.Writes(LastWriter.Instruction), view => view.Kind != RegisterKind.Nzcv);
        return
            Usage.Overwritten.FindIndex(lost => Array.Exists(registers, view => view.Slot == lost.Slot))
                is >= 0
                    and var at
            ? throw new ArmVecException(
                ErrorId.MissingRegister,
                $"Skipped code overwrites {Usage.Overwritten[at].Bare} after {LastWriter}, "
                    + "so the result is unknown. Leave out the lines after that step."
            )
            : registers;
    }

    public static ArmVecException TooLong() =>
        Limits.Exceeded(
            Invariant($"The sequence has more than the limit of {Limits.Steps:N0} instructions. ")
                + "Run it in parts, with -State to carry the registers."
        );

    public static Sequence Of(IEnumerable<Instruction> instructions) =>
        new([.. instructions.Select(instruction => new Statement(0, instruction))]);

    /// <summary>Assembles text. A script runs the same text again and again, so the result is remembered.</summary>
    public static Sequence Parse(string text)
    {
        if (Cache.TryGetValue(text, out var sequence))
        {
            return sequence;
        }

        sequence = new(SourceReader.ReadAll(text));
        if (Cache.Count >= MostCached)
        {
            Cache.Clear();
        }

        return text.Length > LongestCachedText ? sequence : Cache[text] = sequence;
    }

    /// <summary>Throws if the sequence cannot run on any machine, whatever its registers hold.</summary>
    public void EnsureRunnable()
    {
        if ((PrefixFindings.Count > 0 ? PrefixFindings[0].ToException() : Usage.UnknownRead) is { } error)
        {
            throw new ArmVecException(error.Id, error.Message);
        }
    }

    /// <summary>A runner for the whole sequence, which only the caller has until it is given back.</summary>
    public VectorRunner RentRunner(int vectorLength) =>
        Interlocked.Exchange(ref idleRunners[IndexOf(vectorLength)], null) ?? new(Steps, vectorLength);

    public void Return(VectorRunner runner) => Volatile.Write(ref idleRunners[IndexOf(runner.VectorLength)], runner);

    private static int IndexOf(int vectorLength) => BitOperations.Log2((uint)(vectorLength / VectorLengths.Smallest));
}
