using System.Text.RegularExpressions;
using ArmVec.Assembly;

namespace ArmVec.Source;

/// <summary>
/// An instruction as a disassembler, a debugger or a JIT prints it: with its address, its word, or both.
/// </summary>
/// <param name="Text">The instruction, at its own column and without its comment.</param>
/// <param name="Address">Its address, if that is shown.</param>
/// <param name="Word">Its word, if that is shown.</param>
internal sealed partial record ListedInstruction(string Text, ulong? Address, uint? Word)
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <param name="line">The line.</param>
    /// <param name="isInListing">Only then is a bare number before a colon an address, and not a label.</param>
    public static ListedInstruction? Read(string line, bool isInListing)
    {
        var match = Addressed().Match(line);
        match = match.Success ? match : FromCapstone().Match(line);
        match = match.Success ? match : FromJit().Match(line);
        var bytes = match.Groups["byte"].Captures.Select(capture => capture.Value);
        string digits = match.Groups["word"].Value + string.Concat(bytes.Reverse());
        bool mayBeLabel = digits.Length == 0 && !match.ValueSpan.ContainsAny('>', 'x', 'I');
        if (!match.Success || (mayBeLabel && !(isInListing && BareAddress().IsMatch(line))))
        {
            return null;
        }

        string text = new string(' ', match.Length) + Comment().Replace(line[match.Length..], "");
        var address = match.Groups["address"];
        return new(
            address.Success ? text : JitShift().Replace(text, ", LSL"),
            address.Success ? Convert.ToUInt64(address.Value, 16) : null,
            digits.Length == 0 ? null : Convert.ToUInt32(digits, 16)
        );
    }

    /// <summary>
    /// The statement that it stands for. The text decides, since it may have been edited. The word keeps its ignored
    /// bits, turns a branch's target into a distance, and stands in for text that the disassembler or the JIT lacks.
    /// </summary>
    public string Statement()
    {
        if (Word is not { } word)
        {
            return Target().Replace(Text, Distance);
        }

        Instruction.TryDecode(word, out var listed);
        bool isUnknown = Text.TrimStart() is "" or ['<', ..] or ['.', 'i', ..];
        bool isJitsOwn = Address is null && listed?.General is not null && Parsed() is null;
        bool isSame = listed is { General: null } && Parsed() is { } parsed && parsed.Text == listed.Text;
        return isUnknown || isJitsOwn || isSame || listed?.General is { Row.IsRelative: true }
            ? $".inst 0x{word:x8}"
            : Text;
    }

    private Instruction? Parsed() => new CodeReader(new(), new()).Read(Text.AsSpan().Trim(), default).Covered;

    private string Distance(Match target)
    {
        if (Address is not { } here)
        {
            return target.Value;
        }

        ulong mask = target.Groups["page"].Success ? ~0xfffUL : ulong.MaxValue;
        long distance = (long)(Convert.ToUInt64(target.Groups["target"].Value, 16) - (here & mask));
        return Invariant($"{target.Groups["start"].Value}#{distance}");
    }

    // objdump, gdb and lldb.
    [GeneratedRegex(
        """
            ^\ *((=>|->|\*)\ *)? (0x(?<address>[0-9a-f]{1,16})(\ <.*?>)? | (?<address>[0-9a-f]{1,16})) :(?=\ )
            (\ +(0x)?(?<word>[0-9a-f]{8})(?=\ |$) | (\ +(?<byte>[0-9a-f]{2})){4}(?=\ |$))?
            """,
        AnyCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Addressed();

    // cstool: an address without a colon, and four bytes.
    [GeneratedRegex(@"^ *(?<address>[0-9a-f]{1,16}) ( (?<byte>[0-9a-f]{2})){4}(?= +[a-z.])")]
    private static partial Regex FromCapstone();

    // The .NET JIT: perhaps a number and an offset, and the word.
    [GeneratedRegex(
        @"^ *((?-i:IN)[0-9a-f]{4}: +([0-9a-f]{6} +)?((?<word>[0-9a-f]{8}) +)?"
            + @"|([0-9a-f]{6} +)?(?<word>[0-9a-f]{8}) +)(?=[a-z.][a-z0-9.]*( |$))(?![0-9a-f]{8}\b)",
        AnyCase
    )]
    private static partial Regex FromJit();

    [GeneratedRegex(@"^ +[0-9a-f]*[048c]: ")]
    private static partial Regex BareAddress();

    [GeneratedRegex(" *(;|//).*")]
    private static partial Regex Comment();

    [GeneratedRegex("(?<=[0-9A-F]) LSL")]
    private static partial Regex JitShift();

    [GeneratedRegex(
        """
            ^(?<start>\ *( (b|bl|b\.\w+|cbn?z|tbn?z)\ +(.*,\ *)? | (adr|(?<page>adrp)|ldr|ldrsw)\ +\w+,\ *(?=.*<) ))
            (0x)?(?<target>[0-9a-f]{1,16})(\ <.*>)?\ *$
            """,
        AnyCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Target();
}
