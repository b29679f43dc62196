using ArmVec.InstructionSet;

namespace ArmVec.Semantics;

/// <summary>
/// An input of an operation in a given instruction: lanes of registers, a derived value, a constant, or the element's
/// own number.
/// </summary>
internal sealed record WiredInput(LaneGroup? Lanes, Route Route, int Index, Int128? Constant, bool? Signed)
{
    public DerivedInput? Derived { get; init; }

    /// <summary>How many of its lanes make one as the text has it. A route moves them together.</summary>
    public int Parts { get; init; } = 1;

    /// <summary>It is a constant or the element's own number.</summary>
    public bool IsFixed => Lanes is null && Derived is null;

    /// <summary>The registers that it reads, as lanes or to derive it from.</summary>
    public IEnumerable<RegisterName> Registers =>
        Lanes?.Registers ?? Derived?.Sources.SelectMany(source => source.Registers) ?? [];

    public Int128 ConstantAt(int element) => Constant ?? element;
}
