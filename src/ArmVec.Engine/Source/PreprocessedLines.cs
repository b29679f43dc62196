using ArmVec.Assembly;
using ArmVec.CFrontEnd;

namespace ArmVec.Source;

/// <summary>
/// Takes a source's lines through the stages that come before the assembler: listings, continuations, comments and the
/// C preprocessor.
/// </summary>
internal sealed class PreprocessedLines
{
    private readonly CMacroTable macros;
    private readonly IntrinsicSource next;
    private readonly SourceOutput output;
    private readonly Preprocessor preprocessor;
    private readonly CodeExpansion expansion;
    private readonly Listing listing;
    private readonly Comments comments = new();

    // A logical line that goes on, because of a backslash or of a directive's open comment.
    private readonly StringBuilder continued = new();
    private readonly List<int> joins = [];
    private SourcePlace? continuedSince;

    public PreprocessedLines(CMacroTable macros, Includes includes, IntrinsicSource next, SourceOutput output)
    {
        this.macros = macros;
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
        if (!startsInComment && written.TrimStart() is ['#', ..] && !IsDirective(written))
        {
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
        else if (IsDirective(line.ToString()))
        {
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

    private bool IsDirective(string line) => HashLine.IsDirective(line, macros, preprocessor.Conditions.Depth > 0);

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
