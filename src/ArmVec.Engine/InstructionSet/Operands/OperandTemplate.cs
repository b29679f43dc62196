using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>
/// Reads a shape's syntax, such as <c>Vd.T, Vn.W!, #right</c>.
/// <para>
/// A register is its kind (V, S for a scalar, Z, P, R for a general register, G for one whose 31 is the stack pointer),
/// its field's letter, and a size: b, h, s, d, or relative to the form's size T (same), W (twice), X (four times),
/// N (half) or Q (quarter). A V register is as wide as Q says, or 128 bits with <c>!</c>. <c>[x]</c> adds an index from
/// field x, <c>*4</c> makes a list, and <c>/m</c> or <c>/z</c> a governing predicate. A word after <c>#</c> names a
/// kind of immediate, whose field is i unless a colon and a letter follow.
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
                StreamingKeyword.Word => new StreamingKeyword(),
                ['#', ..] => ReadImmediate(templates[i], pattern, laneBytes, vectorBytes),
                _ => ReadRegister(templates[i], pattern, laneBytes, vectorBytes),
            };
        }

        return operands;
    }

    private static RegisterOperand ReadRegister(string template, string pattern, int laneBytes, int vectorBytes)
    {
        var kind = template[0] switch
        {
            'V' => OperandKind.Vector,
            'S' => OperandKind.Scalar,
            'Z' => OperandKind.Scalable,
            'P' => OperandKind.Predicate,
            'R' or 'G' => OperandKind.General,
            _ => throw new InvalidOperationException($"No kind of register is called {template[0]}."),
        };
        int size = SizeOf(After(template, '.'), laneBytes);
        var signature = new OperandSignature(kind)
        {
            LaneBytes = (byte)(kind == OperandKind.General ? Math.Max(4, size) : size),
            Lanes = (byte)(kind == OperandKind.Vector ? LanesOf(template, size, vectorBytes) : 0),
            ListLength = (byte)(template.Contains('*') ? After(template, '*') - '0' : 0),
            Indexed = template.Contains('['),
            Predication = After(template, '/') switch
            {
                'm' => Predication.Merging,
                'z' => Predication.Zeroing,
                _ => Predication.None,
            },
        };
        char letter = template[1];
        var index = signature.Indexed ? BitField.Of(pattern, After(template, '[')) : default;
        return new(letter, BitField.Of(pattern, letter), signature, index, stackPointerAt31: template[0] == 'G');
    }

    /// <summary>The character after a mark, or NUL if the template lacks the mark.</summary>
    private static char After(string template, char mark)
    {
        int at = template.IndexOf(mark);
        return at < 0 ? '\0' : template[at + 1];
    }

    private static int SizeOf(char size, int laneBytes) =>
        size switch
        {
            'T' => laneBytes,
            'W' => laneBytes * 2,
            'X' => laneBytes * 4,
            'N' => laneBytes / 2,
            'Q' => laneBytes / 4,
            GroupOfBytes => 1,
            _ => LaneSize.Of(size),
        };

    private static int LanesOf(string template, int size, int vectorBytes)
    {
        if (After(template, '.') == GroupOfBytes)
        {
            return 4;
        }

        if (template.Contains('['))
        {
            return 0;
        }

        int width = template.Contains('!') ? 16 : vectorBytes;
        return width / size;
    }

    // The dot products' v0.4b[1] is the one operand with both a lane count and an index.
    private const char GroupOfBytes = '4';

    private static ImmediateOperand ReadImmediate(string template, string pattern, int laneBytes, int vectorBytes)
    {
        string kind = template[1..].Split(':')[0];
        char letter = template.Contains(':') ? After(template, ':') : 'i';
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
