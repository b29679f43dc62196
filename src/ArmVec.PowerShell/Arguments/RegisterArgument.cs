namespace ArmVec.PowerShell;

/// <summary>Reads -Register: register objects, hashtables, or a mix.</summary>
internal static class RegisterArgument
{
    /// <summary>
    /// A later value for a register replaces an earlier one. A register without a name goes to the next source that has
    /// none.
    /// </summary>
    public static List<RegisterValue> Read(object?[]? items, ArmProgram? program, bool takesAddresses = false)
    {
        takesAddresses |= program?.IsStraight == false;
        var values = new List<RegisterValue>();
        var unnamed = new List<Register>();
        foreach (object? wrapped in items ?? [])
        {
            object? item = Unwrap.Base(wrapped);
            if (item is IDictionary table)
            {
                foreach (var (name, value) in Entries(table, program))
                {
                    bool isAddress =
                        takesAddresses
                        && name.Kind == RegisterKind.X
                        && value is Array { Length: not 1 }
                        && CallArguments.IsTypedArray(value);
                    Put(values, isAddress ? new(name, [value]) : Value(name, value));
                }
            }
            else if (Unwrap.IsList(item))
            {
                PutAll(values, Read(Unwrap.Items(item), program, takesAddresses));
            }
            else
            {
                Sort(RegisterObject.Require(item), program, values, unnamed);
            }
        }

        foreach (var register in unnamed)
        {
            if (Places(program, register, values) is not [var place, ..])
            {
                throw NoPlace();
            }

            values.Add(register.ToValue(place));
        }

        return values;
    }

    public static List<(RegisterName Name, object? Value)> Entries(IDictionary table, ArmProgram? program)
    {
        var entries = new List<(RegisterName Name, object? Value)>(table.Count);
        foreach (DictionaryEntry entry in table)
        {
            string key = entry.Key.ToString() ?? "";
            if (program is not null && Examples.IsOtherSides(key, table, program))
            {
                continue;
            }

            var name = program?.RegisterOf(key) ?? RegisterName.Parse(key);

            foreach (var (other, _) in entries)
            {
                if (other.IsSameRegister(name))
                {
                    throw Refusal.InvalidValue(
                        $"The keys {other} and {name} name one register. Keep only one of them."
                    );
                }
            }

            entries.Add((name, Unwrap.Base(entry.Value)));
        }

        return entries;
    }

    /// <summary>
    /// A debugger prints q1 as one number without its leading zeros, which here would fill every lane.
    /// </summary>
    public static string? ShortHexWarning(IDictionary table)
    {
        const int WholeLength = 34;
        foreach (DictionaryEntry entry in table)
        {
            bool isWholeName = entry.Key is string and ['q' or 'Q', >= '0' and <= '9', ..];
            if (
                isWholeName
                && Unwrap.Base(entry.Value) is string { Length: < WholeLength } hex
                && WordArgument.HasPrefix(hex)
            )
            {
                return $"{entry.Key} was given {hex}, which fills every lane. A whole register needs all 32 digits: "
                    + $"'0x{hex[2..].PadLeft(32, '0')}'.";
            }
        }

        return null;
    }

    public static RegisterValue Value(RegisterName name, object? value)
    {
        object?[] lanes = Unwrap.Items(value);
        return RegisterObject.Lone(lanes)?.ToValue(name) ?? new(name, lanes);
    }

    public static void PutAll(List<RegisterValue> values, List<RegisterValue> later) =>
        later.ForEach(value => Put(values, value));

    public static bool Has(List<RegisterValue> values, RegisterName name) =>
        values.Exists(value => value.Name.IsSameRegister(name));

    /// <summary>The required sources that an unnamed register can go to, in text order.</summary>
    public static RegisterName[] Places(ArmProgram? program, Register register, List<RegisterValue> taken)
    {
        var own = register.ToValue().Name;
        return program is null
            ? []
            : [.. program.Sources.Where(source => source.IsSameKind(own) && !Has(taken, source))];
    }

    public static ArmVecException NoPlace() =>
        Refusal.InvalidValue(
            "A register without a name goes to the next required source, and there is none for it. "
                + "Name it, as in New-ZRegister z1.h or New-PRegister p0.h."
        );

    /// <summary>Where its name puts a register. A variable that the program lacks is as good as no name.</summary>
    public static RegisterName? OwnPlace(Register register, ArmProgram? program)
    {
        if (register.Name is not { } name)
        {
            return null;
        }

        var own = register.ToValue().Name;
        if (name != register.Variable || name == own.Bare)
        {
            return own;
        }

        return program?.Variables.TryGetValue(name, out var place) == true ? place : null;
    }

    private static void Sort(Register register, ArmProgram? program, List<RegisterValue> values, List<Register> unnamed)
    {
        if (OwnPlace(register, program) is { } place)
        {
            Put(values, register.ToValue(place));
        }
        else
        {
            unnamed.Add(register);
        }
    }

    private static void Put(List<RegisterValue> values, RegisterValue value)
    {
        values.RemoveAll(earlier => earlier.Name.IsSameRegister(value.Name));
        values.Add(value);
    }
}
