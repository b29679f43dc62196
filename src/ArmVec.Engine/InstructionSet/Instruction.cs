using System.Diagnostics.CodeAnalysis;
using ArmVec.InstructionSet;

namespace ArmVec;

/// <summary>A covered instruction. Two are equal when their words are.</summary>
public sealed partial class Instruction : IEquatable<Instruction>
{
    private readonly Form? form;
    private readonly GeneralRow? generalRow;
    private string? text;

    internal Instruction(Form form, uint encoding)
    {
        this.form = form;
        Encoding = encoding;
    }

    internal Instruction(GeneralWord word)
    {
        generalRow = word.Row;
        Encoding = word.Word;
    }

    /// <summary>The instruction as LLVM spells it.</summary>
    public string Text => text ??= General?.Text ?? Form.SpellingOf(Encoding).Print(Encoding);

    /// <summary>The first word of <see cref="Text"/>.</summary>
    public string Mnemonic => General?.Spelling.Mnemonic ?? Form.SpellingOf(Encoding).Mnemonic;

    /// <summary>The instruction word.</summary>
    public uint Encoding { get; }

    /// <summary>The word as <c>0x</c> and eight digits.</summary>
    public string Hex => $"0x{Encoding:x8}";

    /// <summary>The word as it lies in memory, little-endian.</summary>
    public ValueList<byte> Bytes =>
        new([(byte)Encoding, (byte)(Encoding >> 8), (byte)(Encoding >> 16), (byte)(Encoding >> 24)]);

    /// <summary>The features it needs, such as <c>SVE2 or SME</c>.</summary>
    public string Feature => General?.Feature ?? Form.Row.Requirement.Text;

    /// <summary>The word's named fields, from bit 31 down.</summary>
    public ValueList<InstructionField> Fields =>
        new([.. General is { } word ? GeneralFields.Of(word) : FieldLayout.Of(Form.Row).Select(Field)]);

    /// <summary>The registers it reads, a destination that it adds to or partly keeps included.</summary>
    public ValueList<string> Reads => new([.. ReadViews.Select(view => view.Bare).Distinct()]);

    /// <summary>The registers it writes.</summary>
    public ValueList<string> Writes => new([.. WrittenViews.Select(view => view.Bare)]);

    /// <summary>Null for a vector instruction.</summary>
    internal GeneralWord? General => generalRow is null ? null : new(generalRow, Encoding);

    /// <exception cref="ArmVecException">It is no vector instruction.</exception>
    internal Form Form
    {
        get
        {
            if (form is null)
            {
                throw WordRefusal.NotStraight(this);
            }

            return form;
        }
    }

    internal IEnumerable<RegisterName> ReadViews => General?.Reads() ?? Dataflow.Reads(this).Select(use => use.View);

    internal IEnumerable<RegisterName> WrittenViews => General?.Writes().ToArray() ?? Dataflow.Writes(this);

    /// <summary>Decodes a word.</summary>
    /// <param name="encoding">The instruction word.</param>
    /// <returns>The instruction.</returns>
    /// <exception cref="ArmVecException">The word is undefined, or outside the covered set.</exception>
    public static Instruction Decode(uint encoding)
    {
        if (!TryDecode(encoding, out var instruction))
        {
            throw WordRefusal.For(encoding);
        }

        return instruction;
    }

    /// <summary>Decodes a word.</summary>
    /// <param name="encoding">The instruction word.</param>
    /// <param name="instruction">The instruction.</param>
    /// <returns>False where <see cref="Decode"/> would throw.</returns>
    public static bool TryDecode(uint encoding, [NotNullWhen(true)] out Instruction? instruction)
    {
        if (InstructionSet.Decoder.Find(encoding) is { } form)
        {
            instruction = new(form, encoding);
            return true;
        }

        instruction = GeneralTable.Find(encoding) is { } word ? new(word) : null;
        return instruction is not null;
    }

    /// <summary>Decodes a word, or says why it cannot be.</summary>
    /// <param name="encoding">The instruction word.</param>
    /// <param name="instruction">The instruction.</param>
    /// <param name="error">What <see cref="Decode"/> would throw.</param>
    /// <returns>False if there is an error.</returns>
    public static bool TryDecode(
        uint encoding,
        [NotNullWhen(true)] out Instruction? instruction,
        [NotNullWhen(false)] out ArmVecException? error
    )
    {
        error = TryDecode(encoding, out instruction) ? null : WordRefusal.For(encoding);
        return error is null;
    }

    /// <inheritdoc/>
    public bool Equals(Instruction? other) => Encoding == other?.Encoding;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Instruction);

    /// <inheritdoc/>
    public override int GetHashCode() => Encoding.GetHashCode();

    /// <summary>The same as <see cref="Text"/>.</summary>
    public override string ToString() => Text;

    private InstructionField Field(NamedBits bits) => new(bits, Encoding, FieldMeaning.Of(Form, Encoding, bits));
}
