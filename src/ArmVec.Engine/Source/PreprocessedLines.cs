using ArmVec.Assembly;
using ArmVec.CFrontEnd;

namespace ArmVec.Source;

/// <summary>
/// Takes a source's lines through the stages that come before the assembler: listings, continuations, comments and the
/// C preprocessor.
/// </summary>
internal sealed class PreprocessedLines
{
    private readonly HashGuesses guesses;
    private readonly LookAhead ahead;
    private readonly IntrinsicSource next;
    private readonly SourceOutput output;
    private readonly Preprocessor preprocessor;
    private readonly CodeExpansion expansion;
    private readonly Listing listing;
    private readonly Comments comments;

    // A logical line that goes on, because of a backslash or of a directive's open comment.
    private readonly StringBuilder continued = new();
    private readonly List<int> joins = [];
    private SourcePlace? continuedSince;
    private bool isInJoinedComment;

    public PreprocessedLines(
        CMacroTable macros,
        Includes includes,
        IntrinsicSource next,
        LookAhead ahead,
        SourceOutput output
    )
    {
        this.ahead = ahead;
        guesses = new(macros, ahead, output);
        comments = new() { Warn = output.Warn };
        this.next = next;
        this.output = output;
        preprocessor = new(macros, includes, output);
        expansion = new(macros, output);
        listing = new(ReadPhysical);
    }

    private bool IsBetweenLines => continuedSince is null && comments.OpenSince is null;

    public void Read(ReadOnlySpan<char> line, SourcePlace place)
    {
        if (output.HasEnded)
        {
            return;
        }

        if (line.Length > Limits.LineLength)
        {
            RefuseLong(place);
        }
        else if (IsBetweenLines && !listing.NeedsEveryLine && LineCleaner.IsPlain(line))
        {
            ReadCode(line, place);
        }
        else if (IsBetweenLines && !next.IsOpen)
        {
            listing.Read(LineCleaner.AsTyped(line), place);
        }
        else
        {
            ReadPhysical(LineCleaner.AsTyped(line), place);
        }
    }

    /// <summary>A backslash on a file's last line joins it to nothing.</summary>
    public void EndContinuation()
    {
        if (continuedSince is { } place)
        {
            ReadPhysical([], place);
        }

        // Only a directive's comment is still open then.
        comments.OpenSince ??= continuedSince;
        continuedSince = null;
    }

    /// <summary>Hands on all that was held back in case more should follow.</summary>
    public void Flush()
    {
        listing.End();
        EndContinuation();
        next.Flush();
    }

    public (SourcePlace? Place, string What)[] TakeUnclosed()
    {
        (SourcePlace?, string)[] unclosed =
        [
            (comments.OpenSince, "comment"),
            (expansion.OpenSince, "macro call"),
            (preprocessor.Conditions.Innermost, "condition"),
        ];
        comments.OpenSince = null;
        continuedSince = null;
        expansion.Drop();
        preprocessor.Conditions.CloseTo(0);
        return unclosed;
    }

    private void RefuseLong(SourcePlace place)
    {
        continuedSince = null;
        string problem = Invariant($"it is longer than the limit of {Limits.LineLength:N0} characters. ");
        output.Refuse(place, ErrorId.LimitExceeded, problem + "Put each instruction on a line of its own.");
    }

    private void ReadPhysical(Span<char> line, SourcePlace place)
    {
        bool goesOn = line.TrimEnd(' ') is [.., '\\'];
        if (isInJoinedComment && line.TrimStart(' ') is not ([] or ['/', '/', ..]))
        {
            output.Warn(
                place,
                "the comment before this line ends in a backslash, so the C preprocessor drops this line too."
            );
        }

        isInJoinedComment = goesOn && (isInJoinedComment || EndsInComment(line, place));
        if (isInJoinedComment && ahead.IsPlainAssembly)
        {
            goesOn = false;
            isInJoinedComment = false;
        }

        if (continuedSince is null)
        {
            joins.Clear();
            continued.Clear();
            if (!goesOn)
            {
                ReadLogical(line, place);
                return;
            }
        }
        else
        {
            joins.Add(continued.Length);
        }

        var start = continuedSince ?? place;
        continued.Append(goesOn ? line.TrimEnd(' ')[..^1] : line);
        continuedSince = goesOn ? start : null;
        if (continued.Length > Limits.CharactersFromCMacros)
        {
            RefuseLong(start);
        }
        else if (!goesOn)
        {
            ReadLogical(continued.ToString().ToCharArray(), start);
        }
    }

    private void ReadLogical(Span<char> line, SourcePlace place)
    {
        bool startsInComment = comments.OpenSince is not null;
        string written = line.TrimStart(' ') is ['#' or '/', ..] || startsInComment ? line.ToString() : "";

        // A directive may open a block comment, but the text of a # comment must not.
        if (!startsInComment && written.TrimStart() is ['#', ..] && !IsDirective(written, place))
        {
            guesses.Note(written, place, preprocessor.Conditions.Depth, isDirective: false);
            return;
        }

        comments.Blank(line, place);
        if (line.TrimStart(' ') is not ['#', ..])
        {
            ReadCode(line, place);
        }
        else if (comments.OpenSince is not null)
        {
            HoldDirective(line, place);
        }
        else if (IsDirective(line.ToString(), place))
        {
            guesses.Note(line.ToString(), place, preprocessor.Conditions.Depth, isDirective: true);
            ReadDirective(line.ToString(), place);
        }
    }

    /// <summary>A comment counts as a space, so the directive goes on after its end.</summary>
    private void HoldDirective(ReadOnlySpan<char> line, SourcePlace place)
    {
        comments.OpenSince = null;
        continued.Clear().Append(line.TrimEnd()).Append(" /*");
        continuedSince = place;
    }

    private bool IsDirective(string line, SourcePlace place) =>
        guesses.IsDirective(line, place, preprocessor.Conditions.Depth);

    private bool EndsInComment(ReadOnlySpan<char> line, SourcePlace place)
    {
        if (continuedSince is null && line.TrimStart(' ') is ['#', ..] && !IsDirective(line.ToString(), place))
        {
            return true;
        }

        char[] code = line.ToArray();
        var probe = new Comments { OpenSince = comments.OpenSince };
        probe.Blank(code, place);
        return probe.OpenSince is null
            && code.AsSpan().TrimEnd(' ') is not [.., '\\']
            && !line.Contains("*/", StringComparison.Ordinal);
    }

    private void ReadDirective(string line, SourcePlace place)
    {
        try
        {
            preprocessor.Obey(line, place, [.. joins]);
        }
        catch (SyntaxFault fault)
        {
            output.Refuse(fault.At(0), line, new(place));
        }
    }

    private void ReadCode(ReadOnlySpan<char> line, SourcePlace place)
    {
        if (!preprocessor.Conditions.IsActive)
        {
            return;
        }

        guesses.NoteCode(line);
        if (!expansion.IsNeededFor(line))
        {
            next.ReadLine(line, new(place));
            return;
        }

        try
        {
            bool wasJoined = joins.Count > 0 && line.Length == continued.Length;
            if (expansion.Expand(line, place, wasJoined ? joins : null) is { } expanded)
            {
                next.ReadLine(expanded.Text, expanded.Origin);
            }
        }
        catch (SyntaxFault fault)
        {
            expansion.Drop();
            output.Refuse(fault, line, new(place));
        }
    }
}
