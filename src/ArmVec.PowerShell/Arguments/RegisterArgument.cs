namespace ArmVec.PowerShell;

/// <summary>Reads -Register: register objects, hashtables, or a mix.</summary>
internal static class RegisterArgument
{
    /// <summary>A later value for a register replaces an earlier one. A register without a name goes to the next source that has none.</summary>
    public static List<RegisterValue> Read(object?[]? items, Sequence? sequence)
    {
        var values = new List<RegisterValue>();
        List<Register>? unnamed = null;
        foreach (object? item in items ?? [])
        {
            switch (Unwrap.Base(item))
            {
                case IDictionary table:
                    Entries(table).ForEach(entry => Put(values, Value(entry.Name, entry.Value)));
                    break;
                case var list when Unwrap.IsList(list):
                    Read(Unwrap.Items(list), sequence).ForEach(value => Put(values, value));
                    break;
                case var other when Require(other) is { Name: null } register:
                    (unnamed ??= []).Add(register);
                    break;
                case var other:
                    Put(values, Named(Require(other)));
                    break;
            }
        }

        foreach (var register in unnamed ?? [])
        {
            values.Add(
                register.ToValue(
                    Places(sequence, register, values).Cast<RegisterName?>().FirstOrDefault() ?? throw NoPlace()
                )
            );
        }

        return values;
    }

    public static List<(RegisterName Name, object? Value)> Entries(IDictionary table)
    {
        var entries = new List<(RegisterName Name, object? Value)>(table.Count);
        foreach (DictionaryEntry entry in table)
        {
            var name = RegisterName.Parse(entry.Key.ToString() ?? "");
            foreach (var (other, _) in entries)
            {
                if (other.Slot == name.Slot)
                {
                    throw ArmVecException.InvalidValue(
                        $"The keys {other} and {name} name one register. Keep only one of them."
                    );
                }
            }

            entries.Add((name, Unwrap.Base(entry.Value)));
        }

        return entries;
    }

    public static RegisterValue Value(RegisterName name, object? value)
    {
        object?[] lanes = Unwrap.Items(value);
        return lanes is [var only] && AsRegister(only) is { } register ? register.ToValue(name) : new(name, lanes);
    }

    public static RegisterValue Named(Register register) => register.ToValue();

    public static void Put(List<RegisterValue> values, RegisterValue value)
    {
        for (int i = values.Count - 1; i >= 0; i--)
        {
            if (values[i].Name.Slot == value.Name.Slot)
            {
                values.RemoveAt(i);
            }
        }

        values.Add(value);
    }

    /// <summary>The required sources that an unnamed register can go to, in text order.</summary>
    public static IEnumerable<RegisterName> Places(Sequence? sequence, Register register, List<RegisterValue> taken) =>
        (sequence?.Usage.Inputs ?? [])
            .Where(input =>
                input.Role == Role.Source
                && Slot.Name(input.Slot).Kind == Slot.Name(Slot.Of(register.View.Kind, 0)).Kind
                && !taken.Exists(value => value.Name.Slot == input.Slot)
            )
            .Select(input => register.View with { Number = input.View.Number });

    public static ArmVecException NoPlace() =>
        ArmVecException.InvalidValue(
            "A register without a name goes to the next required source, and there is none for it. Name it, as in New-ZRegister z1.h or New-PRegister p0.h."
        );

    public static Register Require(object? item) =>
        AsRegister(item)
        ?? throw ArmVecException.InvalidValue(
            $"Expected a register or a hashtable of registers, but got {Unwrap.Describe(item)}. Give lanes under a register's name, as in @{{ v1 = 1, 2, 3 }}, or use New-ZRegister."
        );

    /// <summary>A register, or what Export-Clixml, a job, JSON or CSV left of one.</summary>
    public static Register? AsRegister(object? item)
    {
        item = Unwrap.Base(item);
        if (
            item is not PSObject
            || Unwrap.Property(item, nameof(Register.Hex)) is not string hex
            || !Enum.TryParse(
                $"{Unwrap.Property(item, nameof(Register.ElementType))}",
                ignoreCase: true,
                out ElementType type
            )
            || !Enum.IsDefined(type)
            || !LaneValue.TryRead(Unwrap.Property(item, nameof(Register.VectorLength)), out var length)
        )
        {
            return item as Register;
        }

        long[] Numbers(string property) =>
            [
                .. Unwrap
                    .Items(Unwrap.Property(item, property))
                    .SelectMany(value =>
                        value is string text ? text.Split(' ', StringSplitOptions.RemoveEmptyEntries) : new[] { value }
                    )
                    .Select(value => LaneValue.TryRead(value, out var number) ? (long?)number : null)
                    .OfType<long>(),
            ];

        var name = Unwrap.Property(item, nameof(Register.Name)) is string { Length: > 0 } given
            ? RegisterName.Parse(given)
            : new((hex.Length - 2) * 4 == length ? RegisterKind.Z : RegisterKind.P, RegisterName.Unnamed);
        var bits = name.IsScalable ? WholeRegister.Read(name, hex) : new byte[name.Bytes(VectorLengths.Smallest)];
        int lanes = Numbers(nameof(Register.Signed)).Length;
        var view = name with
        {
            LaneBytes = type.Bytes(),
            Lanes = name.IsScalable || lanes * type.Bytes() > bits.Length ? 0 : lanes,
        };
        return !RegisterHex.HasPrefix(hex) || !RegisterHex.TryRead(hex.AsSpan(2), bits)
            ? null
            : new(
                new(view, bits, type.IsSigned())
                {
                    SaturatedLanes = new([.. Numbers(nameof(Register.SaturatedLanes)).Select(lane => (int)lane)]),
                }
            )
            {
                QC = Unwrap.Property(item, nameof(Register.QC)) is true or "True",
            };
    }
}
