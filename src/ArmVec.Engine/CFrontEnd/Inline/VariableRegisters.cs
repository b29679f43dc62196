using ArmVec.Assembly;
using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>
/// Gives the operands of inline assembly their registers. A C variable keeps its register from one statement to the
/// next.
/// </summary>
internal sealed class VariableRegisters
{
    private readonly Dictionary<string, RegisterName> holding;
    private readonly HashSet<string> lost = [];
    private readonly HashSet<string> bracketed = [];
    private readonly HashSet<string> shortKeys = [];

    // The expressions that would have another value if they were evaluated again.
    private readonly HashSet<string> stale = [];

    // The slots that any statement has used, which can no longer bring a value in from the start.
    private readonly HashSet<int> used;

    /// <param name="known">Where variables are from the start.</param>
    public VariableRegisters(IReadOnlyDictionary<string, RegisterName>? known)
    {
        Known = known?.ToDictionary() ?? [];
        holding = new(Known);
        used = [.. holding.Values.Select(register => register.Slot)];
    }

    /// <summary>Where variables are from the start.</summary>
    public Dictionary<string, RegisterName> Known { get; }

    /// <summary>
    /// Set where the source is a block of intrinsics, which has given its variables their registers itself.
    /// </summary>
    public Signature? Block { get; set; }

    /// <summary>Null for plain assembly.</summary>
    public Signature? Signature => Block ?? OfOperands();

    /// <summary>The register that takes the value of each operand's name, variable and number.</summary>
    public Dictionary<string, RegisterName> Names { get; } = [];

    // The variables that bring a value in from the start.
    private readonly List<Variable> inputs = [];

    /// <summary>By slot, the variables that are left in registers.</summary>
    public Dictionary<int, string> Results { get; } = [];

    public List<Caveat> Caveats { get; } = [];

    /// <summary>The operands whose C expression is a number.</summary>
    public List<RegisterValue> Constants { get; } = [];

    /// <summary>Returns the number of each operand's register.</summary>
    /// <param name="operands">Those of one statement that need a register.</param>
    /// <param name="reserved">The slots that it names or clobbers.</param>
    public Dictionary<AsmOperand, int> Allocate(List<AsmOperand> operands, HashSet<int> reserved)
    {
        used.UnionWith(reserved);
        LoseWhere(reserved.Contains);
        var chosen = new Dictionary<AsmOperand, RegisterName>();
        var outputs = operands.FindAll(operand => operand.TiedTo is null && operand.IsWritten);
        foreach (var output in outputs)
        {
            var tied = operands.Find(input => AsmTemplate.IsKeyOf(input.TiedTo ?? "", output));
            var source = tied is null ? output : tied with { Number = output.Number, Constraint = output.Constraint };
            chosen[output] = tied is null && !output.IsRead ? Fresh(output) : Bring(source);
            chosen[tied ?? output] = chosen[output];
        }

        foreach (var input in operands.Where(operand => !chosen.ContainsKey(operand)))
        {
            chosen[input] = Bring(input);
        }

        EnsureApart(outputs, chosen);
        foreach (var operand in operands.OrderBy(operand => !operand.IsRead))
        {
            Name(operand, chosen[operand]);
        }

        outputs.ForEach(output => Leave(output, chosen[output]));
        return chosen.ToDictionary(entry => entry.Key, entry => entry.Value.Number);
    }

    /// <summary>
    /// A compiler would copy such a value first, which is an instruction that the source does not have.
    /// </summary>
    private static void EnsureApart(List<AsmOperand> outputs, Dictionary<AsmOperand, RegisterName> chosen)
    {
        foreach (var output in outputs)
        {
            var sharing = chosen.Keys.Where(other =>
                other != output && other.TiedTo is null && chosen[other] == chosen[output]
            );
            if (sharing.FirstOrDefault(other => output.IsWrittenEarly || outputs.Contains(other)) is { } clash)
            {
                throw new SyntaxFault(
                    0,
                    $"%{output.Number} and %{clash.Number} need one value in two registers. "
                        + "Give one of them another variable"
                );
            }
        }
    }

