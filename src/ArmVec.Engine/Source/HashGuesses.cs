using ArmVec.Assembly;
using ArmVec.CFrontEnd;

namespace ArmVec.Source;

/// <summary>Decides the lines that may be a comment or a directive, and warns wherever the guess matters.</summary>
/// <param name="macros">The macros so far.</param>
/// <param name="ahead">The lines of the text or file that is being read.</param>
/// <param name="output">Gets the warnings.</param>
internal sealed class HashGuesses(CMacroTable macros, LookAhead ahead, SourceOutput output)
{
    private readonly Dictionary<string, (SourcePlace Place, string Taken)> definitions = [];
    private SourcePlace? lastTestAsComment;

    /// <summary>Decides a line without a word of it, since a line may be asked about more than once.</summary>
    public bool IsDirective(string line, SourcePlace place, int openConditions) =>
        HashLine.KindOf(line, macros, openConditions > 0) switch
        {
            HashKind.Directive => true,
            HashKind.Comment or HashKind.DoubtfulComment => false,
            HashKind.OpenTest => ahead.SumAfter(place, later => HashLine.Closes(later, macros)) > openConditions,
            HashKind.OpenDefinition => HashLine.WordsOf(line).Length == 2,
        };

    public void Note(string line, SourcePlace place, int openConditions, bool isDirective)
    {
        var kind = HashLine.KindOf(line, macros, openConditions > 0);
        string taken = isDirective ? "a directive" : "a comment";
        if (kind == HashKind.OpenDefinition)
        {
            definitions[HashLine.WordsOf(line)[0]] = (place, taken);
        }
        else if (kind == HashKind.DoubtfulComment || (kind == HashKind.OpenTest && isDirective))
        {
            Warn(place, taken);
        }
        else if (kind == HashKind.OpenTest)
        {
            lastTestAsComment = place;
        }
        else if (!isDirective && HashLine.IsEnd(line))
        {
            Warn(lastTestAsComment ?? place, taken);
        }
    }

    /// <summary>A definition matters only if its name is used.</summary>
    public void NoteCode(ReadOnlySpan<char> line)
    {
        foreach (var token in definitions.Count == 0 ? [] : CToken.Split(line, default))
        {
            if (definitions.Remove(token.Text, out var guess))
            {
                Warn(guess.Place, guess.Taken);
            }
        }
    }

    private void Warn(SourcePlace place, string taken) =>
        output.Warn(
            place,
            $"this # line was taken as {taken}. Write a directive without a space after the #, and a comment with //."
        );
}
