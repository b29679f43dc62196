using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ArmVec.Tests;

/// <summary>The repository's own C#, parsed and compiled so that tests can hold it to its rules.</summary>
internal static class Sources
{
    private const string CommonUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Globalization;
        global using System.IO;
        global using System.Linq;
        global using System.Numerics;
        global using System.Text;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using static System.FormattableString;
        """;
    private const string ModuleUsings = "global using System.Collections; global using System.Management.Automation;";

    // The source generator that gives a regular expression its body does not run here.
    private const string MissingPartialBody = "CS8795";

    private static readonly Lazy<CSharpCompilation> EngineCompilation = new(() =>
        Checked(Compile("ArmVec.Engine", "src/ArmVec.Engine", ""))
    );
    private static readonly Lazy<CSharpCompilation> ModuleCompilation = new(() =>
        Checked(CompileModuleAs("ArmVec.PowerShell"))
    );

    public static string Root { get; } = FindRoot();

    public static CSharpCompilation Engine => EngineCompilation.Value;

    public static CSharpCompilation Module => ModuleCompilation.Value;

    /// <summary>The files under a folder, each with its path from there.</summary>
    public static IEnumerable<SyntaxTree> Parse(string folder)
    {
        string start = Path.Combine(Root, folder);
        foreach (string file in Directory.EnumerateFiles(start, "*.cs", SearchOption.AllDirectories).Order())
        {
            string path = Path.GetRelativePath(start, file).Replace('\\', '/');
            yield return CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: path);
        }
    }

    /// <summary>Under any name but its own, the module cannot see the engine's internals.</summary>
    public static CSharpCompilation CompileModuleAs(string name) =>
        Compile(name, "src/ArmVec.PowerShell", ModuleUsings);

    public static IEnumerable<Diagnostic> Errors(CSharpCompilation compilation) =>
        compilation
            .GetDiagnostics()
            .Where(finding => finding.Severity == DiagnosticSeverity.Error && finding.Id != MissingPartialBody);

    /// <summary>Each name in the sources, with the files that declare what it stands for.</summary>
    public static IEnumerable<(SyntaxNode Use, string[] DeclaredIn)> References(CSharpCompilation compilation)
    {
        foreach (var tree in compilation.SyntaxTrees)
        {
            var model = compilation.GetSemanticModel(tree);
            var uses = tree.GetRoot()
                .DescendantNodes()
                .Where(node => node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax);
            foreach (var use in uses)
            {
                if (
                    model.GetSymbolInfo(use).Symbol
                    is { DeclaringSyntaxReferences.Length: > 0 } symbol
                        and not INamespaceSymbol
                )
                {
                    yield return (
                        use,
                        [.. symbol.DeclaringSyntaxReferences.Select(declaration => declaration.SyntaxTree.FilePath)]
                    );
                }
            }
        }
    }

    public static string Place(SyntaxNode node) =>
        $"{node.SyntaxTree.FilePath}:{node.GetLocation().GetLineSpan().StartLinePosition.Line + 1}";

    /// <summary>Unlike Assert.Empty, this shows every fault in full.</summary>
    public static void AssertNone(IEnumerable<string> faults)
    {
        string listed = string.Join('\n', faults.Distinct());
        Assert.True(listed.Length == 0, listed);
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "ArmVec.slnx")))
        {
            folder = folder.Parent!;
        }

        return folder.FullName;
    }

    private static CSharpCompilation Compile(string name, string folder, string usings)
    {
        string[] loadable = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator);
        string[] leftOut = [name, typeof(Sources).Assembly.GetName().Name!];
        var files = loadable.Where(path => !leftOut.Contains(Path.GetFileNameWithoutExtension(path)));
        var references = files.Select(path => MetadataReference.CreateFromFile(path));
        var trees = Parse(folder).Append(CSharpSyntaxTree.ParseText(CommonUsings + usings));
        return CSharpCompilation.Create(
            name,
            trees,
            references,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
    }

    /// <summary>A name that did not bind would escape every rule.</summary>
    private static CSharpCompilation Checked(CSharpCompilation compilation)
    {
        AssertNone(Errors(compilation).Select(error => error.ToString()));
        return compilation;
    }
}
