namespace ArmVec.PowerShell;

/// <summary>A bad row ends the call, since a table with a row missing would pass for a whole one.</summary>
[Cmdlet(VerbsData.Export, "ArmTestVector", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportArmTestVectorCommand : OutputFileCmdlet, IDisposable
{
    private const int RowsPerReport = 1024;

    private readonly RowArgument rows = new();
    private readonly ParsedRow parsed = new();
    private TableWriter? writer;
    private bool ownRowsHaveExtras;
    private bool hasSeenOverrides;

    [Parameter]
    public TableFormat? Format { get; set; }

    /// <summary>PowerShell calls this however the pipeline ends, which removes an unfinished file.</summary>
    public void Dispose() => writer?.Dispose();

    private protected override void Begin()
    {
        base.Begin();
        writer = Target is null ? null : TableWriter.Create(Target, Format, overwrite: !NoClobber);
    }

    private protected override void Process()
    {
        if (writer is null || InputObject is null)
        {
            return;
        }

        if (InputObject.BaseObject is TestVector || !Unwrap.IsList(InputObject.BaseObject))
        {
            Write(writer, InputObject);
            return;
        }

        foreach (object item in ((IEnumerable)InputObject.BaseObject).OfType<object>())
        {
            Write(writer, PSObject.AsPSObject(item));
        }
    }

    private protected override void End()
    {
        if (writer is null)
        {
            return;
        }

        if (rows.Unreadable.SelectMany(file => file).FirstOrDefault().Error is { } lost)
        {
            throw new ArmVecException(
                ErrorId.InvalidTable,
                $"No file was written, because it would lack rows that could not be imported. {lost.Message}"
            );
        }

        writer.Commit();
        PassFileThru();
    }

    /// <summary>Looking takes as long as all the rest, so rows straight from the generator go by the first one.</summary>
    private bool IsOverridden(PSObject row, long number)
    {
        bool trusted =
            number > 1 && !hasSeenOverrides && NewArmTestVectorCommand.IsPiping(row.BaseObject, MyInvocation);
        bool overridden = !trusted && RowArgument.IsOverridden(row);
        hasSeenOverrides |= overridden;
        return overridden;
    }

    private void Write(TableWriter target, PSObject item)
    {
        if (RowArgument.IsEmpty(item))
        {
            return;
        }

        long number = target.Rows + 1;
        try
        {
            var row = item.BaseObject as TestVector;
            bool generated = row is { IsAsMade: true, UnreadableSiblings: null } && !IsOverridden(item, number);
            if (!generated)
            {
                parsed.Parse(rows.Cells(item));
                row = parsed.ToVector();
            }

            // Listing an object's properties costs more than all the rest, so for generated rows the first one decides, as in Export-Csv.
            var extras = !generated || number == 1 || ownRowsHaveExtras ? rows.Extras(item) : null;
            ownRowsHaveExtras |= extras?.Count > 0;
            target.Write(row!, extras ?? (IReadOnlyList<KeyValuePair<string, object?>>)[]);
        }
        catch (CellFault fault)
        {
            throw fault.In($"No file was written. {RowArgument.Place(number)}");
        }

        if (number % RowsPerReport == 0)
        {
            Report(-1);
        }
    }
}
