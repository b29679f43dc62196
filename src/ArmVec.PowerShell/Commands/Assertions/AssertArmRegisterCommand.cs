namespace ArmVec.PowerShell;

[Cmdlet(VerbsLifecycle.Assert, "ArmRegister")]
[OutputType(typeof(void))]
public sealed class AssertArmRegisterCommand : ArmCmdlet
{
    private readonly List<object?> received = [];

    [Parameter(Mandatory = true, Position = 0)]
    public object? Expected { get; set; }

    [Parameter(Position = 1, ValueFromPipeline = true)]
    public object? Actual { get; set; }

    private protected override void Process() =>
        received.AddRange(
            Unwrap.Base(Actual) switch
            {
                ArmState state => state.Registers,
                BatchResult batch => Unwrap.Items(batch.Output),
                _ => Unwrap.Items(Actual),
            }
        );

    private protected override void End()
    {
        if (received.TrueForAll(item => item is null))
        {
            throw Refusal.AssertionFailed("No register or lanes arrived, so nothing was checked.");
        }

        object?[] expected = Unwrap.Items(Expected);
        var registers = RegistersAmong(received);
        if (expected is [IDictionary table])
        {
            CheckByName(table, registers);
        }
        else if (RegistersAmong(expected) is { Count: > 1 } several)
        {
            CheckInOrder(several, registers);
        }
        else if (registers.Count > 0)
        {
            registers.ForEach(register => Check(expected, [register]));
        }
        else
        {
            Check(expected, [.. received]);
        }
    }

    private static List<Register> RegistersAmong(IReadOnlyList<object?> items)
    {
        bool hasAny = items.Any(item => RegisterObject.From(item) is not null);
        return hasAny ? [.. items.Select(RegisterObject.Require)] : [];
    }

    private static bool HasName(Register register, string name)
    {
        bool isItsRegister =
            RegisterName.TryParse(name, out var parsed) && parsed.IsSameRegister(register.ToValue().Name);
        return register.Name == name || register.Variable == name || isItsRegister;
    }

    private static string NamesOf(List<Register> registers) =>
        registers.Count == 0 ? "only lanes" : Phrases.List(registers.Select(each => each.Name ?? "one without a name"));

    private void CheckByName(IDictionary table, List<Register> registers)
    {
        if (table.Count == 0)
        {
            throw Refusal.InvalidValue("-Expected is an empty hashtable, so nothing would be checked.");
        }

        foreach (DictionaryEntry entry in table)
        {
            string name = $"{entry.Key}";
            var named = registers.FindAll(register => HasName(register, name));
            if (named.Count == 0)
            {
                throw Refusal.AssertionFailed($"Expected a register {name}, but got {NamesOf(registers)}.");
            }

            bool hasArrangement = name.Split('.') is [_, _];
            foreach (var register in named)
            {
                Check(Unwrap.Items(entry.Value), [hasArrangement ? register.As(name.Split('.')[1]) : register]);
            }
        }
    }

    private void CheckInOrder(List<Register> expected, List<Register> actual)
    {
        if (expected.Count != actual.Count)
        {
            throw Refusal.AssertionFailed($"Expected {NamesOf(expected)}, but got {NamesOf(actual)}.");
        }

        foreach (var (first, second) in expected.Zip(actual))
        {
            Check([first], [second]);
        }
    }

    private void Check(object?[] expected, object?[] actual)
    {
        if (RegisterObject.Lone(actual) is { } register && RegisterObject.Lone(expected) is null)
        {
            WarnOfLiterals(register.ToValue().Name, expected, keyed: false, register.ElementType.IsFloat());
        }

        if (LaneFailure.Of(expected, actual) is { } failure)
        {
            FailAssertion(failure, actual is [var only] ? only : actual);
        }
    }
}
