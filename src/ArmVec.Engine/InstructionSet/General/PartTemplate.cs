using System.Text.RegularExpressions;

namespace ArmVec.InstructionSet;

/// <summary>
/// Reads the operands of a scalar, memory or branch row, such as <c>{Xt}, [{Xn|sp}&lt;, #{i*8}&gt;]</c>. What stands in
/// angle brackets may be left out. In braces stands a register (its kind, with R for the row's width, then its field),
/// with ^ if it repeats, a list (<c>Zt.s*4</c>, with <c>/8</c> for a stride), a number (its field, after a minus if it
/// is signed, with a scale and a bias), a label with its scale, or the name of a part.
/// </summary>
internal static partial class PartTemplate
{
    public static PartGroup Read(string template, string pattern, int width)
    {
        var groups = new Stack<List<Part>>();
        groups.Push([]);
        foreach (string piece in Piece().Matches(template).Select(match => match.Value))
        {
            if (piece == "<")
            {
                groups.Push([]);
                continue;
            }

            var part = piece[0] switch
            {
                '>' => new PartGroup([.. groups.Pop()], isOptional: true),
                '{' => ReadPart(piece[1..^1], pattern, width),
                _ => new LiteralPart(piece),
            };
            groups.Peek().Add(part);
        }

        return new([.. groups.Pop()], isOptional: false);
    }

    private static Part ReadPart(string name, string pattern, int width)
    {
        if (Register().Match(name) is { Success: true } register)
        {
            return ReadRegister(register.Groups, pattern, width);
        }

        if (Number().Match(name) is { Success: true } number)
        {
            return ReadNumber(number.Groups, pattern);
        }

        return name switch
        {
            "shift" => new NamedPart(BitField.Of(pattern, 'h'), name, value => [Names.Shifts[value]]),
            "addshift" => new NamedPart(BitField.Of(pattern, 'h'), "shift", value =>
                value < 3 ? [Names.Shifts[value]] : []
            ),
            "cond" => new NamedPart(BitField.Of(pattern, 'c'), name, Names.Condition),
            "opposite" => new NamedPart(BitField.Of(pattern, 'c'), "cond", Names.OppositeCondition),
            "prefetch" => new NamedPart(BitField.Of(pattern, 't'), name, Names.Prefetch),
            "sveprefetch" => new NamedPart(BitField.Of(pattern, 't'), "prefetch", Names.ScalablePrefetch),
            "addshift12" => new AddendShiftPart(BitField.Of(pattern, 'h')),

            _ => new CodedParts(pattern, width).Create(name),
        };
    }

    private static int NumberIn(Group group, int otherwise) =>
        group.Success ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : otherwise;

    private static Part ReadNumber(GroupCollection groups, string pattern)
    {
        int scale = NumberIn(groups["scale"], 1);
        if (groups["label"].Success)
        {
            return new TargetPart(BitField.Of(pattern, 'i'), scale);
        }

        return new NumberPart(
            BitField.Of(pattern, groups["field"].Value[0]),
            groups["signed"].Success,
            scale,
            NumberIn(groups["bias"], 0)
        );
    }

    private static Part ReadRegister(GroupCollection groups, string pattern, int width)
    {
        string prefix = groups["kind"].Value.ToLowerInvariant().Replace('r', width == 64 ? 'x' : 'w');
        string suffix = groups["suffix"].Value;
        if (groups["count"].Success)
        {
            return new ListPart(
                BitField.Of(pattern, 't'),
                prefix[0],
                suffix,
                NumberIn(groups["count"], 1),
                NumberIn(groups["stride"], 1)
            );
        }

        var last = groups["last"].Value switch
        {
            "|sp" => Register31.StackPointer,
            "!" => Register31.Reserved,
            _ => Register31.Zero,
        };
        return new RegisterPart(prefix, groups["fields"].Value, pattern, suffix, last)
        {
            DefaultNumber = NumberIn(groups["default"], 0),
            RepeatsEarlier = groups["last"].Value == "^",
        };
    }

    [GeneratedRegex(@"\{[^}]*\}|#?[0-9]+|[A-Za-z][\w.]*|.")]
    private static partial Regex Piece();

    [GeneratedRegex(
        @"^(?<kind>PN|[RWXBHSDQVZP])(?<fields>[a-z]+)(?<suffix>\.\w+)?(?<last>\|sp|!|\^)?"
            + @"(=(?<default>\d+))?(\*(?<count>\d)(/(?<stride>\d))?)?$"
    )]
    private static partial Regex Register();

    [GeneratedRegex(@"^((?<label>label)|(?<signed>-)?(?<field>[a-z]))(\*(?<scale>\d+))?(\+(?<bias>\d+))?$")]
    private static partial Regex Number();
}
