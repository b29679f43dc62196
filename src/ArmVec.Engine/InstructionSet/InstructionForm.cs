using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>A mnemonic with one operand shape and lane size, as LLVM prints it.</summary>
public sealed class InstructionForm
{
    internal InstructionForm(Instruction sample) => Sample = sample;

    /// <summary>The mnemonic.</summary>
    public string Mnemonic => Sample.Mnemonic;

    /// <summary>The operands, with the ranges of their immediates.</summary>
    public string Syntax
    {
        get
        {
            if (Sample.General is { } general)
            {
                return Mnemonic + general.Spelling.Operands.Syntax;
            }

            uint word = Sample.Encoding;
            return Form.SpellingOf(word).SyntaxOf(word);
        }
    }

    /// <summary>The features it needs, such as <c>SVE2 or SME</c>.</summary>
    public string Feature => Sample.Feature;

    /// <summary>What it does, in a line.</summary>
    public string Summary => Sample.General?.Row.Effect.Summary ?? FormSummary.Of(Form);

    /// <summary>What it computes for element i; empty for a scalar, memory or branch form.</summary>
    public string Formula => IsVector ? FormFormula.Of(Form) : "";

    /// <summary>The 32 bits from bit 31 down: digits are fixed, letters are fields and a dash is ignored.</summary>
    public string Pattern => Sample.General?.Row.Pattern.ToLowerInvariant() ?? Form.Pattern;

    /// <summary>Text that assembles and runs; for MOVPRFX, a legal pair.</summary>
    public string Example => IsVector ? string.Join("; ", Catalogue.Runnable(Sample)) : Sample.Text;

    /// <summary>Whether a result that does not fit is clamped.</summary>
    public bool Saturates => IsVector && Form.CanClamp;

    /// <summary>Whether it rounds to nearest.</summary>
    public bool Rounds =>
        IsVector
        && (
            Form.Arithmetic.RoundsToNearest
            || Form.Arithmetic.Float
                is { Facts.Rounds: true, Rounding: null or FloatRounding.TiesToEven or FloatRounding.TiesAway }
        );

    /// <summary>Which MOVPRFX may come before it.</summary>
    public PrefixKind Prefix => IsVector ? FormTraits.Prefix(Form) : PrefixKind.None;

    /// <summary>True where its timing is independent of data under PSTATE.DIT; null where unknown.</summary>
    public bool? DataIndependentTiming => FormTraits.DataIndependentTiming(Sample);

    internal Instruction Sample { get; }

    internal Form Form => Sample.Form;

    private bool IsVector => Sample.General is null;

    /// <summary>Whether <see cref="Feature"/> names any of some features.</summary>
    /// <param name="features">The features.</param>
    /// <returns>True if it does.</returns>
    public bool Involves(Feature features)
    {
        var requirement = IsVector ? Form.Row.Requirement : Sample.General?.Row.Requirement;
        return requirement is not null && ((requirement.AnyOf | requirement.Also) & features) != 0;
    }

    /// <summary>The same as <see cref="Syntax"/>.</summary>
    public override string ToString() => Syntax;
}
