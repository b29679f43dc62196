namespace ArmVec.PowerShell;

/// <summary>Reads -Instruction and -Define: text, words, instruction objects and forms, in any mix.</summary>
internal static class SourceArgument
{
    public static Sequence ToSequence(PSObject?[] items, IDictionary? define, bool skipUnsupported)
    {
        if (define is null && !skipUnsupported && AsText(items) is { } text)
        {
            return Sequence.Parse(text);
        }

        var reader = NewReader(define);
        Array.ForEach(items, item => Read(reader, item));
        reader.Finish();
        return new(reader.Statements, skipUnsupported);
    }

    public static SourceReader NewReader(IDictionary? define) =>
        new(define?.Keys.Cast<object>().Select(key => Definition(key.ToString() ?? "", Unwrap.Base(define[key]))));

    public static void Read(SourceReader reader, PSObject? item)
    {
        switch (Unwrap.Base(item))
        {
            case string text when !WordArgument.AreWords(text):
                reader.ReadText(text);
                break;
            case InstructionForm form:
                reader.ReadText(form.Example);
                break;
            case FileInfo file:
                reader.ReadFile(file.FullName, () => { });
                break;
            case PSObject bag when Unwrap.Property(bag, nameof(InstructionForm.Example)) is string example:
                reader.ReadText(example);
                break;
            case var list when Unwrap.IsList(list):
                Array.ForEach(Unwrap.Items(list), inner =>
                    Read(reader, inner is null ? null : PSObject.AsPSObject(inner))
                );
                break;
            default:
                reader.Statements.AddRange(WordArgument.Read(item).Select(word => Statement.FromWord(word)));
                break;
        }
    }

    private static string? AsText(PSObject?[] items)
    {
        var lines = new string[items.Length];
        for (int i = 0; i < items.Length; i++)
        {
            if (items[i]?.BaseObject is not string line || WordArgument.AreWords(line))
            {
                return null;
            }

            lines[i] = line;
        }

        return string.Join('\n', lines);
    }

    private static KeyValuePair<string, string> Definition(string name, object? value) =>
        name.Length == 0 || char.IsAsciiDigit(name[0]) || !name.All(c => c != '.' && Scanner.IsWordCharacter(c))
            ? throw ArmVecException.InvalidValue(
                $"-Define has the key {Prose.Quote(name)}, which is no symbol name. Use letters, digits and underscores."
            )
            : new(
                name,
                value switch
                {
                    string text => text,
                    bool flag => flag ? "1" : "0",
                    _ when LaneValue.TryRead(value, out var number) => number.ToString(CultureInfo.InvariantCulture),
                    _ => throw ArmVecException.InvalidValue(
                        $"-Define gives {name} the value {Unwrap.Describe(value)}. A symbol takes a whole number or text."
                    ),
                }
            );
}
