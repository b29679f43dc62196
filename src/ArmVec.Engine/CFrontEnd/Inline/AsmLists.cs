using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>The lists after the colons of a C <c>asm</c> statement.</summary>
internal static class AsmLists
{
    /// <param name="lists">The items of the outputs, the inputs and the clobbers, as far as they are given.</param>
    public static List<AsmOperand> Operands(List<List<List<CToken>>> lists) =>
        [.. lists.Take(2).SelectMany(list => list).Where(item => item.Count > 0).Select(Operand)];

    /// <inheritdoc cref="Operands"/>
    public static IEnumerable<int> Clobbered(List<List<List<CToken>>> lists)
    {
        foreach (var token in lists.Skip(2).Take(1).SelectMany(list => list).SelectMany(item => item))
        {
            string name = Quotes.Inside(token.Text) ?? "";
            if (RegisterName.TryParse(name is ['r', ..] ? $"x{name[1..]}" : name, out var register))
            {
                yield return register.Slot;
            }
        }
    }

    private static AsmOperand Operand(List<CToken> item, int number)
    {
        string? name = item is [{ Text: "[" }, var named, { Text: "]" }, ..] ? named.Text : null;
        var rest = item[(name is null ? 0 : 3)..];
        var constraint = rest.TakeWhile(token => token.Text[0] == '"').ToList();
        if (constraint.Count == 0 || rest[constraint.Count..] is not [{ Text: "(" }, _, .., { Text: ")" }] bracketed)
        {
            throw new SyntaxFault(
                0,
                $"{Prose.Quote(CToken.Join(item))} is no operand. Write one as [name] \"constraint\" (expression)"
            );
        }

        return new(
            number,
            name,
            string.Concat(constraint.Select(token => token.Text.Trim('"'))),
            CToken.Join(bracketed[1..^1])
        );
    }
}
