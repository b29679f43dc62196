namespace ArmVec.PowerShell;

[Cmdlet(VerbsCommon.New, "ArmPointer")]
[OutputType(typeof(ArmPointer))]
public sealed class NewArmPointerCommand : ArmCmdlet
{
    // Any array type here would let PowerShell pass a copy.
    [Parameter(Mandatory = true, Position = 0)]
    [AllowEmptyCollection]
    public PSObject? Array { get; set; }

    [Parameter(Position = 1)]
    public long Offset { get; set; }

    private protected override void Process()
    {
        object? target = Unwrap.Base(Array);
        var pointer = target switch
        {
            Array array => new ArmPointer(array, Offset),
            ArmInput input => ArmPointer.Into(input, Offset),
            IDictionary table when Offset == 0 => CallArguments.PointerTo(table),
            IDictionary => throw Refusal.InvalidValue("A pointer to a struct has no offset. Leave out -Offset."),
            _ => throw Refusal.InvalidValue(
                "A pointer needs a typed array, such as [int16[]] (1, 2), an input or a struct, "
                    + $"not {Phrases.Describe(target)}."
            ),
        };
        WriteObject(pointer);
    }
}
