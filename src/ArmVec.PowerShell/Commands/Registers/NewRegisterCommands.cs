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
    private readonly List<object?> lanes = [];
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

    private protected override void Process()
    {
        if (MyInvocation.ExpectingInput || MyInvocation.BoundParameters.ContainsKey(nameof(Value)))
        {
            TakeLanes(Value);
        }
    }

    private protected override void End()
    {
        bool given = MyInvocation.ExpectingInput || MyInvocation.BoundParameters.ContainsKey(nameof(Value));
        var name = new RegisterName(kind, RegisterName.Unnamed);
        if (Unwrap.Base(Name) is string text && text.TrimStart() is [var first, ..] && char.IsLetter(first))
        {
            name = RegisterName.Parse(text);
        }
        else if (Name is not null)
        {
            given =
                given || ParameterSetName != nameof(Value)
                    ? throw ArmVecException.InvalidValue(
                        "The first argument is no register name. Separate lanes with commas, as in New-ZRegister z1.h 1, 2, 3."
                    )
                    : true;
            TakeLanes(Name);
        }

        var (view, signed) = Arrange(name);
        var value = Hex is not null
            ? Whole(view)
            : new RegisterValue(view, given ? [.. lanes] : Generate(view)) { Signed = signed };
        int length = InputBinder.ChooseLength([], [value], CheckedLength(VectorLength));
        length = VectorLength ?? Math.Max(length, value.SmallestLength(view));
        if (kind == RegisterKind.V && length != VectorLengths.Smallest)
        {
            throw ArmVecException.InvalidValue(
                $"A V register has 128 bits (32 hex digits), not {length}. New-ZRegister makes longer ones."
            );
        }

        var register = value.Build(view, length);
        WarnOfLiterals(
            ParameterSetName == Series ? new(view, [Unwrap.Base(Start), Unwrap.Base(Step)]) : value,
            view.LaneBits,
            keyed: false
        );
        WriteObject(new Register(new(view, register.Bits, signed ?? register.IsSigned)));
    }

    private void TakeLanes(object? value)
    {
        arrayType ??=
            kind == RegisterKind.P ? null : ElementTypes.FromClrType(Unwrap.Base(value)?.GetType().GetElementType());
        lanes.AddRange(Unwrap.Items(value));
    }

    private RegisterValue Whole(RegisterName view) =>
        new(
            view,
            new RegisterContent(
                view with
                {
                    Kind = kind == RegisterKind.V ? RegisterKind.Z : kind,
                },
                WholeRegister.Read(view, Hex!.ToString()),
                signed: true
            )
        );

    private (RegisterName View, bool? Signed) Arrange(RegisterName name)
    {
        if (name.Kind != kind)
        {
            throw ArmVecException.InvalidValue(
                $"{name} is not a {kind} register. Use {(name.Kind <= RegisterKind.P ? $"New-{name.Kind}Register" : $"a hashtable, as in @{{ {name} = 1 }}")}."
            );
        }

        (int laneBytes, bool? signed) = (name.LaneBytes, null);
        if (ElementType is not null && !ElementTypes.TryParse(ElementType, out laneBytes, out signed))
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Quote(ElementType)} is not an element type. Use {string.Join(", ", Enum.GetNames<ElementType>())}, or a size: B, H, S or D."
            );
        }

        if (name.LaneBytes != 0 && name.LaneBytes != laneBytes)
        {
            throw ArmVecException.InvalidValue(
                $"{name} has {name.LaneBytes * 8}-bit lanes, but -ElementType {ElementType} has {laneBytes * 8}-bit ones. Make them agree, or give only one."
            );
        }

        (laneBytes, signed) =
            laneBytes == 0 && arrayType is { } type ? (type.Bytes(), type.IsSigned()) : (laneBytes, signed);
        bool needsSize =
            kind != RegisterKind.P
            && (ParameterSetName == Series || (lanes.Count > 0 && !new RegisterValue(name, [.. lanes]).IsSizeless));
        return laneBytes == 0 && needsSize
            ? throw ArmVecException.InvalidValue(
                $"Nothing says how large the lanes are. Put the size in the name, as in {(kind == RegisterKind.Z ? "z1.h" : "v1.8h")}, or give -ElementType."
            )
            : (name with { LaneBytes = Math.Max(1, laneBytes) }, signed);
    }

    private object?[] Generate(RegisterName view)
    {
        var count = Enumerable.Range(0, view.LaneCount(CheckedLength(VectorLength) ?? VectorLengths.Smallest));
        if (Random)
        {
            var random = SeededRandom.For(Seed ?? System.Random.Shared.NextInt64(), 0);
            return [.. count.Select(_ => (object)LaneBits.Number(random.Next(), view.LaneBits, view.LaneBits > 1))];
        }

        BigInteger Number(object value, string parameter) =>
            LaneValue.TryRead(Unwrap.Base(value), out var number)
                ? number
                : throw ArmVecException.InvalidValue(
                    $"-{parameter} must be a whole number, not {Unwrap.Describe(Unwrap.Base(value))}."
                );
        return ParameterSetName == Series
            ?
            [
                .. count.Select(lane =>
                    (object)(Number(Start ?? 0, nameof(Start)) + (lane * Number(Step ?? 1, nameof(Step))))
                ),
            ]
            : [0];
    }
}
