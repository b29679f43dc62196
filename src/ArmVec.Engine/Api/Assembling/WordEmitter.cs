using ArmVec.Assembly;
using ArmVec.InstructionSet;
using ArmVec.Linking;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>
/// Hands on a source's instructions in order. From the first that names a label, they wait for the source's end.
/// </summary>
internal sealed class WordEmitter(Action<Instruction> emit, Action<ArmVecException, long> refuse, bool skipUnsupported)
{
    // Known words wait as plain numbers, which cost the garbage collector nothing.
    private readonly List<uint> waitingWords = [];
    private readonly List<Waiting> waiting = [];

    public RunningLayout Layout { get; } = new();

    /// <summary>It has been given an instruction, or an error.</summary>
    public bool HasCode { get; private set; }

    /// <summary>Takes a statement that has been laid out.</summary>
    public void Take(Statement statement)
    {
        if (statement.IsLayout || (statement.Item is DirectiveItem && !Layout.IsInCode))
        {
            return;
        }

        HasCode = true;
        statement = WithoutUnpredictable(statement);
        var instruction = skipUnsupported ? statement.Instruction : statement.Covered;
        if (instruction is not null && waiting.Count > 0)
        {
            waitingWords.Add(instruction.Encoding);
        }
        else if (statement.Item is UnplacedItem unplaced && !skipUnsupported && Layout.Source.Current is { } section)
        {
            waiting.Add(
                new(waitingWords.Count, statement.Place, null, (unplaced.Text, section, section.Bytes.Count - 4))
            );
        }
        else if (waiting.Count > 0)
        {
            waiting.Add(new(waitingWords.Count, statement.Place, statement.Error, null));
        }
        else
        {
            Deliver(instruction, instruction is null ? statement.Obstacle(skipUnsupported) : null, statement.Place);
        }
    }

    public void Finish()
    {
        var linker = waiting.Count == 0 ? null : new Linker([Layout.Source.Finish()]);
        int emitted = 0;
        void EmitUpTo(int count)
        {
            for (; emitted < count; emitted++)
            {
                emit(Instruction.Decode(waitingWords[emitted]));
            }
        }

        foreach (var (wordsBefore, place, error, unplaced) in waiting)
        {
            EmitUpTo(wordsBefore);
            if (unplaced is not null)
            {
                var (text, section, offset) = unplaced.Value;
                Place(text, new(linker!, section, offset), place);
            }
            else
            {
                Deliver(null, error, place);
            }
        }

        EmitUpTo(waitingWords.Count);
        waitingWords.Clear();
        waiting.Clear();
    }

    /// <summary>
    /// Text that no machine need run as it reads is a mistake. Its word can still be written with .inst.
    /// </summary>
    private Statement WithoutUnpredictable(Statement statement)
    {
        if (
            skipUnsupported
            || statement.Item is not WordItem { IsNumber: false, Covered.General: { Row.Effect: MemoryEffect } word }
        )
        {
            return statement;
        }

        try
        {
            new Transfer(word, VectorLengths.Smallest).EnsurePredictable();
            return statement;
        }
        catch (ArmVecException error)
        {
            return new(
                statement.Place,
                null,
                new(() => statement.Place.Error(error.Id, $": '{word.Text}' {error.Message}"))
            );
        }
    }

    private void Deliver(Instruction? instruction, ArmVecException? error, SourcePlace place)
    {
        if (instruction is not null)
        {
            emit(instruction);
        }
        else if (error is not null)
        {
            refuse(error, place.Outermost.Line);
        }
    }

    private void Place(string text, LinkSite site, SourcePlace place)
    {
        try
        {
            emit(Instruction.Decode(WordOf(text, site)));
        }
        catch (SyntaxFault fault)
        {
            Deliver(null, DataWriter.Placed(fault, place), place);
        }
    }

    private uint WordOf(string text, LinkSite site)
    {
        static SyntaxFault NeedsLinking(string cause) =>
            new(
                0,
                $"{cause}, so only linking gives this instruction its word. "
                    + $"{Vocabulary.Current.Function} links and runs it",
                ErrorId.UnknownSymbol
            );

        if (
            (text.Contains('=') && GeneralParser.PoolLoad().IsMatch(text))
            || RelocationSyntax.Usual(text).Contains(":got", StringComparison.OrdinalIgnoreCase)
        )
        {
            throw NeedsLinking("the value goes in a table");
        }

        uint word = SourceModule.Encode(text, site);
        if (site.FirstOutside is { } name)
        {
            throw NeedsLinking($"{Prose.Quote(NumberedLabels.Shown(name))} is no label in this section");
        }

        if (Layout.Unsized is { } unsized)
        {
            throw new SyntaxFault(0, $"the distance to the label is not known, since {unsized} has an error");
        }

        return word;
    }

    /// <summary>An instruction that names a label, or an error that must keep its turn.</summary>
    private sealed record Waiting(
        int WordsBefore,
        SourcePlace Place,
        ArmVecException? Error,
        (string Text, Section Section, int Offset)? Unplaced
    );
}
