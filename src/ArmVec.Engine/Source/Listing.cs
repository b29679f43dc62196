using System.Text.RegularExpressions;
using ArmVec.Assembly;

namespace ArmVec.Source;

/// <summary>Takes a line on to the next stage.</summary>
internal delegate void LineTaking(Span<char> line, SourcePlace place);

/// <summary>
/// Takes the instructions out of a disassembler's or a debugger's output, and passes any other source on as it is.
/// </summary>
internal sealed partial class Listing(LineTaking next)
{
    // The lines since the last listed one. If another follows, they may be the source that objdump -S quotes.
    private readonly List<HeldLine> held = [];
    private bool hasBegun;
    private bool isFromJit;
    private bool quotesSource;
    private int functions;

    /// <summary>Even a plain line may be the tool's own.</summary>
    public bool NeedsEveryLine => hasBegun || isFromJit;

    public void Read(char[] line, SourcePlace place)
    {
        if (!NeedsEveryLine && !MayBegin().IsMatch(line))
        {
            next(line, place);
            return;
        }

        string text = new(line);
        isFromJit |= text.StartsWith("; Assembly listing for method", StringComparison.Ordinal);
        if (AssemblerColumns().Match(text) is { Success: true } columns)
        {
            // The source is all there, so the words and the expansions of macros are not needed.
            Array.Fill(
                line,
                ' ',
                0,
                text.AsSpan(columns.Length).TrimStart() is ['>', ..] ? line.Length : columns.Length
            );
            next(line, place);
        }
        else if (LocalLabel().Match(text) is { Success: true } label)
        {
            Pass(new($"{LabelFor(label)}:", place, IsTools: true));
        }
        else if (Heading().IsMatch(text))
        {
            hasBegun = true;
            functions++;
        }
        else if (Noise().IsMatch(text))
        {
            return;
        }
        else if (ListedInstruction.Read(text, hasBegun) is { } listed)
        {
            ReadListed(listed, place);
        }
        else
        {
            Pass(new(WithLabels(text), place, IsTools: false));
        }
    }

    /// <summary>What follows a listing's last line is the user's.</summary>
    public void End()
    {
        Release([.. held]);
        hasBegun = false;
        quotesSource = false;
    }

    private static string MnemonicOf(string statement) =>
        Mnemonic().Match(statement).Groups["name"].Value.ToLowerInvariant();

    /// <summary>A source line with symbols in it cannot be assembled by itself, so then its mnemonic must do.</summary>
    private static bool IsEcho(string source, string statement, string listedText)
    {
        if (Instruction.TryParse(source, out var quoted) && Instruction.TryParse(statement, out var listed))
        {
            return quoted.Equals(listed);
        }

        return MnemonicOf(source) == MnemonicOf(listedText)
            || (MnemonicOf(source), MnemonicOf(listedText)) is (['b', ..], ['b', ..]);
    }

    /// <summary>Each function numbers its labels from 0.</summary>
    private string LabelFor(Match label) => $".L{label.Groups["number"].Value}_{functions}";

    private string WithLabels(string text) => LocalTarget().Replace(text, LabelFor);

    private void Pass(HeldLine line)
    {
        if (hasBegun)
        {
            held.Add(line);
        }
        else
        {
            next(line.Text.ToCharArray(), line.Place);
        }
    }

    /// <summary>
    /// Instructions between listed ones are the user's additions, unless other lines have shown that source is quoted.
    /// </summary>
    private void ReadListed(ListedInstruction listed, SourcePlace place)
    {
        string statement = WithLabels(listed.Statement());
        var code = held.FindAll(line => CodeLikeness.IsInstruction(line.Text));
        quotesSource |= held.Except(code).Any(line => !line.IsTools && !Remark().IsMatch(line.Text));
        var dropped = code is [.., var last] && IsEcho(last.Text, statement, listed.Text) ? last : null;
        Release(held.FindAll(line => line.IsTools || (!quotesSource && line != dropped)));
        hasBegun |= listed.Address is not null;
        isFromJit |= listed.Address is null;
        next(statement.ToCharArray(), place);
    }

    /// <summary>Hands on some of the held lines, and drops the rest.</summary>
    private void Release(List<HeldLine> lines)
    {
        held.Clear();
        lines.ForEach(line => next(line.Text.ToCharArray(), line.Place));
    }

    [GeneratedRegex(@"[:<]| GAS |^ *([0-9a-f]+ |[0-9A-Fa-f]{6}|[(;""]|\.\.\.)")]
    private static partial Regex MayBegin();

    [GeneratedRegex(
        @"^ *(.+: +file format [\w -]+"
            + @"|Disassembly of section .+:"
            + @"|((0x)?[0-9a-f]{8,16} )?<.+>:"
            + @"|Dump of assembler code .*:"
            + @"|[^ `""/]+`.+:) *$"
    )]
    private static partial Regex Heading();

    // Besides the plain ones: the function, file and line of objdump -l, and the .NET JIT's padding and data.
    [GeneratedRegex(
        @"^ *(""[^"" ]+"" = [0-9]+"
            + @"|(AARCH64|ARM) GAS .* page [0-9]+"
            + @"|\.\.\."
            + @"|[0-9a-f]+: +R_AARCH64_.*"
            + @"|\((gdb|lldb)\).*|End of assembler dump\."
            + @"|(; )?[\w:~<>.]+\(\):"
            + @"|(; )?([A-Za-z]:)?[^ :]*[\w-]\.(c|cc|cpp|cxx|h|hpp|inc|s|S|rs):[0-9]+( \(discriminator [0-9]+\))?"
            + @"|align +\[[0-9]+ bytes.*|RWD[0-9]+ +d[bwdq] .*) *$"
    )]
    private static partial Regex Noise();

    // The listing of GNU as: a line's number, and perhaps an offset and some bytes.
    [GeneratedRegex(@"^(?=[ 0-9]{3}[0-9]) *[0-9]+ ([0-9a-f?]{4}| {4}) ([0-9A-F ]{8} |[0-9A-F]{2,8} *$)")]
    private static partial Regex AssemblerColumns();

    [GeneratedRegex(@"^ *([0-9a-f]{8,16} )?<L(?<number>[0-9]+)>: *$")]
    private static partial Regex LocalLabel();

    [GeneratedRegex(@"(?<= )<L(?<number>[0-9]+)>")]
    private static partial Regex LocalTarget();

    [GeneratedRegex(@"^ *([\w.$]+: *)*(?<name>[\w.]*)")]
    private static partial Regex Mnemonic();

    [GeneratedRegex(@"^ *([\w.$]+: *)?($|//|# |/\*.*\*/ *$)")]
    private static partial Regex Remark();

    /// <param name="Text">The line.</param>
    /// <param name="Place">Where it stands.</param>
    /// <param name="IsTools">The disassembler made it, so it is no quotation.</param>
    private sealed record HeldLine(string Text, SourcePlace Place, bool IsTools);
}
