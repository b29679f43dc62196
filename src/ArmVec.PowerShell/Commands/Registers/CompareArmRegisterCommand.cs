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
        else if (RegisterObject.From(item) is not null || Unwrap.IsList(item))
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

    private void Compare(object?[] difference)
    {
        foreach (var lane in UnequalLanes(Unwrap.Items(Reference), difference))
        {
            WriteObject(new LaneDifference(lane.Lane, lane.Reference, lane.Difference));
        }
    }

    private IReadOnlyList<UnequalLane> UnequalLanes(object?[] reference, object?[] difference) =>
        (RegisterObject.Lone(reference), RegisterObject.Lone(difference)) switch
        {
            ({ } first, { } second) => RegisterComparer.Compare(first, second),
            ({ } first, null) => RegisterComparer.Compare(first, LanesFor(first, difference)),
            (null, { } second) => RegisterComparer.Compare(LanesFor(second, reference), second),
            (null, null) => RegisterComparer.Compare(reference, difference),
        };

    private object?[] LanesFor(Register register, object?[] lanes)
    {
        WarnOfLiterals(register.ToValue().Name, lanes, keyed: false, register.ElementType.IsFloat());
        return lanes;
    }
}
