using ArmVec.Linking;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>Where one argument lies.</summary>
/// <param name="Parameter">What it is.</param>
/// <param name="Slots">Its registers; none if it is on the stack.</param>
/// <param name="Offset">How far above SP it lies, if it is on the stack.</param>
/// <param name="Bytes">How much of each register, or of the stack, the calling convention defines.</param>
internal sealed record ArgumentPlace(Parameter Parameter, int[] Slots, int Offset, int Bytes);

/// <summary>
/// Gives each argument its register or its place on the stack, as AAPCS64 does, or as Apple's version does.
/// </summary>
internal sealed class ArgumentPlacement
{
    private const int Registers = 8;
    private const int Predicates = 4;

    private readonly Platform platform;
    private readonly List<RegisterValue> given;
    private readonly List<(int Number, string Name, object? Value, int? Slot, int Offset, int Bytes)> general = [];
    private readonly List<(int Offset, byte[] Bytes)> stackedVectors = [];
    private int nextGeneral;
    private int nextVector;
    private int nextPredicate;
    private int stackBytes;

    /// <param name="arguments">The arguments.</param>
    /// <param name="prototype">Null where the values alone must say how they are passed.</param>
    /// <param name="platform">The function's.</param>
    /// <param name="given">The registers that have values beside the arguments.</param>
    /// <exception cref="ArmVecException">They do not suit the prototype, or each other.</exception>
    public ArgumentPlacement(
        IReadOnlyList<object?> arguments,
        FunctionType? prototype,
        Platform platform,
        List<RegisterValue> given
    )
    {
        this.platform = platform;
        this.given = given;
        Values = [.. given];
        EnsureCount(arguments.Count, prototype);
        for (int index = 0; index < arguments.Count; index++)
        {
            HostValues.EnsureFixed(arguments[index], $"argument {index + 1}");
            var parameter = prototype?.Parameters.ElementAtOrDefault(index);
            if (prototype is not null && parameter is null)
            {
                PlaceVariadic(arguments[index], index + 1);
            }
            else if (
                platform == Platform.Windows
                && prototype is { IsVariadic: true }
                && parameter!.Type.Kind == PassedKind.Float
            )
            {
                PlaceAsBits(arguments[index], parameter, index + 1);
            }
            else
            {
                Place(arguments[index], parameter ?? new(ArgumentValues.TypeOf(arguments[index]), null), index + 1);
            }
        }

        if (stackBytes > Limits.StackBytes / 2)
        {
            throw Limits.Exceeded(
                Invariant($"{arguments.Count:N0} arguments do not fit on the stack. ")
                    + Invariant($"To pass a list by address, give it {Vocabulary.Current.TypedArray}.")
            );
        }

        var stacked = general.FindAll(argument => argument.Slot is null);
        GuessesSizes = platform == Platform.Apple && prototype is null && stacked.Count > 1;
    }

    /// <summary>The registers that were given, and then the arguments that go in vector registers.</summary>
    public List<RegisterValue> Values { get; }

    /// <summary>One for each argument, in order.</summary>
    public List<ArgumentPlace> Places { get; } = [];

    /// <summary>Where the arguments lie depends on sizes that only their .NET types give.</summary>
    public bool GuessesSizes { get; }

    /// <summary>Must come before any of the call's arrays has an address.</summary>
    public void Survey(GuestData data) => general.ForEach(argument => data.Survey(argument.Value, argument.Name));

    /// <summary>Writes the arguments that go in general registers, and those on the stack.</summary>
    public void Write(RegisterFile file, GuestData data)
    {
        // Code may load two slots at once. Where sizes are a guess, a load past the last shows that they were wrong.
        byte[] stack = new byte[Aligned(stackBytes, GuessesSizes ? 8 : 16)];
        stackedVectors.ForEach(vector => vector.Bytes.CopyTo(stack, vector.Offset));
        foreach (var (number, name, value, slot, offset, bytes) in general)
        {
            byte[] bits = BitConverter.GetBytes(
                value is SymbolAddress symbol ? symbol.Address : data.ValueOf(value, name)
            );
            data.AssignNewBlocks(number);
            if (slot is null)
            {
                bits.AsSpan(0, bytes).CopyTo(stack.AsSpan(offset));
            }
            else
            {
                file.Write(new(RegisterName.General(slot.Value), bits, signed: true));
            }
        }

        data.Stacked.AddRange(stack);
    }

    private static int Aligned(int offset, int alignment) => (offset + alignment - 1) & -alignment;

    /// <summary>Without a prototype, nothing says that a number is narrow.</summary>
    private static int MeaningfulBytes(PassedType type) => type.Text.Length == 0 ? 8 : type.Bytes;

