using System.Management.Automation.Language;

namespace ArmVec.PowerShell;

/// <summary>Offers those of some choices that begin with what has been typed, quoted where they need it.</summary>
public abstract class Completer : IArgumentCompleter
{
    private protected Completer() { }

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        string typed = (wordToComplete ?? "").Trim('\'', '"');
        return Choices(commandName, typed, fakeBoundParameters)
            .Where(choice => choice.Text.StartsWith(typed, StringComparison.OrdinalIgnoreCase))
            .Select(choice => new CompletionResult(
                IsCode || (choice.Text.All(Scanner.IsWordCharacter) && typed == wordToComplete)
                    ? choice.Text
                    : $"'{CodeGeneration.EscapeSingleQuotedStringContent(choice.Text)}'",
                choice.Text,
                CompletionResultType.ParameterValue,
                choice.ToolTip
            ));
    }

    /// <summary>The choices are PowerShell expressions, and not strings.</summary>
    private protected virtual bool IsCode => false;

    private protected abstract IEnumerable<(string Text, string ToolTip)> Choices(
        string command,
        string typed,
        IDictionary bound
    );
}
