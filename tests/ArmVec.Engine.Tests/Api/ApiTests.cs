using System.Reflection;
using System.Xml.Linq;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

/// <summary>
/// What a C# caller meets and a cmdlet does not. The jobs themselves run as the examples of docs/csharp.md.
/// </summary>
public sealed class ApiTests : IDisposable
{
    private static readonly ArmProgram Narrow = ArmProgram.Parse("sqxtn v0.4h, v1.4s");

    private readonly Scratch scratch = new();

    public static TheoryData<string> LongJobs =>
        ["assemble", "batch", "report", "compare", "rows", "lanes", "read", "check"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(LongJobs))]
    public void Long_work_reports_progress_and_stops_when_it_is_cancelled(string job)
    {
        using var source = new CancellationTokenSource();
        var progress = new Watcher(source.Cancel);
        Assert.Throws<OperationCanceledException>(() => Do(job, progress, source.Token));
        Assert.InRange(Assert.Single(progress.Shares), -1, 1);
        Assert.False(File.Exists(scratch["out.bin"]));

        var unused = new Watcher(() => { });
        Assert.Throws<OperationCanceledException>(() => Do(job, unused, source.Token));
        Assert.Empty(unused.Shares);
    }

    [Fact]
    public void Try_forms_say_no_where_the_others_throw()
    {
        Assert.False(Instruction.TryParse("abs d0, d1; abs d0, d1", out _));
        Assert.False(Instruction.TryParse("abs d0, x1", out _));
        Assert.True(Instruction.TryParse("ABS d0, d1 // remark", out var instruction));
        Assert.Equal(0x5ee0b820u, instruction.Encoding);
        Assert.False(Instruction.TryDecode(0x64a2e420, out _, out var notCovered));
        Assert.Equal(ErrorId.UnsupportedInstruction, notCovered.Id);
        Assert.False(ArmProgram.TryParse("sqxtm b0, h1", out _, out var typo));
        Assert.Equal(ErrorId.InvalidAssembly, typo.Id);
        Assert.False(FormCatalogue.TryFind("fmmla", out _));
        Assert.False(RegisterName.TryParse("v32", out _));
        Assert.False(new SaturationReport().TryAdd(new RegisterBuilder(RegisterName.Parse("v0.4s")).FromLanes(1)));
    }

    [Fact]
    public void Messages_name_members_of_the_API()
    {
        Assert.Contains("RegisterValue.Of(\"v1\", 1, 2)", Refused(ErrorId.MissingRegister, () => Narrow.Run()).Message);
        Assert.Contains(
            "AssemblyOptions.SkipUnsupported",
            Refused(ErrorId.UnsupportedInstruction, () => ArmProgram.Parse("fmmla z0.s, z1.s, z2.s")).Message
        );
        Assert.Contains(
            "AssemblyOptions.Definitions[\"N\"]",
            Refused(ErrorId.InvalidAssembly, () => ArmProgram.Parse("shl d0, d0, #N")).Message
        );
        Assert.Contains(
            "BatchData.FromArray",
            Refused(ErrorId.InvalidValue, () => Narrow.RunBatch([], [RegisterValue.Of("v1", 1)])).Message
        );
    }

    [Fact]
    public void An_assembler_goes_on_after_an_error_and_gives_its_line()
    {
        var seen = new List<string>();
        var assembler = new Assembler(
            instruction => seen.Add(instruction.Text),
            (error, line) => seen.Add($"{error.Id} {line}")
        );
        assembler.AddText(".equ N, 3\nshl d0, d0, #64");
        assembler.AddText("shl d0, d0, #N /* never closed");
        assembler.Finish();
        Assert.Equal(["InvalidAssembly 2", "shl d0, d0, #3", "InvalidAssembly 3"], seen);
    }

    [Fact]
    public void A_writer_that_refused_a_row_leaves_the_old_file()
    {
        string path = scratch.Write("table.csv", "old");
        var rows = Tables.Generate("abs d0, d1", count: 2);
        rows[1].After = "nonsense";
        using (var writer = new TestVectorWriter(path))
        {
            writer.Write(rows[0]);
            Assert.Contains("Row 2, column After", Refused(ErrorId.InvalidTable, () => writer.Write(rows[1])).Message);
            Refused(ErrorId.InvalidTable, writer.Commit);
        }

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Folder))));
    }

    [Fact]
    public void A_row_that_could_not_be_read_fails_the_check_of_the_others()
    {
        string path = Tables.Write(scratch["table.csv"], Tables.Generate("abs d0, d1", count: 2));
        File.AppendAllText(path, "damaged\n");
        Refused(ErrorId.InvalidTable, () => _ = new TestVectorReader().Read(path).ToList());

        var lenient = new TestVectorReader { Refuse = (_, _) => { } };
        var check = Tables.Check(lenient.Read(path).Select(row => row.Vector));
        Assert.Equal((3, 1), (check.Total, check.Failed));
    }

    [Fact]
    public void Every_public_method_documents_its_parameters()
    {
        var engine = typeof(ArmProgram).Assembly;
        var members = XDocument.Load(Path.ChangeExtension(engine.Location, ".xml")).Descendants("member").ToList();
        var faults = new List<string>();
        foreach (var type in engine.GetExportedTypes())
        {
            var own = type.GetMembers(
                BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly
            );
            var methods = own.OfType<MethodBase>().Where(method => method is ConstructorInfo || !method.IsSpecialName);
            foreach (var method in methods.Where(method => method.Name != nameof(Equals)))
            {
                string name = $"M:{type.FullName}.{method.Name.Replace(".ctor", "#ctor")}";
                string[] owners = [name, .. type.GetInterfaces().Select(face => $"M:{face.FullName}.{method.Name}")];
                var pages = members.Where(member =>
                    Array.Exists(owners, owner =>
                        member.Attribute("name")!.Value.StartsWith(owner, StringComparison.Ordinal)
                    )
                );
                var described = pages.Elements("param").Select(parameter => parameter.Attribute("name")!.Value);
                var lacking = method.GetParameters().Select(parameter => parameter.Name).Except(described);
                faults.AddRange(lacking.Select(parameter => $"{name}: {parameter}"));
            }
        }

        Sources.AssertNone(faults);
    }

    private static TestVectorGenerator RandomRows()
    {
        var generator = new TestVectorGenerator(new() { Strategy = TestStrategy.Random });
        generator.Add(Narrow);
        return generator;
    }

    private void Do(string job, IProgress<double> progress, CancellationToken token)
    {
        BatchData[] data = [BatchData.FromArray("v1", new int[1 << 20])];
        string Source() => scratch.Write("long.s", string.Concat(Enumerable.Repeat("abs d0, d1\n", 5000)));
        string Table() => Tables.Write(scratch["long.csv"], RandomRows().Rows(0, 1000, null, CancellationToken.None));

        Dictionary<string, Action> jobs = new()
        {
            ["assemble"] = () => ArmProgram.Assemble(assembler => assembler.AddFile(Source(), progress, token)),
            ["batch"] = () =>
                Narrow.RunBatch(data, null, new() { OutFile = scratch["out.bin"], MaxThreads = 1 }, progress, token),
            ["report"] = () => new SaturationReport().AddBatch(Narrow.RunBatch(data), progress, token),
            ["compare"] = () => Narrow.CompareWith(Narrow, null, new() { MaxThreads = 1 }, progress, token),
            ["rows"] = () => _ = RandomRows().Rows(0, 1000, progress, token).Count(),
            ["lanes"] = () => _ = RandomRows().Lanes(0, 1000, progress, token).Count(),
            ["read"] = () => _ = new TestVectorReader().Read(Table(), progress, token).Count(),
            ["check"] = () => new TestVectorChecker().CheckFile(Table(), progress, token),
        };
        jobs[job]();
    }

    private sealed class Watcher(Action onReport) : IProgress<double>
    {
        public List<double> Shares { get; } = [];

        public void Report(double value)
        {
            Shares.Add(value);
            onReport();
        }
    }
}
