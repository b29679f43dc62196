using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>A processor's general registers, as words to read and orders to write.</summary>
internal sealed unsafe class Cells(Cpu cpu)
{
    public Cell Flags { get; } = new(cpu.Flags);

    public Cell Status { get; } = new(cpu.Status);

    public Cell Modes { get; } = new(cpu.Modes);

    public Cell Next { get; } = new(cpu.Next);

    /// <inheritdoc cref="Cpu.Scratch"/>
    public Cell Scratch { get; } = new(cpu.Scratch);

    public Word Read(RegisterName general) => general.Slot == Slot.Zero ? 0 : new Cell(cpu.Source(general));

    /// <inheritdoc cref="GeneralWord.General"/>
    public Word Read(GeneralWord word, char letter) => Read(word.General(letter));

    /// <summary>There is no order for the zero register.</summary>
    public Order[] Write(RegisterName general, Word value) =>
        general.Slot == Slot.Zero ? [] : [new Put(new(cpu.Source(general)), value)];

    /// <summary>Gives the destination as many bits of a value as its row has.</summary>
    public Order[] Result(GeneralWord word, Word value) => Write(word.General('d'), value.Low(word.Row.Width));

    public Word Holds(int condition) => new Condition(Flags, condition);
}
