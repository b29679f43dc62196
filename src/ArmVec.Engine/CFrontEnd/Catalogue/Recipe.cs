using System.Text.RegularExpressions;
using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>
/// Registers that a recipe names together: a result, a temporary or a parameter, or one member of a tuple.
/// </summary>
/// <param name="Name">r for the result, a digit for a parameter, and another letter for a temporary.</param>
/// <param name="Member">Null for all members, which are then consecutive.</param>
/// <param name="Bank">Z for any vector register, P or X.</param>
/// <param name="Count">How many registers.</param>
internal sealed record RecipeOperand(char Name, int? Member, RegisterKind Bank, int Count)
{
    public int? Parameter => char.IsAsciiDigit(Name) ? Name - '0' : null;

    public bool IsResult => Name == 'r';

    /// <summary>The parameter whose value it starts with.</summary>
    public int? TiedTo { get; set; }

    /// <summary>A number that any instruction takes for it.</summary>
    public int SafeNumber { get; set; }
}

/// <summary>
/// The instructions that an intrinsic stands for, with semicolons between them and holes in angle brackets.
/// <para>
/// A hole is a <see cref="RecipeOperand"/>'s name; then perhaps <c>.1</c> for a member, <c>=0</c> for the parameter
/// that it starts as, and a colon with a <see cref="RegisterFormat"/>, or with <c>#</c> for a constant's value. A
/// tuple is written as a list, and so is a single register after <c>{</c>.
/// </para>
/// </summary>
internal sealed partial class Recipe
{
    private const int FirstCounter = 8;
    private const int FirstSelector = 12;

    private readonly string template;
    private readonly Dictionary<string, Hole> holes = [];
    private readonly Dictionary<RecipeOperand, uint> allowed = new(ReferenceEqualityComparer.Instance);

    /// <param name="template">The text.</param>
    /// <param name="notation">How its formats are read.</param>
    /// <param name="result">The type of the result.</param>
    /// <param name="parameters">The type that each is held in; null for an immediate.</param>
    public Recipe(string template, TypeNotation notation, CType result, IReadOnlyList<CType?> parameters)
    {
        this.template = template;
        foreach (Match match in HolePattern().Matches(template))
        {
            char name = match.Groups["name"].Value[0];
            var type = char.IsAsciiDigit(name) ? parameters[name - '0'] : result;
            holes[match.Value] = ReadHole(match, notation, name is 't' or 'u' or 'v' ? result.Member : type);
        }
    }

    public List<RecipeOperand> Operands { get; } = [];

    /// <summary>It writes before it has read everything, so its results must not share a source's register.</summary>
    public bool HasSeveralLines => template.Contains(';');

    /// <param name="numberOf">The first register of each operand.</param>
    /// <param name="constants">Each parameter's value, where it is known.</param>
    public string[] Lines(Func<RecipeOperand, int> numberOf, IReadOnlyList<Int128?> constants) =>
        HolePattern().Replace(template, match => holes[match.Value].Write(numberOf, constants)).Split("; ");

    /// <summary>Its instructions in some registers; null if the table has none for these types and constants.</summary>
    public Instruction[]? Sample(IReadOnlyList<Int128?> constants) =>
        Assemble(operand => operand.SafeNumber, constants);

    /// <summary>One bit for each number that an operand's first register may have, as the table says.</summary>
    public uint Allowed(RecipeOperand operand, IReadOnlyList<Int128?> constants)
    {
        bool Takes(int number) =>
            Assemble(other => ReferenceEquals(other, operand) ? number : other.SafeNumber, constants) is not null;

        lock (allowed)
        {
            if (!allowed.TryGetValue(operand, out uint mask))
            {
                int last = operand.Bank.Count() - operand.Count;
                var numbers = Enumerable.Range(0, last + 1);
                bool takesAll = Takes(1) && Takes(last);
                mask = numbers
                    .Where(number => takesAll || Takes(number))
                    .Aggregate(0u, (all, number) => all | (1u << number));
                allowed[operand] = mask;
            }

            return mask;
        }
    }

    [GeneratedRegex(@"<(?<list>\{)?(?<name>\w)(\.(?<member>\d))?(=(?<tie>\d))?(:(?<format>[^>]+))?>")]
    private static partial Regex HolePattern();

    private static int? Digit(Group group) => group.Success ? group.Value[0] - '0' : null;

    private Instruction[]? Assemble(Func<RecipeOperand, int> numberOf, IReadOnlyList<Int128?> constants)
    {
        if (holes.Values.Any(hole => hole.Constant is { } parameter && constants[parameter] is null))
        {
            return null;
        }

        var reader = new CodeReader(new(), new());
        var instructions = new List<Instruction>();
        foreach (string line in Lines(numberOf, constants))
        {
            if (reader.Read(line, default).Covered is not { } instruction)
            {
                return null;
            }

            instructions.Add(instruction);
        }

        return [.. instructions];
    }

    private Hole ReadHole(Match match, TypeNotation notation, CType? type)
    {
        char name = match.Groups["name"].Value[0];
        string written = match.Groups["format"].Value;
        if (type is null || written == "#")
        {
            return new(null, null, IsList: false, Constant: name - '0');
        }

        int? member = Digit(match.Groups["member"]);
        int count = member is null ? type.Count : 1;
        bool isList = count > 1 || match.Groups["list"].Success;
        var format =
            written.Length == 0 ? RegisterFormat.Of(type, isList) : RegisterFormat.Of(written, notation, isList);
        var operand = Operands.Find(known => known.Name == name && known.Member == member && known.Bank == format.Bank);
        if (operand is null)
        {
            operand = new(name, member, format.Bank, count)
            {
                SafeNumber = format.Bank == RegisterKind.X ? FirstSelector : 0,
            };
            Operands.Add(operand);
        }

        operand.TiedTo ??= Digit(match.Groups["tie"]);
        operand.SafeNumber = format.Prefix == "pn" ? FirstCounter : operand.SafeNumber;
        return new(operand, format, isList, Constant: null);
    }

    private sealed record Hole(RecipeOperand? Operand, RegisterFormat? Format, bool IsList, int? Constant)
    {
        public string Write(Func<RecipeOperand, int> numberOf, IReadOnlyList<Int128?> constants)
        {
            if (Constant is { } parameter)
            {
                return Invariant($"{constants[parameter]}");
            }

            string registers = string.Join(
                ", ",
                Enumerable.Range(numberOf(Operand!), Operand!.Count).Select(Format!.Write)
            );
            return IsList ? $"{{ {registers} }}" : registers;
        }
    }
}
