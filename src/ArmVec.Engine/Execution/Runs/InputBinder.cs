using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>Turns the values that a user gave into the registers that a sequence starts from.</summary>
internal static class InputBinder
{
    private static readonly byte[] Ones = [.. Enumerable.Repeat((byte)0xff, VectorLengths.Largest / 64)];

    /// <summary>The registers for a run without a state.</summary>
    public static RegisterFile Bind(
        Sequence sequence,
        List<RegisterValue> values,
        int? vectorLength,
        Action<string>? warn
    )
    {
        var file = Load(sequence, values, vectorLength, warn);
        RequireSources(sequence, file);
        FillDefaults(sequence, file);
        return file;
    }

    /// <summary>The given values alone, at the vector length that they and the sequence call for.</summary>
    public static RegisterFile Load(
        Sequence sequence,
        List<RegisterValue> values,
        int? vectorLength,
        Action<string>? warn
    )
    {
        var file = new RegisterFile(ChooseLength(sequence, values, vectorLength));
        sequence.EnsureLength(file.VectorLength);
        foreach (var value in values)
        {
            TryLoad(file, sequence, value, warn);
        }

        return file;
    }

    /// <summary>
    /// The length that was asked for, else that of the whole registers given, else the smallest that will do.
    /// </summary>
    private static int ChooseLength(Sequence sequence, List<RegisterValue> values, int? asked)
    {
        if (AgreedLength(values, asked, Vocabulary.Current.VectorLength) is { } agreed)
        {
            return agreed;
        }

        int smallest = sequence.SmallestVectorLength;
        foreach (var value in values)
        {
            if (ViewOf(sequence, value.Name) is { } view)
            {
                smallest = Math.Max(smallest, value.SmallestLength(view));
            }
        }

        return smallest;
    }

    /// <summary>The length that is required, else that of the whole registers given, if there are any.</summary>
    /// <exception cref="ArmVecException">Two of them disagree.</exception>
    public static int? AgreedLength(List<RegisterValue> values, int? required, string requiredBy)
    {
        foreach (var value in values)
        {
            if (value.VectorLength is not { } own)
            {
                continue;
            }

            string name = value.Name.Bare;
            if (required is null)
            {
                required = own;
                requiredBy = name;
            }
            else if (own != required)
            {
                throw new ArmVecException(
                    ErrorId.VectorLengthMismatch,
                    $"{name} has a vector length of {own} bits, but {requiredBy} has {required}. "
                        + $"Make them the same, or give {name} as a list of lanes."
                );
            }
        }

        return required;
    }

    /// <summary>Returns false if nothing says how large the value's lanes are.</summary>
    public static bool TryLoad(RegisterFile file, Sequence? sequence, RegisterValue value, Action<string>? warn)
    {
        var name = value.Name;
        bool isControl = name.Slot == Slot.Fpcr && sequence?.ComputesFloats == true;
        if (sequence is not null && !isControl && sequence.Usage.InputOf(name.Slot) is null)
        {
            warn?.Invoke(UnreadWarning(sequence, name));
        }

        if ((ViewOf(sequence, name) ?? FallbackView(file, value)) is not { } view)
        {
            return false;
        }

        file.Write(value.Build(view, file.VectorLength, sequence?.InputFormats[name.Slot], warn));
        return true;
    }

    public static string UnreadWarning(Sequence sequence, RegisterName name) =>
        UnreadWarning(name, sequence.Usage.Inputs.ConvertAll(input => input.Name));

    public static string UnreadWarning(RegisterName name, List<string> inputs)
    {
        string read = inputs.Count == 0 ? "no register" : Prose.List(inputs, "and");
        return $"{name.Bare} was given a value, but nothing reads it. The sequence reads {read}.";
    }

    public static void RequireSources(Sequence sequence, RegisterFile file, Predicate<int>? isGivenElsewhere = null)
    {
        foreach (var input in sequence.Usage.Inputs)
        {
            if (input.IsRequired && file[input.Slot] is null && isGivenElsewhere?.Invoke(input.Slot) != true)
            {
                throw Missing(input);
            }
        }
    }

    public static ArmVecException Missing(SequenceInput input)
    {
        string step = Prose.Capitalise(input.Reader.ToString());
        string name = input.Name;
        string loaded = input.LoadedBy is null ? "" : $" The skipped {input.LoadedBy} would have written it.";
        string numbers = input.View.Lanes == 1 ? "1" : "1, 2";
        string lanes = input.View.Kind == RegisterKind.P ? "1, 0, 1" : numbers;
        string example = Vocabulary.Current.RegisterValue(name, lanes);
        return new(
            ErrorId.MissingRegister,
            $"{step}, reads {name}, which has no value.{loaded} Give it one, as in {example}."
        );
    }

    /// <summary>A governing predicate without a value is all true. All else starts as zero.</summary>
    public static void FillDefaults(Sequence sequence, RegisterFile file)
    {
        foreach (var input in sequence.Usage.Inputs)
        {
            FillDefault(input, file);
        }
    }

    public static void FillDefault(SequenceInput input, RegisterFile file)
    {
        if (input.Role == Role.Predicate)
        {
            file[input.Slot] ??= AllTrue(input.View, file.VectorLength);
        }
    }

    public static RegisterContent AllTrue(RegisterName predicate, int vectorLength) =>
        new(predicate, Ones[..(vectorLength / 64)], signed: false);

    /// <summary>How a list under this name is read, or null where nothing gives its lanes a size.</summary>
    public static RegisterName? ViewOf(Sequence? sequence, RegisterName name)
    {
        if (name.Lanes != 0)
        {
            return name;
        }

        var used = sequence?.Usage.InputOf(name.Slot)?.View ?? sequence?.Usage.OutputOf(name.Slot);
        if (used is not { } view)
        {
            return name.LaneBytes == 0 ? null : name;
        }

        return Arranged(name, view);
    }

    /// <summary>How a list under a name is read, for a register that is used in these lanes.</summary>
    public static RegisterName Arranged(RegisterName name, RegisterName view)
    {
        if (name.Lanes != 0)
        {
            return name;
        }

        var kind = view.Kind == RegisterKind.Z ? RegisterKind.Z : name.Kind;
        int laneBytes = name.LaneBytes == 0 ? view.LaneBytes : name.LaneBytes;
        return name with { Kind = kind, LaneBytes = laneBytes };
    }

    /// <summary>
    /// Without a lane size, a list takes that of the register it replaces. A whole register needs none.
    /// </summary>
    private static RegisterName? FallbackView(RegisterFile file, RegisterValue value)
    {
        if (file[value.Name.Slot] is { } replaced)
        {
            return value.Name with { LaneBytes = replaced.View.LaneBytes };
        }

        return value.IsSizeless ? value.Name with { LaneBytes = 1 } : null;
    }
}
