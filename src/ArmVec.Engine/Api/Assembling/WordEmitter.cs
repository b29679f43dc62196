using ArmVec.Assembly;
using ArmVec.Linking;

namespace ArmVec;

/// <summary>
/// Hands on a source's instructions in order. From the first that names a label, they wait for the source's end.
/// </summary>
internal sealed class WordEmitter(Action<Instruction> emit, Action<ArmVecException, long> refuse, bool skipUnsupported)
{
    private readonly SourceModule source = new(file: null) { KeepsLines = false };
    private readonly List<(Statement Statement, Section? Section, int End)> waiting = [];

    // A line that could not be read, and so has no known size.
    private long? unsizedLine;

    // Vector instructions that have been handed on, and have yet to take up their room. Most sources never need that.
    private long unlaid;

    public void Take(Statement statement)
    {
        if (statement.Instruction is { } instruction && waiting.Count == 0)
        {
            unlaid++;
            emit(instruction);
            return;
        }

        if (skipUnsupported)
        {
            Deliver(statement.Instruction, statement.Obstacle(skipUnsupported), statement.Line);
            return;
        }

        Lay(statement);
        if (waiting.Count > 0 || statement.Item is UnplacedItem)
        {
            waiting.Add((statement, source.Current, source.Current?.Bytes.Count ?? 0));
            return;
        }

        Deliver(statement.Covered, statement.Error, statement.Line);
    }

    public void Finish()
    {
        var linker = waiting.Count == 0 ? null : new Linker([source.Finish()]);
        foreach (var (statement, section, end) in waiting)
        {
            if (statement.Item is UnplacedItem unplaced && section is not null)
            {
                Place(unplaced.Text, new(linker!, section, end - 4), statement.Line);
            }
            else
            {
                Deliver(statement.Covered, statement.Error, statement.Line);
            }
        }

        waiting.Clear();
    }

    private void Lay(Statement statement)
    {
        if (statement is { Item: null, Error: not null })
        {
            unsizedLine ??= statement.Line;
            return;
        }

        try
        {
            source.Reserve(unlaid);
            unlaid = 0;
            source.Add(statement);
        }
        catch (ArmVecException)
        {
            unsizedLine ??= statement.Line;
        }
    }

    private void Deliver(Instruction? instruction, ArmVecException? error, long line)
    {
        if (instruction is not null)
        {
            emit(instruction);
        }
        else if (error is not null)
        {
            refuse(error, line);
        }
    }

    private void Place(string text, LinkSite site, long line)
    {
        try
        {
            emit(Instruction.Decode(WordOf(text, site)));
        }
        catch (SyntaxFault fault)
        {
            refuse(SourceModule.Placed(fault, line), line);
        }
    }

    private uint WordOf(string text, LinkSite site)
    {
        string linking =
            $"so only linking gives this instruction its word. {Vocabulary.Current.Function} links and runs it";
        if (GeneralReader.PoolLoad().IsMatch(text) || text.Contains(":got", StringComparison.OrdinalIgnoreCase))
        {
            throw new SyntaxFault(0, $"the value goes in a table, {linking}", ErrorId.UnknownSymbol);
        }

        uint word = SourceModule.Encode(text, site);
        if (site.FirstOutside is { } name)
        {
            throw new SyntaxFault(
                0,
                $"{Prose.Quote(GeneralReader.Shown(name))} is no label in this section, {linking}",
                ErrorId.UnknownSymbol
            );
        }

        if (unsizedLine is { } unsized)
        {
            throw new SyntaxFault(0, $"the distance to the label is not known, since line {unsized} has an error");
        }

        return word;
    }
}
