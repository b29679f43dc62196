using ArmVec.Execution;

namespace ArmVec.Analysis;

/// <summary>Two sequences to compare.</summary>
internal sealed class SequencePair
{
    public SequencePair(
        Sequence reference,
        Sequence difference,
        List<RegisterValue> fixedValues,
        int? vectorLength,
        Action<string>? warn
    )
    {
        Both = [reference, difference];
        var constants = PairInputs.Constants(reference, difference, fixedValues, vectorLength, warn);
        Reads = PairInputs.Reads(Both);
        Space = new(Array.FindAll(Reads, view => constants[view.Slot] is null), constants);
        Results = new(Both, constants);
    }

    /// <summary>The reference, then the difference.</summary>
    public Sequence[] Both { get; }

    /// <summary>Every register that either reads, free or fixed.</summary>
    public RegisterName[] Reads { get; }

    public CaseSpace Space { get; }

    public PairResults Results { get; }

    /// <summary>The C variable that an input is on either side, or null.</summary>
    public string? VariableIn(RegisterName input) =>
        Both.Select(sequence => sequence.Usage.InputOf(input.Slot)?.Variable).FirstOrDefault(name => name is not null);
}
