using System.Text.RegularExpressions;
using ArmVec.Execution;
using ArmVec.Files;
using ArmVec.Linking;

namespace ArmVec;

/// <summary>Reads each of a library's files into modules, in the way that its kind needs.</summary>
internal sealed partial class LibraryReader(
    AssemblyOptions options,
    IProgress<double>? progress,
    CancellationToken cancellationToken
)
{
    private readonly Progress? report = Cancellable.Of(progress, cancellationToken);

    /// <summary>What it has read so far depends on nothing but the files or the text, and gave no warning.</summary>
    public bool IsRepeatable { get; private set; } = options is { Definitions: null, Undefined: null, Variables: null };

    private Compiler Compiler => field ??= new(options.Compiler ?? new(), report);

    public List<ObjectModule> ReadFile(string path)
    {
        report?.Invoke(-1);
        var member = File.Exists(path) ? Match.Empty : Member().Match(path);
        string file = member.Success ? member.Groups["library"].Value : path;
        var modules = ObjectFiles.TryRead(file) ?? [ReadSource(file)];
        if (member.Success)
        {
            Choose(modules, Path.GetFileName(file), member.Groups["member"].Value);
        }

        if (modules.Find(read => read.LacksItsLines) is { } module)
        {
            IsRepeatable = false;
            options.Warn?.Invoke(
                $"The debug information of {module.Name} does not give its own lines, so locations may be offsets or "
                    + "lines of a header. Build it with -g, and without -gsplit-dwarf or -gz=zstd."
            );
        }

        return modules;
    }

    public ObjectModule ReadText(string text)
    {
        var module = Assemble(null, assembler => assembler.AddText(text));
        module.ReadSource = () => text.Split('\n');
        return module;
    }

    [GeneratedRegex(@"^(?<library>.+)\((?<member>[^()]+)\)$")]
    private static partial Regex Member();

    private static void Choose(List<ObjectModule> modules, string library, string name)
    {
        var members = modules.FindAll(module => module.Name == $"{library}({name})");
        if (members is [])
        {
            throw ArmVecException.InvalidValue(
                $"{library} has no member {Prose.Quote(name)}. 'ar t' lists those that it has."
            );
        }

        members.ForEach(member => member.IsChosen = true);
    }

    /// <summary>It is only to explain an error, so a file that has gone since has no lines.</summary>
    private static List<string> LinesOf(string path)
    {
        var lines = new List<string>();
        using var reader = File.Exists(path) ? TextFile.Open(path) : StreamReader.Null;
        while (reader.ReadLine() is { } line)
        {
            lines.Add(line);
        }

        return lines;
    }

    private ObjectModule ReadSource(string path)
    {
        IsRepeatable &= !CompiledSource.IsSource(path);
        var module = CompiledSource.IsSource(path)
            ? new CompiledSource(path, Compiler, options).Compile()
            : AssembleFile(path);
        string whole = Path.GetFullPath(path);
        module.ReadSource = () => LinesOf(whole);
        return module;
    }

    private ObjectModule AssembleFile(string path)
    {
        string name = Path.GetFileName(path);
        try
        {
            return Assemble(name, assembler => assembler.AddFile(path, progress, cancellationToken));
        }
        catch (ArmVecException error) when (!error.NamesFile)
        {
            throw error.At(name);
        }
    }

    private ObjectModule Assemble(string? file, Action<Assembler> addSource)
    {
        var source = new SourceModule(file);
        var assembler = new Assembler(source.Add, source, options with { SkipUnsupported = false });
        addSource(assembler);
        assembler.Close();
        IsRepeatable &= assembler.IsSelfContained;
        return source.Finish();
    }
}
