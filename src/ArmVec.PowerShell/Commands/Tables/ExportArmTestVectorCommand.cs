namespace ArmVec.PowerShell;

/// <summary>A bad row ends the call, since a table with a row missing would pass for a whole one.</summary>
[Cmdlet(VerbsData.Export, "ArmTestVector", SupportsShouldProcess = true)]
[OutputType(typeof(FileInfo))]
public sealed class ExportArmTestVectorCommand : OutputFileCmdlet, IDisposable
{
    private const int RowsPerReport = 1024;

    private readonly OwnRows ownRows = new();
    private TestVectorWriter? writer;

    [Parameter]
    public TableFormat? Format { get; set; }

    /// <summary>PowerShell calls this however the pipeline ends, which removes an unfinished file.</summary>
    public void Dispose() => writer?.Dispose();

    private protected override void Begin()
    {
        base.Begin();
        writer = Target is null ? null : new(Target, Format, overwrite: !NoClobber);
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
        if (writer is not null)
        {
            writer.Commit();
            PassFileThru();
        }
    }

    private void Write(TestVectorWriter target, PSObject item)
    {
        if (ownRows.Take(item, out var extras) is { } own)
        {
            target.Write(own, extras);
        }
        else if (!RowArgument.IsEmpty(item))
        {
            target.WriteCells(RowArgument.Cells(item));
        }

        if (target.Rows % RowsPerReport == 0)
        {
            Progress.Report(-1);
        }
    }
}
