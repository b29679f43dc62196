namespace ArmVec.PowerShell;

[Cmdlet(VerbsData.Import, "ArmTestVector")]
[OutputType(typeof(TestVector))]
public sealed class ImportArmTestVectorCommand : TableFileCmdlet
{
    private readonly ParsedRow parsed = new();
    private readonly List<(long Row, ArmVecException Error)> unreadable = [];

    private protected override void Process()
    {
        if (InputObject is not null)
        {
            Attempt(
                () =>
                    PathArgument
                        .Existing(
                            this,
                            null,
                            [(InputObject.BaseObject as FileInfo)?.FullName ?? InputObject.ToString()]
                        )
                        .ToList()
                        .ForEach(ReadFile),
                InputObject
            );
        }
    }

    private protected override void TakeRow(TableReader reader)
    {
        parsed.Parse(reader.Cells());
        var vector = parsed.ToVector();
        vector.UnreadableSiblings = unreadable;
        var row = PSObject.AsPSObject(vector);
        foreach (var (name, value) in reader.Extras)
        {
            // Two columns may have one name, and PowerShell reserves a few.
            string unique =
                name.Length == 0
                || name.StartsWith("ps", StringComparison.OrdinalIgnoreCase) && row.Members[name] is not null
                    ? $"{name}_"
                    : name;
            for (int copy = 2; row.Members[unique] is not null; copy++)
            {
                unique = $"{name}{copy}";
            }

            row.Properties.Add(new PSNoteProperty(unique, value));
        }

        WriteObject(row);
    }

    private protected override void Refuse(long row, ArmVecException reason, object? target)
    {
        if (unreadable.Count < Limits.ListedMismatches)
        {
            unreadable.Add((row, reason));
        }

        Fail(reason, target);
    }
}
