namespace ArmVec.PowerShell;

/// <summary>A lane in which two registers or lists differ. A list that has ended gives null.</summary>
public sealed record LaneDifference(int Lane, object? Reference, object? Difference);

[Cmdlet(VerbsData.Compare, "ArmRegister")]
[OutputType(typeof(LaneDifference))]
public sealed class CompareArmRegisterCommand : ArmCmdlet
{
    private readonly List<object?> pipedLanes = [];

    [Parameter(Mandatory = true, Position = 0)]
    public object? Reference { get; set; }

    [Parameter(Mandatory = true, Position = 1, ValueFromPipeline = true)]
    public object? Difference { get; set; }

    private protected override void Process()
    {
        object? item = Unwrap.Base(Difference);
        if (!MyInvocation.ExpectingInput)
        {
            Compare(Unwrap.Items(item));
        }
        else if (RegisterArgument.AsRegister(item) is not null || Unwrap.IsList(item))
        {
            Attempt(() => Compare(Unwrap.Items(item)), item);
        }
        else
        {
            pipedLanes.Add(item);
        }
    }

    private protected override void End()
    {
        if (pipedLanes.Count > 0)
        {
            Compare([.. pipedLanes]);
        }
    }

    private static Register? AsRegister(object?[] items) =>
        items is [var only] ? RegisterArgument.AsRegister(only) : null;

    /// <summary>A list is read as lanes of the register that it is compared with, so -1 and 255 are the same byte.</summary>
    private Register Like(Register model, object?[] lanes)
    {
        var value = new RegisterValue(model.View, lanes);
        WarnOfLiterals(value, model.View.LaneBits, keyed: false);
        return value.Build(model.View, model.VectorLength) is var built && value.Lanes.Count == 0
            ? new(built)
            : new(new(model.View, built.Bits, model.Content.IsSigned));
    }

    private static Int128? Number(object?[] lanes, int lane, string side) =>
        lane >= lanes.Length ? null
        : lanes[lane] is bool flag ? (flag ? 1 : 0)
        : LaneValue.TryRead(lanes[lane], out var number) && number >= long.MinValue && number <= ulong.MaxValue ? number
        : throw ArmVecException.InvalidValue(
            $"Lane {lane} of -{side} cannot be {Unwrap.Describe(lanes[lane])}. Give one register, or a list of whole numbers."
        );

    private void Compare(object?[] difference)
    {
        object?[] reference = Unwrap.Items(Reference);
        var (first, second) = (AsRegister(reference), AsRegister(difference));
        if (first is null && second is null)
        {
            Write(Math.Max(reference.Length, difference.Length), lane =>
                (Number(reference, lane, nameof(Reference)), Number(difference, lane, nameof(Difference)))
            );
            return;
        }

        bool bothAreRegisters = first is not null && second is not null;
        first ??= Like(second!, reference);
        second ??= Like(first, difference);
        if (first.Content.Bits.Length != second.Content.Bits.Length || first.VectorLength != second.VectorLength)
        {
            throw new ArmVecException(
                ErrorId.VectorLengthMismatch,
                $"{first.View} ({first.VectorLength} bits) and {second.View} ({second.VectorLength} bits) differ in kind or length, so their lanes cannot be paired."
            );
        }

        // Both are read as the reference is, and over the whole register. Predicates that differ only between their lanes are read bit by bit.
        var view = first.View with { Lanes = first.View.Kind == RegisterKind.Nzcv ? 1 : 0 };
        RegisterContent expected = new(view, first.Content.Bits, first.Content.IsSigned),
            actual = new(view, second.Content.Bits, first.Content.IsSigned);
        if (bothAreRegisters && expected.DiffersOnlyBetweenLanes(actual))
        {
            (expected, actual) = (expected.As(view.WholeIn(1)), actual.As(view.WholeIn(1)));
        }

        Write(expected.LaneCount, lane => (expected.Number(lane), actual.Number(lane)));
    }

    private void Write(int lanes, Func<int, (Int128? Reference, Int128? Difference)> read)
    {
        foreach (var (lane, (expected, actual)) in Enumerable.Range(0, lanes).Select(read).Index().ToList())
        {
            if (expected != actual)
            {
                WriteObject(
                    new LaneDifference(
                        lane,
                        expected is { } a ? LaneBits.Box(a) : null,
                        actual is { } b ? LaneBits.Box(b) : null
                    )
                );
            }
        }
    }
}
