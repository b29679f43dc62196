namespace ArmVec.CFrontEnd;

/// <summary>
/// Reads the types in a family's signature and recipe, for one member of the family.
/// <para>
/// A type is a container and then changes to the member's lane. The containers are V (as wide as the name says), W (as
/// wide as <c>_lane</c> or <c>_laneq</c> says), D, Q, Z, S (a scalar), P, C (a counter), B (bool), * (a pointer) and
/// - (void). The changes are w (twice as wide), n (half), f (a quarter), a number of bits, s, u and p (the sign), r and
/// b (floats and BFloat16), and i (unsigned if it is a polynomial). A colon and a count make a tuple.
/// </para>
/// </summary>
/// <param name="Lane">The lane that the name ends with.</param>
/// <param name="Width">The bytes of V.</param>
/// <param name="LaneWidth">The bytes of W.</param>
internal readonly record struct TypeNotation(CType Lane, int Width = 16, int LaneWidth = 16)
{
    /// <summary>The lane after the changes in a type. Its size may be 0, or more than a lane can have.</summary>
    public CType LaneOf(string type)
    {
        string changes = type[1..].Split(':')[0];
        string digits = string.Concat(changes.Where(char.IsAsciiDigit));
        var lane =
            digits.Length == 0 ? Lane : Lane with { LaneBytes = int.Parse(digits, CultureInfo.InvariantCulture) / 8 };
        foreach (char change in changes)
        {
            lane = change switch
            {
                'w' => lane with { LaneBytes = lane.LaneBytes * 2 },
                'n' => lane with { LaneBytes = lane.LaneBytes / 2 },
                'f' => lane with { LaneBytes = lane.LaneBytes / 4 },
                's' => lane with { Sign = CSign.Signed },
                'u' => lane with { Sign = CSign.Unsigned },
                'p' => lane with { Sign = CSign.Polynomial },
                'r' => lane with { Sign = CSign.Float },
                'b' => lane with { Sign = CSign.BFloat },
                'i' when lane.Sign == CSign.Polynomial => lane with { Sign = CSign.Unsigned },
                _ => lane,
            };
        }

        return lane;
    }

    /// <summary>The changes that give the lane of a name's suffix, such as <c>f32</c>.</summary>
    public static string ChangesTo(string suffix) =>
        suffix.Replace("bf", "b", StringComparison.Ordinal).Replace('f', 'r');

    /// <summary>Null where the member has no such type.</summary>
    public CType? Read(string type)
    {
        var lane = LaneOf(type);
        int widest = type[0] is 'S' or '*' && lane.Sign == CSign.Polynomial ? 16 : 8;
        if (type[0] is not ('P' or 'C' or '-') && (lane.LaneBytes == 0 || lane.LaneBytes > widest || !lane.Exists))
        {
            return null;
        }

        var member = type[0] switch
        {
            'V' => lane.InBytes(Width),
            'W' => lane.InBytes(LaneWidth),
            'D' => lane.InBytes(8),
            'Q' => lane.InBytes(16),
            'Z' => lane.As(CKind.Scalable),
            'S' => lane,
            'P' => CType.Predicate,
            'C' => CType.Counter,
            'B' => CType.Bool,
            '*' => lane.As(CKind.Pointer),
            '-' => CType.Void,
            _ => throw new InvalidOperationException($"No type is written {type}."),
        };
        return member with { Count = type is [.., ':', var count] ? count - '0' : 1 };
    }
}
