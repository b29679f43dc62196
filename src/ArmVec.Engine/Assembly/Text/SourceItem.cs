using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>What a statement that is no vector instruction adds to a function's source.</summary>
internal abstract record SourceItem;

/// <summary>A word that is known: a scalar, memory or branch instruction, or else one that is not covered.</summary>
internal sealed record WordItem(uint Word, Instruction? Covered) : SourceItem
{
    /// <summary>It was given as a number, and not as text.</summary>
    public bool IsNumber { get; init; }
}

/// <summary>An instruction that names a label, with its other symbols replaced by their values.</summary>
/// <param name="Text">The instruction.</param>
/// <param name="Provisional">Its word with every label at address 0, if that can be encoded.</param>
internal sealed record UnplacedItem(string Text, GeneralWord? Provisional) : SourceItem;

/// <summary>The text of a real instruction that is not covered.</summary>
internal sealed record UncoveredItem(string Text) : SourceItem;

internal sealed record LabelItem(string Name) : SourceItem;

/// <summary>A directive without its dot, and with the symbols in its operands replaced by their values.</summary>
internal sealed record DirectiveItem(string Keyword, string Operands) : SourceItem;
