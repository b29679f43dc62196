namespace ArmVec.InstructionSet;

/// <summary>
/// Reads a shape's syntax, such as <c>Vd.T, Vn.W!, #right</c>.
/// <para>
/// A register is its kind (V, S for a scalar, Z, P, R for a general register, G for one whose 31 is the stack pointer),
/// its field's letter, and a size: b, h, s, d, or relative to the form's size T (same), W (twice), X (four times),
/// N (half) or Q (quarter). A V register is as wide as Q says, or 128 bits with <c>!</c>. <c>[x]</c> adds an index from
/// field x, <c>*4</c> makes a list, and <c>/m</c> or <c>/z</c> a governing predicate. A word after <c>#</c> names a kind
/// of immediate, whose field is i unless a colon and a letter follow.
/// </para>
/// </summary>
internal static class OperandTemplate
{
    public static Operand[] Read(string syntax, string pattern, int laneBytes, int vectorBytes)
    {
        string[] templates = syntax.Split(", ", StringSplitOptions.RemoveEmptyEntries);
        var operands = new Operand[templates.Length];
        for (int i = 0; i < operands.Length; i++)
        {
            operands[i] = templates[i] switch
            {
                "sm" => new StreamingKeyword(),
                ['#', .. var kind, ':', var letter] => ReadImmediate(kind, letter, pattern, laneBytes, vectorBytes),
                ['#', .. var kind] => ReadImmediate(kind, 'i', pattern, laneBytes, vectorBytes),
                var register => ReadRegister(register, pattern, laneBytes, vectorBytes),
            };
        }

        return operands;
    }

    private static RegisterOperand ReadRegister(string template, string pattern, int laneBytes, int vectorBytes)
    {
        char After(char mark) =>
            template.IndexOf(mark, StringComparison.Ordinal) is >= 0 and var at ? template[at + 1] : '\0';

        // The dot products' v0.4b[1] is the one operand with both a lane count and an index.
        bool group = After('.') == '4';
        int size = After('.') switch
        {
            'T' => laneBytes,
            'W' => laneBytes * 2,
            'X' => laneBytes * 4,
            'N' => laneBytes / 2,
            'Q' => laneBytes / 4,
            var letter => group ? 1 : LaneSize.Of(letter),
        };
        var kind = template[0] switch
        {
            'V' => OperandKind.Vector,
            'S' => OperandKind.Scalar,
            'Z' => OperandKind.Scalable,
            'P' => OperandKind.Predicate,
            _ => OperandKind.General,
        };
        bool indexed = After('[') != 0;
        int lanes =
            group ? 4
            : kind != OperandKind.Vector || indexed ? 0
            : (template.Contains('!', StringComparison.Ordinal) ? 16 : vectorBytes) / size;
        var signature = new OperandSignature(
            kind,
            (byte)(kind == OperandKind.General ? Math.Max(4, size) : size),
            (byte)lanes,
            (byte)(After('*') == 0 ? 0 : After('*') - '0'),
            indexed,
            After('/') switch
            {
                'm' => Predication.Merging,
                'z' => Predication.Zeroing,
                _ => Predication.None,
            }
        );
        return new(
            template[1],
            BitField.Of(pattern, template[1]),
            signature,
            indexed ? BitField.Of(pattern, After('[')) : default,
            template[0] == 'G'
        );
    }

    private static ImmediateOperand ReadImmediate(
        string kind,
        char letter,
        string pattern,
        int laneBytes,
        int vectorBytes
    )
    {
        var field = BitField.Of(pattern, letter);
        int values = 1 << field.Width;
        return kind switch
        {
            "right" => new LinearImmediate(letter, field, "shift", values, -1, values),
            "left" => new LinearImmediate(letter, field, "shift", 0, 1, values),
            "size" => new LinearImmediate(letter, field, "shift", laneBytes * 8, 1, 1),
            "unsigned" => new LinearImmediate(letter, field, "immediate", 0, 1, values),
            "byte" => new LinearImmediate(letter, field, "byte position", 0, 1, vectorBytes),
            "quarters" => new LinearImmediate(letter, field, "rotation", 0, 90, values),
            "oddquarters" => new LinearImmediate(letter, field, "rotation", 90, 180, values),
            "signed" => new SignedImmediate(letter, field),
            "unsigned8" => new SveShiftedImmediate(pattern, laneBytes, signed: false),
            "signed8" => new SveShiftedImmediate(pattern, laneBytes, signed: true),
            "lsl" => new AdvSimdShiftedImmediate(pattern, Modifier.Lsl),
            "msl" => new AdvSimdShiftedImmediate(pattern, Modifier.Msl),
            "bytemask" => new ByteMaskImmediate(field),
            "bitmask" => new BitmaskImmediate(laneBytes, BitmaskUse.Plain),
            "notbitmask" => new BitmaskImmediate(laneBytes, BitmaskUse.Inverted),
            "movbitmask" => new BitmaskImmediate(laneBytes, BitmaskUse.Move),
            "pattern" => new PatternImmediate(field),
            _ => throw new InvalidOperationException($"No kind of immediate is called {kind}."),
        };
    }
}
