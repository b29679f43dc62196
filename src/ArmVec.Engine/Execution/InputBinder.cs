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
        var file = new RegisterFile(ChooseLength([sequence], values, vectorLength, "-VectorLength"));
        AccessRules.EnsureLength(sequence, file.VectorLength);
        LoadInto(file, sequence, values, keepUnread: false, warn);
        return file;
    }

    /// <summary>The length that was asked for, else that of the whole registers given, else the smallest that will do.</summary>
    public static int ChooseLength(
        ReadOnlySpan<Sequence> sequences,
        List<RegisterValue> values,
        int? required,
        string requiredBy
    )
    {
        int smallest = VectorLengths.Smallest;
        foreach (var value in values)
        {
            if (value.VectorLength is { } own && own != (required ?? own))
            {
                throw new ArmVecException(
                    ErrorId.VectorLengthMismatch,
                    $"{value.Name.Bare} has a vector length of {own} bits, but {requiredBy} has {required}. Make them the same, or give {value.Name.Bare} as a list of lanes."
                );
            }

            (required, requiredBy) =
                required is null && value.VectorLength is not null
                    ? (value.VectorLength, value.Name.Bare)
                    : (required, requiredBy);
        }

        foreach (var sequence in sequences)
        {
            smallest = Math.Max(smallest, sequence.SmallestVectorLength);
            foreach (var value in values)
            {
                smallest = Math.Max(
                    smallest,
                    ViewOf(sequence, value.Name) is { } view ? value.SmallestLength(view) : 0
                );
            }
        }

        return required ?? smallest;
    }

    public static void LoadInto(
        RegisterFile file,
        Sequence? sequence,
        List<RegisterValue> values,
        bool keepUnread,
        Action<string>? warn
    )
    {
        foreach (var value in values)
        {
            var name = value.Name;
            if (sequence is not null && sequence.Usage.InputOf(name.Slot) is null)
            {
                warn?.Invoke(UnreadWarning(sequence, name));
            }

            // Without a lane size, a list takes that of the register it replaces; whole registers need none.
            var view = ViewOf(sequence, name)
                ?? (file[name.Slot]?.View.LaneBytes ?? (value.IsSizeless ? 1 : null)) switch
                {
                    int laneBytes => name with { LaneBytes = laneBytes },
                    null => (RegisterName?)null,
                };
            if (view is not null)
            {
                file.Write(value.Build(view.Value, file.VectorLength));
            }
            else if (keepUnread)
            {
                string problem =
                    $"Nothing says how large the lanes of {name} are, so it was not stored. Put the size in its name, as in '{name}.h'.";
                if (sequence is null)
                {
                    throw ArmVecException.InvalidValue(problem);
                }

                warn?.Invoke(problem);
            }
        }
    }

    public static string UnreadWarning(Sequence sequence, RegisterName name)
    {
        var read = sequence.Usage.Inputs.ConvertAll(input => input.View.Bare);
        return $"{name.Bare} was given a value, but nothing reads it. The sequence reads {(read.Count == 0 ? "no register" : Prose.List(read, "and"))}.";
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
        string name = input.View.Bare;
        string loaded = input.LoadedBy is null ? "" : $" The skipped {input.LoadedBy} would have written it.";
        string example = input.View.Kind switch
        {
            RegisterKind.P => "1, 0, 1",
            _ when input.View.Lanes == 1 => "1",
            _ => "1, 2",
        };
        return new(
            ErrorId.MissingRegister,
            $"{Prose.Capitalise(input.Reader.ToString())}, reads {name}, which has no value.{loaded} Give it one, as in -Register @{{ {name} = {example} }}."
        );
    }

    /// <summary>A governing predicate without a value is all true. All else starts as zero.</summary>
    public static void FillDefaults(Sequence sequence, RegisterFile file)
    {
        foreach (var input in sequence.Usage.Inputs)
        {
            if (input.Role == Role.Predicate)
            {
                file[input.Slot] ??= new(input.View, Ones[..(file.VectorLength / 64)], signed: false);
            }
        }
    }

    /// <summary>How a list under this name is read, or null where nothing gives its lanes a size.</summary>
    public static RegisterName? ViewOf(Sequence? sequence, RegisterName name)
    {
        var used = sequence?.Usage.InputOf(name.Slot)?.View;
        if (
            used is null
            && sequence?.Usage.Outputs.FindIndex(output => output.Slot == name.Slot) is >= 0 and int written
        )
        {
            used = sequence.Usage.Outputs[written];
        }

        return name.Lanes != 0 ? name
            : used is { } view
                ? name with
                {
                    Kind = view.Kind == RegisterKind.Z ? view.Kind : name.Kind,
                    LaneBytes = name.LaneBytes == 0 ? view.LaneBytes : name.LaneBytes,
                }
            : name.LaneBytes != 0 ? name
            : null;
    }
}
