namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.New, "ZRegister", DefaultParameterSetName = nameof(Value))]
[OutputType(typeof(Register))]
public sealed class NewZRegisterCommand() : NewRegisterCmdlet(RegisterKind.Z);

[Cmdlet(VerbsCommon.New, "VRegister", DefaultParameterSetName = nameof(Value))]
[OutputType(typeof(Register))]
public sealed class NewVRegisterCommand() : NewRegisterCmdlet(RegisterKind.V);

[Cmdlet(VerbsCommon.New, "PRegister", DefaultParameterSetName = nameof(Value))]
[OutputType(typeof(Register))]
public sealed class NewPRegisterCommand() : NewRegisterCmdlet(RegisterKind.P);

public abstract class NewRegisterCmdlet : ArmCmdlet
{
    private const string Series = nameof(Series);

    private readonly RegisterKind kind;
    private List<object?>? lanes;
    private ElementType? arrayType;

    private protected NewRegisterCmdlet(RegisterKind kind) => this.kind = kind;

    /// <summary>The name is optional even by position, so this may turn out to be the lanes.</summary>
    [Parameter(Position = 0)]
    [ArgumentCompleter(typeof(RegisterNameCompleter))]
    public object? Name { get; set; }

    [Parameter(Position = 1, ValueFromPipeline = true, ParameterSetName = nameof(Value))]
    public object? Value { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(ElementTypeCompleter))]
    public string? ElementType { get; set; }

    [Parameter]
    [ArgumentCompleter(typeof(VectorLengthCompleter))]
    [OneLength]
    public int? VectorLength { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Hex))]
    public PSObject? Hex { get; set; }

    [Parameter(ParameterSetName = Series)]
    public object? Start { get; set; }

    [Parameter(ParameterSetName = Series)]
    public object? Step { get; set; }

    [Parameter(Mandatory = true, ParameterSetName = nameof(Random))]
    public SwitchParameter Random { get; set; }

    [Parameter(ParameterSetName = nameof(Random))]
    public long? Seed { get; set; }

    private bool HasValue => MyInvocation.ExpectingInput || MyInvocation.BoundParameters.ContainsKey(nameof(Value));

    private protected override void Process()
    {
        if (HasValue)
        {
            TakeLanes(Value);
        }
    }

    private protected override void End()
    {
        var name = ReadName();
        var floats = ReadFloatType(name);
        var (laneBytes, signed) = floats is { } type ? (type.Bytes(), null) : ReadLaneType(name);
        EnsureAgrees(name, laneBytes);
        var sized = laneBytes == 0 ? name : name.WithLaneBytes(laneBytes);
        var register = Build(
            new(sized)
            {
                VectorLength = VectorLength,
                IsSigned = signed,
                FloatType = floats,
            }
        );
        IReadOnlyList<object?> typed =
            ParameterSetName == Series ? [Unwrap.Base(Start), Unwrap.Base(Step)] : lanes ?? [];
        WarnOfLiterals(register.ToValue().Name, typed, keyed: false, areFloats: floats is not null);
        WriteObject(register);
    }

    private static BigInteger WholeNumber(object given, string parameter)
    {
        object? value = Unwrap.Base(given);
        if (LaneValue.TryRead(value, out var number))
        {
            return number;
        }

        throw Refusal.InvalidValue($"-{parameter} must be a whole number, not {Phrases.Describe(value)}.");
    }

    private void TakeLanes(object? value)
    {
        if (kind != RegisterKind.P)
        {
            arrayType ??= ElementTypes.OfNumber(Unwrap.Base(value)?.GetType().GetElementType());
        }

        lanes ??= [];
        lanes.AddRange(Unwrap.Items(value));
    }

    private RegisterName ReadName()
    {
        if (Unwrap.Base(Name) is string text && char.IsLetter(text.TrimStart().FirstOrDefault()))
        {
            return OfThisKind(RegisterName.Parse(text));
        }

        if (Name is not null)
        {
            if (HasValue || ParameterSetName != nameof(Value))
            {
                throw Refusal.InvalidValue(
                    "The first argument is no register name. "
                        + "Separate lanes with commas, as in New-ZRegister z1.h 1, 2, 3."
                );
            }

            TakeLanes(Name);
        }

        return new(kind);
    }

    private RegisterName OfThisKind(RegisterName name)
    {
        if (name.Kind == kind)
        {
            return name;
        }

        bool hasCmdlet = name.Kind is RegisterKind.Z or RegisterKind.V or RegisterKind.P;
        string way = hasCmdlet ? $"New-{name.Kind}Register" : $"a hashtable, as in @{{ {name} = 1 }}";
        throw Refusal.InvalidValue($"{name} is not a {kind} register. Use {way}.");
    }

    /// <summary>
    /// From -ElementType, the name or the type of the array, in that order. The size is 0 where none gives one.
    /// </summary>
    private (int LaneBytes, bool? Signed) ReadLaneType(RegisterName name)
    {
        if (ElementType is null)
        {
            return name.LaneBytes == 0 && arrayType is { } type
                ? (type.Bytes(), type.IsSigned())
                : (name.LaneBytes, null);
        }

        if (!ElementTypes.TryParse(ElementType, out int laneBytes, out bool? signed))
        {
            string names = string.Join(", ", Enum.GetNames<ElementType>());
            throw Refusal.InvalidValue(
                $"{Phrases.Quote(ElementType)} is not an element type. Use {names}, or a size: B, H, S or D."
            );
        }

        return (laneBytes, signed);
    }

    private void EnsureAgrees(RegisterName name, int laneBytes)
    {
        if (name.LaneBytes != 0 && name.LaneBytes != laneBytes)
        {
            throw Refusal.InvalidValue(
                $"{name} has {name.LaneBytes * 8}-bit lanes, but -ElementType {ElementType} has "
                    + $"{laneBytes * 8}-bit ones. Make them agree, or give only one."
            );
        }
    }

    /// <summary>Without a type, lanes are floating-point numbers only where they could not be integers.</summary>
    private ElementType? ReadFloatType(RegisterName name)
    {
        if (ElementType is not null || kind == RegisterKind.P)
        {
            return kind == RegisterKind.P ? null : ElementTypes.FloatNamed(ElementType);
        }

        if (name.LaneBytes == 0)
        {
            return arrayType?.IsFloat() == true ? arrayType : null;
        }

        bool hasFraction =
            lanes?.Exists(lane =>
                lane is Half or float && !LaneValue.TryRead(lane, out _)
                || (lane is double number && !double.IsInteger(number))
            ) == true;
        return hasFraction
            ? ElementTypes.FloatNamed(
                name.LaneBytes switch
                {
                    2 => "Half",
                    4 => "Single",
                    8 => "Double",
                    _ => null,
                }
            )
            : null;
    }

    private Register Build(RegisterBuilder builder)
    {
        if (Hex is not null)
        {
            return builder.FromHex(Hex.ToString());
        }

        if (lanes is not null || HasValue)
        {
            return builder.FromLanes(lanes ?? []);
        }

        if (Random)
        {
            return builder.FromSeed(Seed ?? System.Random.Shared.NextInt64());
        }

        if (ParameterSetName == Series)
        {
            return builder.FromSeries(WholeNumber(Start ?? 0, nameof(Start)), WholeNumber(Step ?? 1, nameof(Step)));
        }

        return builder.FromLanes(0);
    }
}
