using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>Takes the code out of the strings of a C <c>asm</c> statement, which may run over many lines.</summary>
internal sealed partial class InlineAssembly
{
    private bool operandsHaveBegun;

    public bool IsOpen { get; private set; }

    public bool Holds(ReadOnlySpan<char> line)
    {
        var code = line.TrimStart();
        bool continuesStatement = IsOpen && code is [':' or ')' or '(', ..];
        return continuesStatement || code is ['"', ..] || AsmStatement().IsMatch(line);
    }

    /// <summary>Blanks all but the contents of the strings that come before the statement's operand lists.</summary>
    public void Unwrap(Span<char> text)
    {
        IsOpen = !text.TrimEnd().EndsWith(");");
        bool startsStatement = text.TrimStart() is ['a' or '_', ..];
        bool inOperands = operandsHaveBegun && !startsStatement;
        bool inString = false;
        bool inComment = false;
        for (int i = 0; i < text.Length; i++)
        {
            char character = text[i];
            inOperands |= !inString && character == ':';
            inComment |= inString && text[i..] is ['/', '/', ..];
            bool isCode = inString && !inComment && !inOperands && character is not ('"' or '\\');
            text[i] = isCode ? character : ' ';

            bool startsEscape = inString && character == '\\' && i + 1 < text.Length;
            if (character == '"')
            {
                inString = !inString;
            }
            else if (startsEscape)
            {
                i++;
                bool isNewline = text[i] == 'n';
                text[i] = isNewline && !inOperands ? Scanner.Separator : ' ';
                inComment &= !isNewline;
            }
        }

        operandsHaveBegun = inOperands && IsOpen;
    }

    [GeneratedRegex(@"^ *(asm|__asm|__asm__)( +(volatile|__volatile|__volatile__))* *(\(|$)")]
    private static partial Regex AsmStatement();
}
