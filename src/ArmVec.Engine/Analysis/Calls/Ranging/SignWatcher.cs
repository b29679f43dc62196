using ArmVec.InstructionSet;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>
/// A plain sum or difference of numbers without a sign may fit its lane with only one of the two signs. It has wrapped
/// after all if anything reads it with the other.
/// </summary>
internal sealed class SignWatcher
{
    private const int FirstSignedOrder = 10;
    private const int Minus = 4;
    private const int Plus = 5;

    private readonly Dictionary<Term, Dictionary<ValuesSeen, Interval>> makers = [];
    private Term[] compared = [];

    /// <summary>Notes a result, and where to add the excess if it is misread.</summary>
    public void NoteResult(ComputedStep step, ComputedLane lane, Term result, ValuesSeen excesses)
    {
        var other = Interval.OfBits(lane.Place.View.LaneBits, signed: lane.Limits.IsNatural);
        bool goesBelowZero =
            !result.Bounds.IsNatural
            && step.Sources.Operands.All(operand => operand.IsConstant || operand.Bounds.IsNatural);
        if (step.IsSignNeutral && (lane.HasChangedSign || goesBelowZero) && !other.Contains(result.Bounds))
        {
            makers.TryAdd(result, []);
            makers[result][excesses] = other;
        }
    }

    /// <summary>To be called for every step, before its own results are noted.</summary>
    public void NoteReads(ComputedStep step)
    {
        var word = step.Instruction.General;
        var effect = word?.Row.Effect;
        bool testsSign =
            effect?.ReadsFlags == true
            && word!.Value.Has('c')
            && word.Value['c'] is Minus or Plus or >= FirstSignedOrder;
        IEnumerable<Term> misread = effect switch
        {
            MemoryEffect { IsLoad: true, IsSigned: true } => step.Sources.Operands.Where(operand =>
                operand.Bounds.IsNatural
            ),
            MemoryEffect { IsLoad: true, Layout: Layout.General }
                when new Transfer(word!.Value, step.State.Registers.VectorLength).ValueBytes <= 2 =>
                step.Sources.Reinterpreted,
            _ => step.Lanes.Count == 0 ? [] : step.Sources.Reinterpreted,
        };
        foreach (var term in misread.Concat(testsSign ? compared.Where(operand => operand.Bounds.IsNatural) : []))
        {
            NoteMisread(term, step.State.Path);
        }

        compared = effect?.WritesFlags == true ? [.. step.Sources.Operands] : compared;
    }

    public void NoteMisread(Term term, CallPath path)
    {
        foreach (var (excesses, lane) in makers.GetValueOrDefault(term) ?? [])
        {
            var above = ArithmeticRules.Subtract(term, Term.Of(lane.Maximum));
            excesses.Add(lane.IsNatural ? ArithmeticRules.Scale(term, -1) : above, path);
        }
    }
}
