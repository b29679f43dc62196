using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>How a recipe writes a register: the text before its number, and after.</summary>
/// <param name="Bank">Z for any vector register, P or X.</param>
/// <param name="Prefix">The text before the number.</param>
/// <param name="Suffix">The text after it.</param>
internal sealed record RegisterFormat(RegisterKind Bank, string Prefix, string Suffix = "")
{
    /// <summary>
    /// A value as its own type has it. A vector of one lane is written as a scalar, except in a list.
    /// </summary>
    public static RegisterFormat Of(CType type, bool isInList) =>
        type.Kind switch
        {
            CKind.Vector when type.Lanes > 1 || isInList => Arranged(type.LaneBytes, type.Bytes),
            CKind.Scalar or CKind.Vector => new(RegisterKind.Z, $"{LaneSize.Letter(type.LaneBytes)}"),
            CKind.Scalable => new(RegisterKind.Z, "z", Size(type.LaneBytes)),
            CKind.Predicate => new(RegisterKind.P, "p"),
            CKind.Counter => new(RegisterKind.P, "pn"),
            CKind.Pointer or CKind.Void => new(RegisterKind.X, "x"),
        };

    /// <summary>
    /// A register seen as a type. Besides the containers of <see cref="TypeNotation"/> there are G (a general
    /// register), E (an element), F (four bytes, as bytes or as a pair of halves), H (half of V), and A and R (64 and
    /// 128 bits that are never written as a scalar). Zero bits leave the size out.
    /// </summary>
    public static RegisterFormat Of(string type, TypeNotation notation, bool isInList)
    {
        int size = notation.LaneOf(type).LaneBytes;
        return type[0] switch
        {
            'G' => new(RegisterKind.X, size == 8 ? "x" : "w"),
            'E' => new(RegisterKind.Z, "v", Size(size)),
            'F' => Arranged(size == 2 ? size : 1, 4),
            'H' => Arranged(size, notation.Width / 2),
            'A' => Arranged(size, 8),
            'R' => Arranged(size, 16),
            'S' => new(RegisterKind.Z, $"{LaneSize.Letter(size)}"),
            'Z' => new(RegisterKind.Z, "z", Size(size)),
            'P' => new(RegisterKind.P, "p", Size(size)),
            'C' => new(RegisterKind.P, "pn", Size(size)),
            _ => AsIntegers(notation).Read(type) is { } known ? Of(known, isInList) : new(RegisterKind.Z, "?"),
        };
    }

    public string Write(int number) => $"{Prefix}{number}{Suffix}";

    /// <summary>Any register can be seen in lanes of any size.</summary>
    private static TypeNotation AsIntegers(TypeNotation notation) =>
        notation.Lane.HasFloats ? notation with { Lane = notation.Lane with { Sign = CSign.Unsigned } } : notation;

    private static string Size(int laneBytes) => laneBytes == 0 ? "" : $".{LaneSize.Letter(laneBytes)}";

    private static RegisterFormat Arranged(int laneBytes, int bytes) =>
        new(RegisterKind.Z, "v", $".{bytes / laneBytes}{LaneSize.Letter(laneBytes)}");
}
