using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>What the number 31 means in a general register's field.</summary>
internal enum Register31
{
    Zero,
    StackPointer,
    Reserved,
}

/// <summary>One register.</summary>
/// <param name="prefix">The letters before its number.</param>
/// <param name="letters">Its field's letter, and that of a second field that must hold the same.</param>
/// <param name="pattern">The row's pattern.</param>
/// <param name="suffix">Its arrangement with the dot, or nothing.</param>
/// <param name="last">For a general register, what 31 means.</param>
internal sealed class RegisterPart(string prefix, string letters, string pattern, string suffix, Register31 last) : Part
{
    private const int FirstCounter = 8;

    private static readonly Dictionary<string, string> OtherNames = new()
    {
        ["ip0"] = "x16",
        ["ip1"] = "x17",
        ["fp"] = "x29",
        ["lr"] = "x30",
    };

    private readonly BitField[] fields = [.. letters.Select(letter => BitField.Of(pattern, letter))];

    private readonly string?[] names = new string?[32];

    public int DefaultNumber { get; init; }

    /// <summary>An earlier operand has given its number already.</summary>
    public bool RepeatsEarlier { get; init; }

    public override uint Mask => fields[0].Mask;

    public override uint Default => fields[0].Place(DefaultNumber);

    public override string Syntax =>
        prefix.ToUpperInvariant() + letters[0] + suffix + (last == Register31.StackPointer ? "|SP" : "");

    /// <summary>A counter in a field of three bits is one of the upper eight.</summary>
    private int FirstNumber => prefix == "pn" && fields[0].Width == 3 ? FirstCounter : 0;

    /// <summary>Whether a word is a register of any kind, and so no symbol.</summary>
    public static bool IsRegister(string word)
    {
        bool isNumbered = RegisterToken.TryRead(word, out var token) && token.Exists;
        return isNumbered || RegisterToken.TryReadRegister31(word, out _, out _) || OtherNames.ContainsKey(word);
    }

    /// <summary>x30 for lr, and so on. Any other name stays.</summary>
    public static string PlainName(string name) => OtherNames.GetValueOrDefault(name, name);

    public override string? Print(uint word) => NameOf(fields[0].Read(word));

    public override bool MayStartWith(string register) => ValueOf(register) is not null;

    public override bool TryRead(IOperandText text, ref uint word)
    {
        if (ValueOf(text.TakeWord()) is not { } value)
        {
            return false;
        }

        if (RepeatsEarlier && fields[0].Read(word) != value)
        {
            return text.Complain("this must be the same register as the one before it");
        }

        foreach (var field in fields)
        {
            word = field.Replace(word, value);
        }

        return true;
    }

    public override IEnumerable<(char Letter, RegisterName Name)> Registers(uint word)
    {
        string name = Print(word)!.Replace("pn", "p", StringComparison.Ordinal);
        return RegisterName.TryParse(name, out var register) ? [(letters[0], register)] : [];
    }

    private int? ValueOf(string name)
    {
        name = name is [_, >= '0' and <= '9', ..] ? name : PlainName(name);
        int number = RegisterToken.TryRead(name, out var token) ? token.Number : 31;
        int value = number - FirstNumber;
        return value >= 0 && value >> fields[0].Width == 0 && NameOf(value) == name ? value : null;
    }

    private string? NameOf(int value) => names[value] ??= Spell(value);

    private string? Spell(int value)
    {
        if (prefix is not ("w" or "x") || value != 31)
        {
            return $"{prefix}{value + FirstNumber}{suffix}";
        }

        return last switch
        {
            Register31.Zero => $"{prefix}zr",
            Register31.StackPointer => prefix == "w" ? "wsp" : "sp",
            Register31.Reserved => null,
        };
    }
}
