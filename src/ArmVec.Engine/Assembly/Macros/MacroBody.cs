namespace ArmVec.Assembly;

/// <summary>A statement of a macro or a repeat, before its parameters have values.</summary>
/// <param name="Text">The statement.</param>
/// <param name="Place">Where it was written, which may be in a C macro.</param>
/// <param name="Frame">The frame in which it was gathered.</param>
internal readonly record struct BodyLine(string Text, SourcePlace Place, SourceFrame? Frame);

/// <summary>
/// The statements of a macro or a repeat, with the places where values go found once for all its calls.
/// </summary>
internal sealed class MacroBody
{
    private const int Separator = -1;
    private const int AllCalls = -2;
    private const int OwnCalls = -3;

    private readonly Gap[][] gaps;

    /// <param name="lines">The statements.</param>
    /// <param name="parameters">The parameters' names; null where nothing is replaced.</param>
    /// <param name="needsNoBackslash">As after <c>.altmacro</c>.</param>
    public MacroBody(List<BodyLine> lines, string[]? parameters, bool needsNoBackslash)
    {
        Lines = lines;
        gaps = [.. lines.Select(line => parameters is null ? [] : GapsOf(line.Text, parameters, needsNoBackslash))];
    }

    public List<BodyLine> Lines { get; }

    /// <summary>One statement of a call.</summary>
    /// <param name="index">Its number.</param>
    /// <param name="values">The call's values.</param>
    /// <param name="room">Used if the statement fits.</param>
    public ReadOnlySpan<char> Expand(int index, in MacroValues values, Span<char> room)
    {
        string text = Lines[index].Text;
        if (gaps[index].Length == 0)
        {
            return text;
        }

        long length = text.Length;
        foreach (var gap in gaps[index])
        {
            length += ValueOf(gap, values).Length - gap.Length;
        }

        if (length > Limits.LineLength)
        {
            throw SyntaxFault.Runaway(
                Invariant($"a line of it expands past the limit of {Limits.LineLength:N0} characters")
            );
        }

        var expanded = length <= room.Length ? room[..(int)length] : new char[length];
        var rest = expanded;
        int copied = 0;
        foreach (var gap in gaps[index])
        {
            rest = Append(rest, text.AsSpan(copied..gap.Start));
            rest = Append(rest, ValueOf(gap, values));
            copied = gap.Start + gap.Length;
        }

        Append(rest, text.AsSpan(copied));
        return expanded;
    }

    private static Span<char> Append(Span<char> room, ReadOnlySpan<char> text)
    {
        text.CopyTo(room);
        return room[text.Length..];
    }

    private static string ValueOf(Gap gap, in MacroValues values) =>
        gap.Parameter switch
        {
            Separator => "",
            AllCalls => Invariant($"{values.AllCalls}"),
            OwnCalls => Invariant($"{values.OwnCalls}"),
            _ => values.Arguments[gap.Parameter],
        };

    private static Gap[] GapsOf(string text, string[] parameters, bool needsNoBackslash)
    {
        var gaps = new List<Gap>();
        int at = 0;
        while (at < text.Length)
        {
            var gap = GapAt(text, at, parameters, needsNoBackslash);
            if (gap is { } found)
            {
                gaps.Add(found);
            }

            at += gap?.Length ?? Math.Max(1, WordAt(text, at).Length);
            if (!needsNoBackslash)
            {
                at = text.IndexOf('\\', at) is >= 0 and int backslash ? backslash : text.Length;
            }
        }

        return [.. gaps];
    }

    /// <summary>A dot is part of a name, as in both assemblers, which is why <c>\()</c> is needed before one.</summary>
    private static string WordAt(string text, int at) =>
        text.AsSpan(at) is [' ' or '\t', ..] ? "" : new Scanner(text, at).Word().ToString();

    private static Gap? GapAt(string text, int at, string[] parameters, bool needsNoBackslash)
    {
        switch (text.AsSpan(at))
        {
            case ['\\', '(', ')', ..]:
                return new(at, 3, Separator);
            case ['\\', '@', ..]:
                return new(at, 2, AllCalls);
            case ['\\', '+', ..]:
                return new(at, 2, OwnCalls);
            case [not '\\', ..] when !needsNoBackslash:
                return null;
        }

        int nameStart = text[at] is '\\' or '&' ? at + 1 : at;
        string name = WordAt(text, nameStart);
        int end = nameStart + name.Length;
        int joiner = needsNoBackslash && text.AsSpan(end) is ['&', ..] ? 1 : 0;
        int parameter = Array.IndexOf(parameters, name);
        return parameter < 0 ? null : new(at, end + joiner - at, parameter);
    }

    private readonly record struct Gap(int Start, int Length, int Parameter);
}

/// <summary>What one call puts into a body.</summary>
/// <param name="Arguments">A value for each parameter.</param>
/// <param name="AllCalls">The macro calls before it, for <c>\@</c>.</param>
/// <param name="OwnCalls">Those of the same macro, for <c>\+</c>.</param>
internal readonly record struct MacroValues(string[] Arguments, long AllCalls, long OwnCalls);
