namespace ArmVec.CFrontEnd;

/// <summary>The literals to which C# gives another type than C does.</summary>
internal static class DotNetLiterals
{
    /// <summary>Null for any other expression.</summary>
    public static CType? TypeOf(CNode node) =>
        node switch
        {
            UnaryNode { At.Text: "-", Operand: NumberNode number }
                when IsBare(number) && number.Value == -(long)int.MinValue => CType.Int,
            UnaryNode { At.Text: "-", Operand: NumberNode number }
                when IsBare(number) && number.Value == -(Int128)long.MinValue => CType.Long,
            NumberNode number when IsBare(number) && number.Value > int.MaxValue && number.Value <= uint.MaxValue =>
                CType.Integer(4, signed: false),
            _ => null,
        };

    private static bool IsBare(NumberNode number) => number.At.Text.All(char.IsAsciiDigit);
}
