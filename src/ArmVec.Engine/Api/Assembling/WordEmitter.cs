using ArmVec.Assembly;
using ArmVec.Linking;

namespace ArmVec;

/// <summary>
/// Hands on a source's instructions in order. From the first that names a label, they wait for the source's end.
/// </summary>
internal sealed class WordEmitter(Action<Instruction> emit, Action<ArmVecException, long> refuse, bool skipUnsupported)
{
    private readonly List<(Statement Statement, Section? Section, int End)> waiting = [];

    public RunningLayout Layout { get; } = new();

    /// <summary>It has been given an instruction, or an error.</summary>
    public bool HasCode { get; private set; }

    /// <summary>Takes a statement that has been laid out.</summary>
    public void Take(Statement statement)
    {
        if (statement.Instruction is { } instruction && waiting.Count == 0)
        {
            HasCode = true;
            emit(instruction);
            return;
        }

        if (statement.IsLayout || (statement.Item is DirectiveItem && !Layout.IsInCode))
        {
            return;
        }

        HasCode = true;
        if (skipUnsupported)
        {
            Deliver(statement.Instruction, statement.Obstacle(skipUnsupported), statement.Place);
        }
        else if (statement.Item is UnplacedItem)
        {
            var section = Layout.Source.Current;
            waiting.Add((statement, section, section?.Bytes.Count ?? 0));
        }
        else if (waiting.Count > 0)
        {
            waiting.Add((statement.Covered is { } covered ? new(statement.Place, covered) : statement, null, 0));
        }
        else
        {
            Deliver(statement);
        }
    }

    public void Finish()
    {
        var linker = waiting.Count == 0 ? null : new Linker([Layout.Source.Finish()]);
        foreach (var (statement, section, end) in waiting)
        {
            if (statement.Item is UnplacedItem unplaced && section is not null)
            {
                Place(unplaced.Text, new(linker!, section, end - 4), statement.Place);
            }
            else
            {
                Deliver(statement);
            }
        }

        waiting.Clear();
    }

    private void Deliver(Statement statement) =>
        Deliver(statement.Covered, statement.Covered is null ? statement.Error : null, statement.Place);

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
            Deliver(null, SourceModule.Placed(fault, place), place);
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
            || text.Contains(":got", StringComparison.OrdinalIgnoreCase)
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
}
