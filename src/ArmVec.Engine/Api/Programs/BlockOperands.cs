using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>The variables of a block of intrinsics, by which a caller gives values and gets results.</summary>
internal sealed class BlockOperands : IOperands
{
    private readonly Signature block;

    /// <param name="block">The block.</param>
    /// <param name="known">The variables of a program that it is to be compared with, which take values too.</param>
    /// <param name="loaded">The variables that take values in place of skipped loads.</param>
    public BlockOperands(Signature block, IReadOnlyDictionary<string, RegisterName> known, IEnumerable<Variable> loaded)
    {
        this.block = block;
        var names = known.ToDictionary();
        foreach (var input in block.Inputs)
        {
            // A predicate's type has no lane size, so its first use gives one.
            names[input.Name] = input.View.Kind == RegisterKind.P ? input.View.WholeIn(0) : input.View;
        }

        foreach (var input in loaded)
        {
            names.TryAdd(input.Name, new(input.View.Kind, input.View.Number));
        }

        Names = names.AsReadOnly();
    }

    public IReadOnlyDictionary<string, RegisterName> Names { get; }

    public RegisterName Parse(string key)
    {
        int dot = key.LastIndexOf('.');
        if (OperandNames.Find(Names, key) is { } whole)
        {
            return whole;
        }

        if (
            dot > 0
            && OperandNames.Find(Names, key[..dot]) is { } named
            && named.TryArrange(key.AsSpan(dot + 1), out var arranged)
        )
        {
            return arranged;
        }

        if (!RegisterName.TryParse(key.Trim(), out var register))
        {
            string inputs = Names.Count == 0 ? "It has none" : $"Its inputs are {Prose.List(Names.Keys, "and")}";
            throw ArmVecException.InvalidValue(
                $"{Prose.Quote(key)} is no variable that the code reads before it sets it. {inputs}."
            );
        }

        if (InputAt(register) is { } holder && holder.Namesake?.Slot != register.Slot)
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Quote(key)} is no variable of the code. Its inputs are {Prose.List(Names.Keys, "and")}."
            );
        }

        return register;
    }

    public string ResultRegister(string name) => name;

    public List<RegisterValue> Values(IEnumerable<RegisterValue>? values, ArmProgram program) =>
        RegisterValue
            .Listed(values)
            .ConvertAll(value =>
                InputAt(value.Name) is { } input ? BlockValues.Adapt(value, input, program.IsStraight) : value
            );

    public Register[] ResultsOf(Run run) => BlockResults.Of(block, run);

    public bool Explains(ArmVecException error) =>
        error.Id is ErrorId.MissingRegister or ErrorId.InvalidValue or ErrorId.VectorLengthMismatch;

    /// <summary>What stands in quotes is an instruction or the caller's own text, and stays as it is.</summary>
    public ArmVecException Explained(ArmVecException error)
    {
        // A variable that is named like a register may be in another one, and has its name in the message already.
        var renamed = block.Inputs.Where(input => !Names.ContainsKey(input.View.Bare));
        var bySlot = renamed.ToDictionary(input => input.View.Slot, input => input.Name);
        var pieces = error
            .Message.Split('\'')
            .Select((piece, i) => i % 2 == 0 ? VariableNames.Put(piece, bySlot) : piece);
        string message = string.Join('\'', pieces);
        var guessed = Array.Find(block.Inputs, input =>
            input is { IsInferred: true, Kind: VariableKind.Number }
            && RegisterName.TryParse(error.Message.Split(' ')[0], out var named)
            && named.IsSameRegister(input.View)
        );
        string advice = guessed is null
            ? ""
            : $" {guessed.Name} is undeclared, and taken as {guessed.Type}. Declare it if it is not.";
        return new(error.Id, message + advice);
    }

    public void EnsureComparable() { }

    private Variable? InputAt(RegisterName register) =>
        Array.Find(block.Inputs, input => input.View.IsSameRegister(register));
}
