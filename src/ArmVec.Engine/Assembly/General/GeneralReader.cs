using System.Text.RegularExpressions;
using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>The first reading of what is no vector instruction, before labels have addresses.</summary>
internal sealed partial class GeneralReader(SymbolTable symbols)
{
    // How often each numbered label has been defined so far.
    private readonly Dictionary<string, int> definitions = [];

    /// <summary>Matches <c>ldr x0, =value</c>, which loads from a pool that the assembler makes.</summary>
    [GeneratedRegex(
        @"^(?<start>\s*ldr\s+(?<kind>[wxsd])\w+\s*,)\s*=(?<value>.+)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    public static partial Regex PoolLoad();

    /// <summary>A label as the source has it.</summary>
    public static string Shown(string label) =>
        NumberedLabel().Match(label) is { Success: true } match ? match.Groups[1].Value : label;

    public LabelItem Define(string label)
    {
        if (!label.All(char.IsAsciiDigit))
        {
            return new(label);
        }

        definitions[label] = definitions.GetValueOrDefault(label) + 1;
        return new($"${label}${definitions[label]}");
    }

    /// <summary>
    /// Fixes what may change later in the source: the values of symbols, and which label 1b or 1f means.
    /// </summary>
    public string Freeze(string text) => Word().Replace(text, Frozen);

    /// <summary>The fault to report for a statement that the vector parser has refused.</summary>
    public SyntaxFault Reconsider(ReadOnlySpan<char> statement, SyntaxFault refusal)
    {
        var scanner = new Scanner(statement);
        string mnemonic = scanner.Word().ToString();
        if (symbols.IsMacro(mnemonic) || refusal.Id == ErrorId.LimitExceeded)
        {
            return refusal;
        }

        int offset = scanner.Position - mnemonic.Length;
        string text = mnemonic + Freeze(scanner.Rest.ToString());
        if (Read(text, out string? complaint) is { } item)
        {
            string message =
                $"this {WordRefusal.NotStraight()}, and {Vocabulary.Current.SkipUnsupported} passes over it";
            return new(offset, message, ErrorId.UnsupportedInstruction) { Item = item };
        }

        if (complaint is not null)
        {
            return new(offset, complaint) { IsSkippable = refusal.IsSkippable };
        }

        return refusal.IsSkippable
            ? new(refusal.Offset, refusal.Message, refusal.Id)
            {
                Item = new UncoveredItem(
                    string.Join(' ', statement.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
                ),
            }
            : refusal;
    }

    private static SourceItem? Read(string text, out string? complaint)
    {
        var labels = new UnplacedLabels();
        var word = GeneralParser.TryParse(PoolLoad().Replace(text, "${start} ."), labels, out complaint);
        if (labels.WereNeeded && (word is not null || complaint is not null))
        {
            return new UnplacedItem(text);
        }

        return word is null ? null : new WordItem(word.Value.Word, IsCovered: true);
    }

    [GeneratedRegex(@"[\w.$]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"^\$(\d+)\$\d+$")]
    private static partial Regex NumberedLabel();

    private string Frozen(Match match)
    {
        string word = match.Value;
        if (word is [_, .., 'b' or 'f'] && word[..^1].All(char.IsAsciiDigit))
        {
            string label = word[..^1];
            int definition = definitions.GetValueOrDefault(label) + (word[^1] == 'f' ? 1 : 0);
            return $"${label}${definition}";
        }

        return symbols.TryValueOf(word) is { } value ? Invariant($"({value})") : word;
    }
}
