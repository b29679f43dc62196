namespace ArmVec.PowerShell;

[Cmdlet(VerbsData.Import, "ArmTestVector")]
[OutputType(typeof(TestVector))]
public sealed class ImportArmTestVectorCommand : TableFileCmdlet
{
    private TestVectorReader reader = null!;
    private string? file;

    private protected override void Begin()
    {
        reader = new() { Refuse = (error, row) => Fail(error, row ?? (object?)file), Warn = Warn };
        base.Begin();
    }

    private protected override void Process()
    {
        if (InputObject is not null)
        {
            string path = (InputObject.BaseObject as FileInfo)?.FullName ?? InputObject.ToString();
            Attempt(() => ReadFiles(null, [path]), InputObject);
        }
    }

    private protected override void ReadFile(string path)
    {
        file = path;
        foreach (var imported in reader.Read(path, Progress))
        {
            var row = PSObject.AsPSObject(imported.Vector);
            foreach (var (name, value) in imported.Extras)
            {
                row.Properties.Add(new PSNoteProperty(UnusedName(row, name), value));
            }

            WriteObject(row);
        }
    }

    /// <summary>Two columns may have one name, and PowerShell reserves a few.</summary>
    private static string UnusedName(PSObject row, string name)
    {
        bool isReserved = name.StartsWith("ps", StringComparison.OrdinalIgnoreCase) && row.Members[name] is not null;
        string unused = isReserved || name.Length == 0 ? $"{name}_" : name;
        for (int copy = 2; row.Members[unused] is not null; copy++)
        {
            unused = $"{name}{copy}";
        }

        return unused;
    }
}
