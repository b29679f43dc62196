using static ArmVec.Tests.Sources;

namespace ArmVec.Tests;

/// <summary>The dependencies that docs/architecture.md allows.</summary>
public class LayerTests
{
    // The engine's folders from the bottom up. The files in its root are below them all.
    private static readonly string[] Layers =
    [
        "Files",
        "Registers",
        "InstructionSet",
        "Assembly",
        "Linking",
        "Semantics",
        "Samples",
        "Execution",
        "Emulation",
        "Symbolic",
        "Analysis",
        "CFrontEnd",
        "Source",
        "TestVectors",
        "Api",
    ];
    private static readonly string[] MayReadInternals = ["Views", "Report", "Completion"];
    private static readonly Lazy<List<(string From, string To, string Place)>> Links = new(FindLinks);

    [Fact]
    public void No_layer_uses_one_above_it()
    {
        var upward = Links.Value.Where(link => LayerOf(link.To) > LayerOf(link.From));
        AssertNone(upward.Select(link => $"{link.Place} uses {link.To}"));
    }

    [Fact]
    public void The_files_of_Execution_have_no_cycle() =>
        AssertNoCycle(
            Links.Value.Where(link => FolderOf(link.From) == "Execution" && FolderOf(link.To) == "Execution")
        );

    [Fact]
    public void No_folder_uses_one_that_leads_back_to_it() =>
        AssertNoCycle(
            Links.Value.Select(link => (Path.GetDirectoryName(link.From)!, Path.GetDirectoryName(link.To)!, link.Place))
        );

    [Fact]
    public void Each_test_is_in_the_folder_of_its_layer()
    {
        string[] allowed = [.. Layers, "Structure", "Support"];
        var paths = Parse("tests/ArmVec.Engine.Tests").Select(tree => tree.FilePath);
        AssertNone(paths.Where(path => !allowed.Contains(FolderOf(path))));
    }

    [Fact]
    public void No_project_has_a_global_using_of_a_layer()
    {
        string[] folders = ["src", "tests", "benchmarks"];
        var projects = folders.SelectMany(folder =>
            Directory.GetFiles(Path.Combine(Root, folder), "*.csproj", SearchOption.AllDirectories)
        );
        Assert.All(projects.Append(Path.Combine(Root, "Directory.Build.props")), file =>
            Assert.DoesNotContain("<Using Include=\"ArmVec", File.ReadAllText(file))
        );
        Assert.All(folders.SelectMany(Parse), tree =>
            Assert.DoesNotMatch("(?m)^global using (static )?ArmVec", tree.ToString())
        );
    }

    [Fact]
    public void The_cmdlets_compile_against_the_public_API_alone()
    {
        var errors = Errors(CompileModuleAs("Stranger"))
            .ToLookup(error => MayReadInternals.Contains(FolderOf(error.Location.SourceTree!.FilePath)));
        Assert.NotEmpty(errors[true]);
        AssertNone(errors[false].Select(error => error.ToString()));
    }

    [Fact]
    public void The_cmdlets_go_to_the_views_only_for_what_they_show()
    {
        string[] doors =
        [
            "Views/CmdletVocabulary.cs",
            "Views/Phrases.cs",
            "Views/Examples.cs",
            "Views/LengthMark.cs",
            "Views/Assertions/FailureText.cs",
            "Views/Assertions/LaneFailure.cs",
            "Views/InstructionDrawing.cs",
            "Report/ReportItems.cs",
            "Completion/Completers.cs",
            "Completion/FunctionNameCompleter.cs",
        ];
        var fromCmdlets = References(Module)
            .Where(reference => !MayReadInternals.Contains(FolderOf(reference.Use.SyntaxTree.FilePath)));
        var reached = fromCmdlets
            .SelectMany(reference => reference.DeclaredIn)
            .Where(file => MayReadInternals.Contains(FolderOf(file)));
        Assert.Equal(doors.Order(), reached.Distinct().Order());
    }

    private static void AssertNoCycle(IEnumerable<(string From, string To, string Place)> links)
    {
        var edges = links.Where(link => link.From != link.To).DistinctBy(link => (link.From, link.To)).ToList();
        Assert.NotEmpty(edges);

        // A link is on no cycle if nothing leads to its start or on from its end.
        int removed;
        do
        {
            var starts = edges.Select(edge => edge.From).ToHashSet();
            var ends = edges.Select(edge => edge.To).ToHashSet();
            removed = edges.RemoveAll(edge => !ends.Contains(edge.From) || !starts.Contains(edge.To));
        } while (removed > 0);

        AssertNone(edges.Select(edge => $"{edge.Place} uses {edge.To}"));
    }

    private static string FolderOf(string path) => path.Contains('/') ? path.Split('/')[0] : "";

    private static int LayerOf(string path)
    {
        string folder = FolderOf(path);
        Assert.True(folder.Length == 0 || Layers.Contains(folder), $"{folder} is not among the layers.");
        return Array.IndexOf(Layers, folder);
    }

    /// <summary>A partial type counts as being in the lowest of its files.</summary>
    private static List<(string, string, string)> FindLinks() =>
        [
            .. References(Engine)
                .Select(reference =>
                    (reference.Use.SyntaxTree.FilePath, reference.DeclaredIn.MinBy(LayerOf)!, Place(reference.Use))
                ),
        ];
}
