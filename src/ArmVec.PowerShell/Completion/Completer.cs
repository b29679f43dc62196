using System.Management.Automation.Language;
using ArmVec.Assembly;

namespace ArmVec.PowerShell;

/// <summary>One thing that can be typed.</summary>
internal readonly record struct Choice(string Text, string ToolTip);

/// <summary>What has been typed so far: the command, the start of this argument, and the other arguments.</summary>
internal readonly record struct Typed(string Command, string Start, IDictionary Bound);

/// <summary>Offers those of some choices that begin with what has been typed, quoted where they need it.</summary>
public abstract class Completer : IArgumentCompleter
{
    private protected Completer() { }

    /// <summary>The choices are PowerShell expressions, and not strings.</summary>
    private protected virtual bool IsCode => false;

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        string start = (wordToComplete ?? "").Trim('\'', '"');
        bool isInQuotes = start != wordToComplete;
        foreach (var (text, toolTip) in Choices(new(commandName, start, fakeBoundParameters)))
        {
            if (text.StartsWith(start, StringComparison.OrdinalIgnoreCase))
            {
                yield return new(ToInsert(text, isInQuotes), text, CompletionResultType.ParameterValue, toolTip);
            }
        }
    }

    private protected abstract IEnumerable<Choice> Choices(Typed typed);

    private string ToInsert(string text, bool isInQuotes)
    {
        bool staysBare = IsCode || (!isInQuotes && text.All(Scanner.IsWordCharacter));
        return staysBare ? text : $"'{CodeGeneration.EscapeSingleQuotedStringContent(text)}'";
    }
}
