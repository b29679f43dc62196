namespace ArmVec.PowerShell;

/// <summary>A register, or what Export-Clixml, a job, JSON or CSV left of one.</summary>
internal static class RegisterObject
{
    /// <summary>Null for anything else.</summary>
    public static Register? From(object? item)
    {
        item = Unwrap.Base(item);
        return item is PSObject bag ? Restore(bag) : item as Register;
    }

    /// <summary>The register, if it is all that the list has.</summary>
    public static Register? Lone(object?[] items) => items is [var only] ? From(only) : null;

    public static Register Require(object? item)
    {
        if (From(item) is { } register)
        {
            return register;
        }

        throw Refusal.InvalidValue(
            $"Expected a register or a hashtable of registers, but got {Phrases.Describe(item)}. "
                + "Give lanes under a register's name, as in @{ v1 = 1, 2, 3 }, or use New-ZRegister."
        );
    }

    private static Register? Restore(PSObject bag)
    {
        object? Property(string name) => Unwrap.Property(bag, name);

        bool hasType = Enum.TryParse(
            $"{Property(nameof(Register.ElementType))}",
            ignoreCase: true,
            out ElementType type
        );
        bool hasLength = LaneValue.TryRead(Property(nameof(Register.VectorLength)), out var length);
        if (Property(nameof(Register.Hex)) is not string hex || !hasType || !hasLength)
        {
            return null;
        }

        var saved = new SavedRegister
        {
            Name = Property(nameof(Register.Name)) as string,
            Hex = hex,
            ElementType = type,
            VectorLength = int.CreateSaturating(length),
            LaneCount = Numbers(Property(nameof(Register.Signed))).Count(),
            QC = Property(nameof(Register.QC)) is true or "True",
            Exceptions = Enum.TryParse($"{Property(nameof(Register.Exceptions))}", out FloatExceptions raised)
                ? raised
                : 0,
            SaturatedLanes = [.. Numbers(Property(nameof(Register.SaturatedLanes))).Select(lane => (int)lane)],
        };
        return saved.TryRestore(out var register) ? register : null;
    }

    /// <summary>CSV has a list as one string.</summary>
    private static IEnumerable<Int128> Numbers(object? list)
    {
        foreach (object? item in Unwrap.Items(list))
        {
            object?[] values = item is string text ? [.. text.Split(' ')] : [item];
            foreach (object? value in values)
            {
                if (LaneValue.TryRead(value, out var number))
                {
                    yield return number;
                }
            }
        }
    }
}
