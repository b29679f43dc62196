using System.Text.RegularExpressions;
using ArmVec.Assembly;
using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>What an operand's constraint asks the compiler for.</summary>
internal enum OperandClass
{
    General,
    Vector,
    Predicate,
    Constant,

    /// <summary>An address in a general register.</summary>
    Memory,
}

/// <summary>An operand of a C <c>asm</c> statement.</summary>
/// <param name="Number">Its place among the operands.</param>
/// <param name="Name">What stands in its square brackets, if anything.</param>
/// <param name="Constraint">As in <c>+r</c>.</param>
/// <param name="Expression">The C in its round brackets.</param>
internal sealed partial record AsmOperand(int Number, string? Name, string Constraint, string Expression)
{
    /// <summary>
    /// The C variable, without spaces, brackets and the casts that cover all of it. For memory, that which points to
    /// it.
    /// </summary>
    public string Variable
    {
        get
        {
            string bare = Bare(Expression.Replace(" ", "", StringComparison.Ordinal));
            string address = bare.StartsWith('*') ? Bare(bare.TrimStart('*')) : $"&{bare}";
            return Class == OperandClass.Memory ? address : bare;
        }
    }

    /// <summary>A key for it that leaves out even a cast of its first term, or the taking of its address.</summary>
    public string ShortKey =>
        Class == OperandClass.Memory ? Casts().Replace(Variable, "").TrimStart('&') : Casts().Replace(Variable, "");

    /// <summary>Evaluating it again may give another value.</summary>
    public bool HasSideEffect => SideEffect().IsMatch(Variable);

    public bool IsWritten => Class != OperandClass.Memory && Constraint.AsSpan().ContainsAny('=', '+');

    public bool IsRead => Class == OperandClass.Memory || !Constraint.Contains('=');

    /// <summary>
    /// The narrow types that its casts go through before they widen the variable again, the innermost first.
    /// </summary>
    public CType[] Narrowings
    {
        get
        {
            var casts = IntegerCasts()
                .Match(Expression)
                .Groups["type"]
                .Captures.Select(cast => IntegerNamed(cast.Value))
                .Reverse()
                .ToArray();
            bool isWidened = casts.Zip(casts.Skip(1)).Any(pair => pair.Second?.LaneBytes > pair.First?.LaneBytes);
            bool isNumber =
                isWidened
                && !casts.Contains(null)
                && !IsWritten
                && Class == OperandClass.General
                && TryValue() is null
                && !Operator().IsMatch(Bracketed().Replace(Uncast.Replace(" ", ""), "_"));
            return isNumber ? [.. casts.OfType<CType>().Where(type => type.LaneBytes < 8)] : [];
        }
    }

    /// <summary>The condition that an output such as <c>=@cclt</c> takes from the flags; else null.</summary>
    public string? Condition => Constraint.Split("@cc") is [_, var condition] ? condition : null;

    /// <summary>It is a negative number of up to 32 bits, which a compiler moves into a W register.</summary>
    public bool IsNarrowAndNegative =>
        TryValue() < 0 && Constant().Type.LaneBytes < 8 && !PointerCast().IsMatch(Expression);

    /// <summary>Its outermost cast leaves the upper bits of an X register open.</summary>
    public bool IsCastNarrow =>
        IntegerCasts().Match(Expression).Groups["type"].Captures is [var cast, ..]
        && IntegerNamed(cast.Value)?.LaneBytes < 8;

    /// <summary>The expression within its casts to integers.</summary>
    public string Uncast => IntegerCasts().Replace(Expression, "");

    /// <summary>It is written before all inputs have been read.</summary>
    public bool IsWrittenEarly => Constraint.Contains('&');

    /// <summary>The number or the name of the output whose register it shares.</summary>
    public string? TiedTo => Tie().Match(Constraint) is { Success: true } tie ? tie.Groups["to"].Value : null;

