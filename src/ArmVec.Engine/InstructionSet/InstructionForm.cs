using ArmVec.InstructionSet;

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
            uint word = Sample.Encoding;
            var written = Form.SpellingOf(word).Operands.Where(operand => !operand.IsImplied(word));
            return $"{Mnemonic} {string.Join(", ", written.Select(operand => operand.SyntaxOf(word)))}";
        }
    }

    /// <summary>The features it needs, such as <c>SVE2 or SME</c>.</summary>
    public string Feature => Sample.Feature;

    /// <summary>What it does, in a line.</summary>
    public string Summary => FormSummary.Of(Form);

    /// <summary>What it computes for element i.</summary>
    public string Formula => FormFormula.Of(Form);

    /// <summary>The 32 bits from bit 31 down: digits are fixed, letters are fields and a dash is ignored.</summary>
    public string Pattern => Form.Pattern;

    /// <summary>Text that assembles and runs; for MOVPRFX, a legal pair.</summary>
    public string Example => string.Join("; ", Catalogue.Runnable(Sample));

    /// <summary>Whether a result that does not fit is clamped.</summary>
    public bool Saturates => Form.Arithmetic.Saturates;

    /// <summary>Whether it rounds to nearest.</summary>
    public bool Rounds => Form.Arithmetic.RoundsToNearest;

    /// <summary>Which MOVPRFX may come before it.</summary>
    public PrefixKind Prefix => FormTraits.Prefix(Form);

    /// <summary>True where its timing is independent of data under PSTATE.DIT; null where unknown.</summary>
    public bool? DataIndependentTiming => FormTraits.DataIndependentTiming(Form);

    internal Instruction Sample { get; }

    internal Form Form => Sample.Form;

    /// <summary>Whether <see cref="Feature"/> names any of some features.</summary>
    /// <param name="features">The features.</param>
    /// <returns>True if it does.</returns>
    public bool Involves(Feature features)
    {
        var requirement = Form.Row.Requirement;
        return ((requirement.AnyOf | requirement.Also) & features) != 0;
    }

    /// <summary>The same as <see cref="Syntax"/>.</summary>
    public override string ToString() => Syntax;
}
