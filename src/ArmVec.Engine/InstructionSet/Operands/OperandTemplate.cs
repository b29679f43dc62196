using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>
/// Reads a shape's syntax, such as <c>Vd.T, Vn.W!, #right</c>.
/// <para>
/// A register is its kind (V, S for a scalar, Z, P, C for a predicate as a counter, R for a general register, G for one
/// whose 31 is the stack pointer), its field's letter, and a size: b, h, s, d, q, or relative to the form's size T
/// (same), W (twice), X (four times), N (half) or Q (quarter). A colon gives another size for the meaning to read it
/// in. A V register is as wide as Q says, 128 bits with <c>!</c>, half as wide with <c>~</c> (or with <c>^</c>, where
/// the lanes above are read), or two lanes with <c>@</c>. <c>[x]</c> adds an index from field x, <c>[1]</c> one that is
/// always 1, and
/// <c>[x+v]</c> one that is added to a W register from field v. <c>*4</c> makes a list, and <c>/m</c> or <c>/z</c> a
/// governing predicate. The operands from one with <c>&lt;</c> on stand in brackets. A word after <c>#</c> names a
/// kind of immediate, whose field is i unless a colon and a letter follow.
/// </para>
/// </summary>
internal static class OperandTemplate
{
    private const int FirstSelector = 12;

    private static readonly Dictionary<string, Operand[]> Known = [];

    /// <summary>
    /// Forms that differ only in their fixed bits share their operands, which then stay in the processor's cache while
    /// a large source is assembled or printed.
    /// </summary>
    public static Operand[] Read(string syntax, string pattern, int laneBytes, int vectorBytes)
    {
        string fields = pattern.Replace('1', '0');
        string key = string.Join('|', syntax, fields, laneBytes, vectorBytes);
        lock (Known)
        {
            if (!Known.TryGetValue(key, out var operands))
            {
                operands = ReadEach(syntax, fields, laneBytes, vectorBytes);
                Known.Add(key, operands);
            }

            return operands;
        }
    }

    private static Operand[] ReadEach(string syntax, string pattern, int laneBytes, int vectorBytes)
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
            'P' or 'C' => OperandKind.Predicate,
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
            Bracketed = template.Contains('<') || template.Contains('+'),
            Predication = After(template, '/') switch
            {
                _ when template[0] == 'C' => Predication.Counter,
                'm' => Predication.Merging,
                'z' => Predication.Zeroing,
                _ => Predication.None,
            },
        };
        char letter = template[1];
        bool isUpperHalf = After(template, '[') == '1';
        var index = signature.Indexed && !isUpperHalf ? BitField.Of(pattern, After(template, '[')) : default;
        var field = BitField.Of(pattern, letter);
        if (template.Contains(':'))
        {
            int viewBytes = LaneSize.Of(After(template, ':'));
            return new(letter, field, signature, index, stackPointerAt31: false) { ViewBytes = viewBytes };
        }

        return new(letter, field, signature, index, stackPointerAt31: template[0] == 'G')
        {
            FixedIndex = isUpperHalf ? 1 : 0,
            NamesLowerHalf = template.Contains('^'),
            Selector = template.Contains('+') ? ReadSelector(After(template, '+'), pattern) : null,
        };
    }

    private static RegisterOperand ReadSelector(char letter, string pattern) =>
        new(letter, BitField.Of(pattern, letter), new(OperandKind.General, 4), default, stackPointerAt31: false)
        {
            Lowest = FirstSelector,
        };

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
            PairOfHalves => 2,
            _ => LaneSize.Of(size),
        };

    private static int LanesOf(string template, int size, int vectorBytes)
    {
        if (After(template, '.') == GroupOfBytes)
        {
            return 4;
        }

        if (After(template, '.') == PairOfHalves || template.Contains('@'))
        {
            return 2;
        }

        if (template.Contains('['))
        {
            return 0;
        }

        int width = template.Contains('!') ? 16 : vectorBytes;
        return template.AsSpan().ContainsAny('~', '^') ? width / size / 2 : width / size;
    }

    // The dot products' v0.4b[1] and v0.2h[1] are the only operands with both a lane count and an index.
    private const char PairOfHalves = '2';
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
            "count" => new LaneCountImmediate(BitField.Of(pattern, 'p'), field),
            "vectors" => new VectorCountImmediate(letter, field),
            "floatzero" => new FloatImmediate('z', default, laneBytes, [0]),
            "float" => new FloatImmediate(letter, field, laneBytes, FloatImmediate.EightBitValues),
            "halforone" => new FloatImmediate(letter, field, laneBytes, [0.5, 1]),
            "halfortwo" => new FloatImmediate(letter, field, laneBytes, [0.5, 2]),
            "zeroorone" => new FloatImmediate(letter, field, laneBytes, [0, 1]),
            "condition" => new ConditionOperand(letter, field),
            "scale" => new OffsetScale(field, Modifier.Lsl),
            "sxtw" => new OffsetScale(field, Modifier.Sxtw),
            "uxtw" => new OffsetScale(field, Modifier.Uxtw),
            _ => throw new InvalidOperationException($"No kind of immediate is called {kind}."),
        };
    }
}
