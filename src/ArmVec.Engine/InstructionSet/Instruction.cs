using System.Diagnostics.CodeAnalysis;
using ArmVec.InstructionSet;

namespace ArmVec;

/// <summary>A covered instruction. Two are equal when their words are.</summary>
public sealed partial class Instruction : IEquatable<Instruction>
{
    private string? text;

    internal Instruction(Form form, uint encoding)
    {
        Form = form;
        Encoding = encoding;
    }

    /// <summary>The instruction as LLVM spells it.</summary>
    public string Text => text ??= Form.SpellingOf(Encoding).Print(Encoding);

    /// <summary>The first word of <see cref="Text"/>.</summary>
    public string Mnemonic => Form.SpellingOf(Encoding).Mnemonic;

    /// <summary>The instruction word.</summary>
    public uint Encoding { get; }

    /// <summary>The word as <c>0x</c> and eight digits.</summary>
    public string Hex => $"0x{Encoding:x8}";

    /// <summary>The word as it lies in memory, little-endian.</summary>
    public ValueList<byte> Bytes =>
        new([(byte)Encoding, (byte)(Encoding >> 8), (byte)(Encoding >> 16), (byte)(Encoding >> 24)]);

    /// <summary>The features it needs, such as <c>SVE2 or SME</c>.</summary>
    public string Feature => Form.Row.Requirement.Text;

    /// <summary>The word's named fields, from bit 31 down.</summary>
    public ValueList<InstructionField> Fields => new([.. FieldLayout.Of(Form.Row).Select(Field)]);

    /// <summary>The registers it reads, a destination that it adds to or partly keeps included.</summary>
    public ValueList<string> Reads => new([.. Dataflow.Reads(this).Select(use => use.View.Bare).Distinct()]);

    /// <summary>The registers it writes.</summary>
    public ValueList<string> Writes => new([.. Dataflow.Writes(this).Select(view => view.Bare)]);

    internal Form Form { get; }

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
        var form = InstructionSet.Decoder.Find(encoding);
        instruction = form is null ? null : new(form, encoding);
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
