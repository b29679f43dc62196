using ArmVec.Assembly;
using ArmVec.CFrontEnd;
using ArmVec.Execution;
using ArmVec.Linking;
using ArmVec.Source;

namespace ArmVec;

/// <summary>
/// Assembles a source of any length as it arrives. Symbols, macros and comments carry from one piece to the next, and
/// an error does not stop it.
/// </summary>
public sealed class Assembler
{
    private const int StatementsPerReport = 1024;

    private readonly SourceReader reader;
    private readonly AssemblyOptions options;
    private readonly Action<Statement> take;
    private readonly RunningLayout? running;
    private readonly List<ForeignCode> firstSkipped = [];
    private readonly WordEmitter? emitter;
    private Section? codeSection;
    private SourcePlace? firstInOtherSection;
    private bool hasWarnedOfLayout;
    private long skipped;
    private long statements;
    private bool hasSource;
    private Progress? report;

    /// <summary>Starts a source.</summary>
    /// <param name="emit">
    /// Gets each instruction, in order. From the first that names a label, that is at the end.
    /// </param>
    /// <param name="refuse">
    /// Gets each error, with the line of the text or file that leads to it, or 0 for a word that was added by itself.
    /// </param>
    /// <param name="options">How text is read; null for the defaults.</param>
    /// <exception cref="ArmVecException">A definition's key is no symbol name.</exception>
    public Assembler(Action<Instruction> emit, Action<ArmVecException, long> refuse, AssemblyOptions? options = null)
        : this(new WordEmitter(emit, refuse, options?.SkipUnsupported == true), options)
    {
        ArgumentNullException.ThrowIfNull(emit);
        ArgumentNullException.ThrowIfNull(refuse);
    }

    /// <param name="take">Gets each statement.</param>
    /// <param name="layout">Where they go. One that is not running is for <paramref name="take"/> to fill.</param>
    /// <param name="options">How text is read.</param>
    internal Assembler(Action<Statement> take, ILayout layout, AssemblyOptions? options)
    {
        this.take = take;
        this.options = options ??= new();
        running = layout as RunningLayout;
        foreach (string name in options.Definitions?.Keys ?? [])
        {
            EnsureSymbolName(name);
        }

        reader = new(
            Take,
            new()
            {
                Definitions = options.Definitions,
                Undefined = options.Undefined,
                IncludeFolders = options.IncludePaths ?? [],
                Variables = options.Variables,
                Layout = layout,
                Warn = options.Warn,
            }
        );
    }

    private Assembler(WordEmitter emitter, AssemblyOptions? options)
        : this(emitter.Take, emitter.Layout, options) => this.emitter = emitter;

    internal string[] Conditions => reader.Conditions;

    internal VariableRegisters Variables => reader.Variables;

    /// <summary>The same text always gives the same, whatever files there are, and with no warning.</summary>
    internal bool IsSelfContained => reader.IsSelfContained && firstInOtherSection is null && !hasWarnedOfLayout;

    /// <summary>Adds whole lines.</summary>
    /// <param name="text">Assembly, a compiler's or a disassembler's output, or a C <c>asm</c> statement.</param>
    /// <exception cref="ArmVecException">A file that it includes is binary, or past the limit on size.</exception>
    public void AddText(string text)
    {
        hasSource = true;
        reader.ReadText(text);
    }

    /// <summary>Adds an instruction by its word.</summary>
    /// <param name="word">The word.</param>
    public void AddWord(uint word) => reader.AddWord(word);

    /// <summary>Adds a text file, in any usual encoding.</summary>
    /// <param name="path">The file.</param>
    /// <param name="progress">Gets -1 now and then, since the share that is done is not known.</param>
    /// <param name="cancellationToken">Stops the reading.</param>
    /// <exception cref="ArmVecException">The file is binary, or past the limit on size.</exception>
    /// <exception cref="IOException">The file cannot be read.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public void AddFile(string path, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        hasSource = true;
        report = Cancellable.Of(progress, cancellationToken);
        try
        {
            reader.ReadFile(path);
        }
        finally
        {
            report = null;
        }
    }

    /// <summary>
    /// Ends the source. A comment, a macro or a condition that is still open is an error. Skipped lines get their
    /// warning, and so does a source without code.
    /// </summary>
    public void Finish()
    {
        Close();
        emitter?.Finish();
        WarnOfSkipped();
        if (hasSource && emitter is { HasCode: false })
        {
            options.Warn?.Invoke($"The source has no instruction. {StepList.WhereCodeHides}");
        }
    }

    internal void Close() => reader.Finish();

    internal void WarnOfSkipped()
    {
        if (skipped > 0)
        {
            options.Warn?.Invoke(ForeignCode.Warning(firstSkipped, skipped));
        }
    }

    /// <summary>Straight vector code has no addresses, so nothing else keeps its sections apart.</summary>
    internal void WarnOfSections()
    {
        if (firstInOtherSection is { } place)
        {
            options.Warn?.Invoke(
                $"{place.Heading}: this is in another section than the code before it, "
                    + "but runs as if it followed that. Give the code of one section."
            );
        }
    }

    private void NoteOrder(Statement statement)
    {
        if (
            running is not null
            && statement.Item is DirectiveItem { Keyword: "subsection" or "text", Operands: not ("" or "0") }
        )
        {
            hasWarnedOfLayout = true;
            options.Warn?.Invoke(
                $"{statement.Place.Heading}: subsections are not reordered, " + "so the code is taken as it stands."
            );
        }

        bool isFilled =
            statement.Item is DirectiveItem align
            && align.Keyword.Contains("align", StringComparison.Ordinal)
            && align.Operands.Split(',', StringSplitOptions.TrimEntries) is [_, [_, ..], ..];
        if (isFilled && codeSection is not null && running?.Source.Current == codeSection)
        {
            hasWarnedOfLayout = true;
            options.Warn?.Invoke(
                $"{statement.Place.Heading}: this may put its fill among the instructions, "
                    + "which vector code and lists of words leave out."
            );
        }

        if (statement.Instruction is not null && running?.Source.Current is { } section)
        {
            codeSection ??= section;
            firstInOtherSection ??= codeSection == section ? null : statement.Place;
        }
    }

    private static void EnsureSymbolName(string name)
    {
        if (name.Length == 0 || char.IsAsciiDigit(name[0]) || !name.All(Lexemes.IsNameCharacter))
        {
            throw ArmVecException.InvalidValue(
                $"{Vocabulary.Current.Definitions} has the key {Prose.Quote(name)}, which is no symbol name. "
                    + "Use letters, digits and underscores."
            );
        }
    }

    private void Take(Statement statement)
    {
        statement = options.SkipUnsupported ? statement.WithoutFloats() : statement;
        if (options.SkipUnsupported && statement.Foreign is { } foreign)
        {
            firstSkipped.AddRange(ForeignCode.IsListed(skipped) ? [foreign] : []);
            skipped++;
        }

        running?.Add(statement);
        NoteOrder(statement);
        take(statement);
        statements++;
        if (statements % StatementsPerReport == 0)
        {
            report?.Invoke(-1);
        }
    }
}