    private static void EnsureCount(int count, FunctionType? prototype)
    {
        if (
            prototype is null
            || count == prototype.Parameters.Length
            || (prototype.IsVariadic && count > prototype.Parameters.Length)
        )
        {
            return;
        }

        string wanted =
            (prototype.IsVariadic ? "at least " : "") + Prose.Count(prototype.Parameters.Length, "argument");
        throw ArmVecException.InvalidValue(Invariant($"'{prototype.Text}' takes {wanted}, but was given {count}."));
    }

    private static string NameOf(int number, string? name, string? register) =>
        (name, register) switch
        {
            (null, null) => $"argument {number}",
            (null, _) or (_, null) => $"argument {number} ({name}{register})",
            _ => $"argument {number} ({name}, {register})",
        };

    private void Place(object? value, Parameter parameter, int number)
    {
        if (parameter.Type.In(0).Kind != RegisterKind.X)
        {
            PlaceVector(value, parameter, number);
            return;
        }

        bool isStacked = nextGeneral == Registers;
        string name = NameOf(number, parameter.Name, isStacked ? null : $"x{nextGeneral}");
        object? suited = ArgumentValues.General(value, parameter.Type, name);
        if (isStacked)
        {
            int bytes = platform == Platform.Apple ? parameter.Type.Bytes : 8;
            general.Add((number, name, suited, null, Reserve(bytes, bytes), bytes));
            Places.Add(new(parameter, [], general[^1].Offset, Math.Min(bytes, MeaningfulBytes(parameter.Type))));
            return;
        }

        EnsureFree(RegisterName.General(nextGeneral), number);
        general.Add((number, name, suited, nextGeneral, 0, 8));

        // Apple's callers extend a narrow number to 32 bits.
        int extended = Math.Max(MeaningfulBytes(parameter.Type), platform == Platform.Apple ? 4 : 1);
        Places.Add(new(parameter, [Slot.General(nextGeneral)], 0, extended));
        nextGeneral++;
    }

    /// <summary>
    /// C widens each to 64 bits. Apple's systems stack them all, and Windows uses no vector register.
    /// </summary>
    private void PlaceVariadic(object? value, int number)
    {
        bool isFloat = value is float or double or Half;
        double wide = value switch
        {
            float single => single,
            double own => own,
            Half half => (double)half,
            _ => 0,
        };
        nextGeneral = platform == Platform.Apple ? Registers : nextGeneral;
        if (isFloat && platform == Platform.Linux)
        {
            Place(wide, new(new(PassedKind.Float, 8), null), number);
            return;
        }

        Place(isFloat ? BitConverter.DoubleToInt64Bits(wide) : value, new(new(PassedKind.Integer, 8), null), number);
    }

    /// <summary>On Windows that holds for the named arguments of such a function too.</summary>
    private void PlaceAsBits(object? value, Parameter parameter, int number)
    {
        var member = ArgumentValues.InVectors(value, parameter.Type, 0, NameOf(number, parameter.Name, null))[0];
        Place(member.Lanes[0], new(new(PassedKind.Integer, 8), parameter.Name), number);
    }

    private void PlaceVector(object? value, Parameter parameter, int number)
    {
        var type = parameter.Type;
        bool isPredicate = type.Kind == PassedKind.Predicate;
        ref int next = ref isPredicate ? ref nextPredicate : ref nextVector;
        bool fits = next + type.Count <= (isPredicate ? Predicates : Registers);
        string name = NameOf(number, parameter.Name, fits ? type.In(next).Bare : null);
        var members = ArgumentValues.InVectors(value, type, fits ? next : 0, name);
        if (fits)
        {
            Array.ForEach(members, member => EnsureFree(member.Name, number));
            Values.AddRange(members);
            Places.Add(
                new(
                    parameter,
                    [.. members.Select(member => member.Name.Slot)],
                    0,
                    type.In(0).IsScalable ? VectorLengths.LargestBytes : type.Bytes
                )
            );
            next += type.Count;
            return;
        }

        if (type.In(0).IsScalable)
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Capitalise(name)} is scalable, and no register is left for it. Pass it through a pointer."
            );
        }

        next = Registers;
        byte[] bytes = [.. members.SelectMany(member => member.Build(member.Name, VectorLengths.Smallest).Bits)];
        int alignment = platform == Platform.Apple ? type.Bytes : Math.Max(8, type.Bytes);
        stackedVectors.Add((Reserve(bytes.Length, alignment), bytes));
        Places.Add(new(parameter, [], stackedVectors[^1].Offset, bytes.Length));
    }

    private int Reserve(int bytes, int alignment)
    {
        int offset = Aligned(stackBytes, alignment);
        stackBytes = offset + bytes;
        return offset;
    }

    private void EnsureFree(RegisterName register, int number)
    {
        if (given.Exists(value => value.Name.Slot == register.Slot))
        {
            throw ArmVecException.InvalidValue(
                $"Argument {number} goes in {register.Bare}, which was given a value too. Leave one of them out."
            );
        }
    }
}
