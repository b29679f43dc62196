using System.Reflection;
using System.Runtime.Loader;

namespace ArmVec.PowerShell;

/// <summary>
/// Loads the outside libraries where another module's copies cannot clash, and only when each is first needed.
/// </summary>
public sealed class PrivateDependencies : IModuleAssemblyInitializer
{
    private static readonly Lazy<PrivateContext> Context = new();

    public void OnImport()
    {
        // The module may be imported again and again, and into several runspaces.
        AssemblyLoadContext.Default.Resolving -= Resolve;
        AssemblyLoadContext.Default.Resolving += Resolve;
    }

    private static System.Reflection.Assembly? Resolve(AssemblyLoadContext requester, AssemblyName name) =>
        name.Name is "ArmVec.Csv" or "ArmVec.Elf" ? Context.Value.LoadFromAssemblyName(name) : null;

    private sealed class PrivateContext() : AssemblyLoadContext("ArmVec")
    {
        protected override System.Reflection.Assembly? Load(AssemblyName assemblyName)
        {
            string folder = Path.GetDirectoryName(typeof(PrivateContext).Assembly.Location)!;
            string path = Path.Combine(folder, "Dependencies", $"{assemblyName.Name}.dll");
            return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
        }
    }
}
