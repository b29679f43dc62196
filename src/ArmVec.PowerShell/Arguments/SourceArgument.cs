namespace ArmVec.PowerShell;

/// <summary>Reads -Instruction: text, words, instruction objects and forms, in any mix.</summary>
internal static class SourceArgument
{
    public static ArmProgram ToProgram(PSObject?[] items, AssemblyOptions options)
    {
        if (AsText(items) is { } text)
        {
            return ArmProgram.Parse(text, options);
        }

        return ArmProgram.Assemble(assembler => AddAll(assembler, items), options);
    }

    public static void Add(Assembler assembler, PSObject? item)
    {
        object? value = Unwrap.Base(item);
        switch (value)
        {
            case string text when !WordArgument.AreWords(text):
                assembler.AddText(text);
                break;
            case InstructionForm form:
                assembler.AddText(form.Example);
                break;
            case FileInfo file:
                assembler.AddFile(file.FullName);
                break;
            case PSObject bag when Unwrap.Property(bag, nameof(InstructionForm.Example)) is string example:
                assembler.AddText(example);
                break;
            case not null when Unwrap.IsList(value):
                AddAll(assembler, Unwrap.Items(value));
                break;
            default:
                foreach (uint word in WordArgument.Read(item))
                {
                    assembler.AddWord(word);
                }

                break;
        }
    }

    private static void AddAll(Assembler assembler, object?[] items)
    {
        foreach (object? item in items)
        {
            Add(assembler, item is null ? null : PSObject.AsPSObject(item));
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
}
