using ArmVec.CFrontEnd;
using ArmVec.Execution;

namespace ArmVec;

/// <summary>The operands of a program's inline assembly, by which a caller names its registers.</summary>
internal sealed class ProgramOperands(VariableRegisters variables) : IOperands
{
    public static readonly ProgramOperands None = new(new(null));

    public IReadOnlyDictionary<string, RegisterName> Names { get; } = variables.Names.AsReadOnly();

    public Register[] ResultsOf(Run run)
    {
        foreach (var result in Names.Count == 0 ? [] : run.Results)
        {
            result.Variable = variables.Results.GetValueOrDefault(result.View.Slot);
        }

        return run.Results;
    }

    public string ResultRegister(string name) => Parse(name).ToString();

    /// <summary>A variable wins over a register of the same name. Either may have a lane size after a dot.</summary>
    public RegisterName Parse(string key)
    {
        if (Names.Count == 0)
        {
            return RegisterName.Parse(key);
        }

        int dot = key.LastIndexOf('.');
        if (OperandNames.Find(Names, key) is { } whole)
        {
            return whole;
        }

        if (dot > 0 && OperandNames.Find(Names, key[..dot]) is { } named)
        {
            bool isScalable = named.Kind == RegisterKind.V && key.Length - dot == 2;
            return RegisterName.Parse(isScalable ? $"z{named.Number}{key[dot..]}" : $"{named}{key[dot..]}");
        }

        if (!RegisterName.TryParse(key.Trim(), out var register))
        {
            throw ArmVecException.InvalidValue($"{Prose.Quote(key)} is neither a register nor an operand. {Legend()}");
        }

        return register;
    }

    /// <summary>The caller's values, after those of the operands that are numbers.</summary>
    public List<RegisterValue> Values(IEnumerable<RegisterValue>? values, ArmProgram program) =>
        RegisterValue.Listed(
            variables.Constants.Count == 0
                ? values
                : variables.Constants.Where(constant => program.Reads(constant.Name)).Concat(values ?? [])
        );

    /// <summary>For a filter, since an error about a register means little to someone who named none.</summary>
    public bool Explains(ArmVecException error) => Names.Count > 0 && error.Id == ErrorId.MissingRegister;

    public ArmVecException Explained(ArmVecException error) => new(error.Id, $"{error.Message} {Legend()}");

    public void EnsureComparable()
    {
        if (variables.Constants.Count > 0)
        {
            throw ArmVecException.InvalidValue(
                "An operand in a register is a number. To compare the code, make it a variable and give that a value."
            );
        }
    }

    private string Legend()
    {
        var byRegister = Names.GroupBy(entry => entry.Value.Bare, entry => entry.Key);
        return "The operands take values by name: "
            + $"{string.Join(", ", byRegister.Select(names => $"{names.First()} is {names.Key}"))}.";
    }
}
