using System.Runtime.InteropServices;
using ArmVec.Assembly;

namespace ArmVec;

/// <summary>
/// Assembles a source of any length as it arrives. Symbols and comments carry from one piece to the next, and an error
/// does not stop it.
/// </summary>
public sealed class Assembler
{
    private const int LinesPerReport = 1024;

    private readonly SourceReader reader;
    private readonly AssemblyOptions options;
    private readonly Action<Statement> take;
    private readonly List<ForeignCode> skipped = [];
    private readonly WordEmitter? emitter;
    private long fileLines;

    /// <summary>Starts a source.</summary>
    /// <param name="emit">
    /// Gets each instruction, in order. From the first that names a label, that is at the end.
    /// </param>
    /// <param name="refuse">Gets each error, with its line, or 0 for a word that was added by itself.</param>
    /// <param name="options">How text is read; null for the defaults.</param>
    /// <exception cref="ArmVecException">A definition's key is no symbol name.</exception>
    public Assembler(Action<Instruction> emit, Action<ArmVecException, long> refuse, AssemblyOptions? options = null)
        : this(new WordEmitter(emit, refuse, options?.SkipUnsupported == true), options)
    {
        ArgumentNullException.ThrowIfNull(emit);
        ArgumentNullException.ThrowIfNull(refuse);
    }

    internal Assembler(Action<Statement> take, AssemblyOptions? options)
    {
        this.take = take;
        this.options = options ?? new();
        foreach (string name in this.options.Definitions?.Keys ?? [])
        {
            EnsureSymbolName(name);
        }

        reader = new(this.options.Definitions, keepsLayout: !this.options.SkipUnsupported);
    }

    private Assembler(WordEmitter emitter, AssemblyOptions? options)
        : this(emitter.Take, options) => this.emitter = emitter;

    /// <summary>Adds whole lines.</summary>
    /// <param name="text">Assembly, a compiler's or a disassembler's output, or a C <c>asm</c> statement.</param>
    public void AddText(string text)
    {
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            reader.ReadLine(line);
            Drain();
        }
    }

    /// <summary>Adds an instruction by its word.</summary>
    /// <param name="word">The word.</param>
    public void AddWord(uint word)
    {
        reader.Statements.Add(Statement.FromWord(word));
        Drain();
    }

    /// <summary>Adds a text file, in any usual encoding.</summary>
    /// <param name="path">The file.</param>
    /// <param name="progress">Gets -1 now and then, since the share that is done is not known.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="ArmVecException">The file is binary, or past the limit on size.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public void AddFile(string path, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        var report = Cancellable.Of(progress, cancellationToken);
        reader.ReadFile(path, () =>
        {
            Drain();
            fileLines++;
            if (fileLines % LinesPerReport == 0)
            {
                report?.Invoke(-1);
            }
        });
    }

    /// <summary>
    /// Ends the source. A comment or a condition that is still open is an error, and skipped lines get their warning.
    /// </summary>
    public void Finish()
    {
        Close();
        emitter?.Finish();
        WarnOfSkipped();
    }

    internal void Close()
    {
        reader.Finish();
        Drain();
    }

    internal void WarnOfSkipped()
    {
        if (skipped.Count > 0)
        {
            options.Warn?.Invoke(ForeignCode.Warning(skipped));
        }
    }

    private static void EnsureSymbolName(string name)
    {
        bool hasOnlyNameCharacters = name.All(character => character != '.' && Scanner.IsWordCharacter(character));
        if (name.Length == 0 || char.IsAsciiDigit(name[0]) || !hasOnlyNameCharacters)
        {
            throw ArmVecException.InvalidValue(
                $"{Vocabulary.Current.Definitions} has the key {Prose.Quote(name)}, which is no symbol name. "
                    + "Use letters, digits and underscores."
            );
        }
    }

    private void Drain()
    {
        try
        {
            foreach (ref readonly var statement in CollectionsMarshal.AsSpan(reader.Statements))
            {
                if (options.SkipUnsupported && statement.Foreign is { } foreign)
                {
                    skipped.Add(foreign);
                }

                take(statement);
            }
        }
        finally
        {
            reader.Statements.Clear();
        }
    }
}