    /// <summary>
    /// The first alternative that ArmVec can follow. A constant is taken as one wherever that is allowed. A tied
    /// operand has its output's class, whatever this says.
    /// </summary>
    public OperandClass Class
    {
        get
        {
            bool takesConstant = Letters.Any("inIJKLMN".Contains);
            return Letters switch
            {
                _ when TiedTo is not null => OperandClass.General,
                ['U', 'p', ..] => OperandClass.Predicate,
                ['U', 'c', ..] => OperandClass.General,
                ['U' or 'm' or 'Q' or 'o', ..] => OperandClass.Memory,
                _ when takesConstant && TryValue() is not null => OperandClass.Constant,
                _ when Letters.AsSpan().ContainsAny("rg") => OperandClass.General,
                _ when Letters.AsSpan().ContainsAny("wxy") => OperandClass.Vector,
                _ when takesConstant => OperandClass.Constant,
                _ => throw new SyntaxFault(0, $"ArmVec does not know the constraint {Prose.Quote(Constraint)}"),
            };
        }
    }

    /// <summary>The lowest and the highest register that the constraint allows.</summary>
    public (int First, int Last) Numbers =>
        Letters switch
        {
            "x" => (0, 15),
            "y" or "Upl" => (0, 7),
            "Uph" => (8, 15),
            "Uci" => (8, 11),
            "Ucj" => (12, 15),
            ['U', 'p', ..] => (0, 15),
            _ => (0, Class == OperandClass.Vector ? 31 : 28),
        };

    public RegisterKind Kind =>
        Class switch
        {
            OperandClass.Vector => RegisterKind.V,
            OperandClass.Predicate => RegisterKind.P,
            OperandClass.General or OperandClass.Memory or OperandClass.Constant => RegisterKind.X,
        };

    private string Letters => Constraint.Trim('=', '+', '&', '%', ' ');

    /// <exception cref="SyntaxFault">The expression is no constant.</exception>
    public long Value() => (long)Constant().Value;

    /// <summary>Compilers write a constant into the text as a signed number of its type's width.</summary>
    public long Immediate() => LaneBits.SignExtend((ulong)Value(), Constant().Type.Bits);

    public long? TryValue()
    {
        try
        {
            return Value();
        }
        catch (SyntaxFault)
        {
            return null;
        }
    }

    private ConstantValue Constant() => ConstantExpression.ValueOf(PointerCast().Replace(Expression, ""));

    private static string Bare(string expression)
    {
        string uncast = Casts().Replace(expression, "");
        string whole = Operator().IsMatch(Bracketed().Replace(uncast, "_")) ? expression : uncast;
        return LoneName().Replace(whole, "${name}");
    }

    [GeneratedRegex(@"[\w\]](?!->)[-+*/%&|^<>?]")]
    private static partial Regex Operator();

    [GeneratedRegex(@"\((?>[^()]+|(?<open>\()|(?<-open>\)))*\)|\[[^\]]*\]|->")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^\(+(?<name>\w+)\)+$")]
    private static partial Regex LoneName();

    [GeneratedRegex(@"\+\+|--|(?<!sizeof)(?<=\w)\(")]
    private static partial Regex SideEffect();

    private static CType? IntegerNamed(string name)
    {
        List<string> words = [.. name.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        var type = words.TrueForAll(CTypeNames.IsIntegerWord)
            ? CTypeNames.OfWords(words)
            : CTypeNames.Find(name.Trim());
        return type is { IsScalar: true, Sign: not CSign.Boolean } ? type : null;
    }

    [GeneratedRegex(@"^(\((?<type>[\w ]+)\) *(?=[\w(]))+")]
    private static partial Regex IntegerCasts();

    // Only casts that leave a value as it is: to a pointer, or to 32 bits or more.
    [GeneratedRegex(
        @"^(\(([\w:]+\*+|[\w:]+\(\*\)\[\w*\]|u?int(32|64|ptr)_t|s?size_t|ptrdiff_t|int|(long)+)\)(?=[\w(&*-]))+"
    )]
    private static partial Regex Casts();

    [GeneratedRegex(@"^\([\w: ]+\*+ *\)")]
    private static partial Regex PointerCast();

    [GeneratedRegex(@"^((?<to>[0-9]+)|\[(?<to>\w+)\])$")]
    private static partial Regex Tie();
}
