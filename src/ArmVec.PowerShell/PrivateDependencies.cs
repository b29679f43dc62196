using System.Reflection;
using System.Runtime.Loader;

namespace ArmVec.PowerShell;

/// <summary>Loads the CSV library where another module's copy of it cannot clash, and only when a table is first read.</summary>
internal sealed class PrivateDependencies() : AssemblyLoadContext("ArmVec")
{
    private static readonly Lazy<CsvOpener> Opener = new(() =>
        new PrivateDependencies()
            .LoadFromAssemblyName(new("ArmVec.Csv"))
            .GetType("ArmVec.Csv.SylvanRecords", throwOnError: true)!
            .GetMethod("Open")!
            .CreateDelegate<CsvOpener>()
    );

    public static CsvOpener OpenCsv => Opener.Value;

    protected override System.Reflection.Assembly? Load(AssemblyName assemblyName)
    {
        var engine = typeof(Register).Assembly;
        string path = Path.Combine(
            Path.GetDirectoryName(typeof(PrivateDependencies).Assembly.Location)!,
            "Dependencies",
            $"{assemblyName.Name}.dll"
        );
        return assemblyName.Name == engine.GetName().Name ? engine
            : File.Exists(path) ? LoadFromAssemblyPath(path)
            : null;
    }
}