    private Signature? OfOperands() =>
        Names.Count == 0
            ? null
            : new([.. inputs], [], [])
            {
                IsTyped = false,
                Caveats = [.. Caveats],
                Left = Results,
            };

    private RegisterName Bring(AsmOperand operand)
    {
        if (operand.TryValue() is { } value && operand.Kind == RegisterKind.X)
        {
            var constant = Fresh(operand);
            Constants.Add(new(constant with { LaneBytes = 8, Lanes = 1 }, [value]));
            return constant;
        }

        if (stale.Contains(operand.Variable))
        {
            throw new SyntaxFault(
                0,
                $"{Prose.Quote(operand.Variable)} may have another value here than before. "
                    + "Give each of its values a variable"
            );
        }

        stale.UnionWith(operand.HasSideEffect ? [operand.Variable] : []);
        var (first, last) = operand.Numbers;
        bool isHeld = holding.TryGetValue(operand.Variable, out var register);
        bool suits = register.IsSameKind(new(operand.Kind)) && register.Number >= first && register.Number <= last;
        if (lost.Contains(operand.Variable) || (isHeld && !suits))
        {
            throw new SyntaxFault(
                0,
                $"{Prose.Quote(operand.Variable)} would have to be moved out of the register that an earlier "
                    + "statement gave it. Run the statements separately"
            );
        }

        register = isHeld ? register : Fresh(operand);
        holding[operand.Variable] = register;
        if (!Results.ContainsKey(register.Slot) && !inputs.Exists(input => input.Name == operand.Variable))
        {
            var numbered = register.Number == operand.Number ? register : (RegisterName?)null;
            inputs.Add(new(operand.Variable, VariableKind.Untyped, register, IsSigned: true) { Numbered = numbered });
        }

        return register;
    }

    /// <summary>
    /// A variable that is named like a register gets that one if it can, and otherwise %2 gets number 2.
    /// </summary>
    private RegisterName Fresh(AsmOperand operand)
    {
        var (first, last) = operand.Numbers;
        int namesake = RegisterName.TryParse(operand.Variable, out var named) ? named.Number : -1;
        int[] candidates = [namesake, operand.Number, .. Enumerable.Range(first, last - first + 1)];
        foreach (int number in candidates.Where(number => number >= first && number <= last))
        {
            if (used.Add(Slot.Of(operand.Kind, number)))
            {
                return new(operand.Kind, number);
            }
        }

        throw new SyntaxFault(
            0,
            $"no register is left for {Prose.Quote(operand.Variable)}, "
                + $"with the constraint {Prose.Quote(operand.Constraint)}"
        );
    }

    /// <summary>A name in square brackets is what the text shows, so it wins over another operand's variable.</summary>
    private void Name(AsmOperand operand, RegisterName register)
    {
        if (operand.Name is { } name && name != operand.Variable && bracketed.Add(name))
        {
            Names[name] = register;
        }

        if (operand.TryValue() is null)
        {
            if (shortKeys.Remove(operand.Variable))
            {
                Names.Remove(operand.Variable);
            }

            Names.TryAdd(operand.Variable, register);
            shortKeys.UnionWith(Names.TryAdd(operand.ShortKey, register) ? [operand.ShortKey] : []);
        }

        if (operand.Number >= 0)
        {
            Names.TryAdd($"%{operand.Number}", register);
        }
    }

    private void Leave(AsmOperand output, RegisterName register)
    {
        LoseWhere(slot => slot == register.Slot);
        bool Mentions(string expression) =>
            CToken.Split(expression, default).Exists(token => token.Text == output.Variable);
        stale.UnionWith(inputs.Select(input => input.Name).Concat(holding.Keys).Where(Mentions));
        stale.Remove(output.Variable);
        lost.Remove(output.Variable);
        holding[output.Variable] = register;
        Results[register.Slot] = output.Variable;
    }

    private void LoseWhere(Predicate<int> isOverwritten)
    {
        foreach (var (variable, register) in holding.Where(entry => isOverwritten(entry.Value.Slot)).ToList())
        {
            holding.Remove(variable);
            lost.Add(variable);
            Results.Remove(register.Slot);
        }
    }
}
