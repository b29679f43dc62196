namespace ArmVec.PowerShell;

/// <summary>The functions of the files or the text that have been typed.</summary>
public sealed class FunctionNameCompleter : Completer
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private protected override IEnumerable<Choice> Choices(Typed typed)
    {
        try
        {
            var functions = Load(typed.Bound)
                .FindAll(name => name.StartsWith(typed.Start, StringComparison.OrdinalIgnoreCase));
            var shared = functions
                .CountBy(function => function.QualifiedName)
                .Where(name => name.Value > 1)
                .ToDictionary();
            string TextOf(ArmFunction function) =>
                shared.ContainsKey(function.QualifiedName) || typed.Start is ['_' or '?', ..]
                    ? function.Name
                    : function.QualifiedName;
            return
            [
                .. functions.Select(function => new Choice(
                    TextOf(function),
                    $"{function.QualifiedName}, at {function.Location}"
                )),
            ];
        }
        catch (Exception error)
            when (ErrorRecords.IsUserError(error) || error is OperationCanceledException or RuntimeException)
        {
            // Running the command will say what is wrong.
            return [];
        }
    }

    private static string[] TextsOf(IDictionary bound, string parameter) =>
        [.. Unwrap.Items(bound[parameter]).OfType<object>().Select(item => $"{item}")];

    /// <summary>Tab starts no program that was only typed, so it leaves -Compiler and -CompilerOption out.</summary>
    private static ArmLibrary Load(IDictionary bound)
    {
        var session = (SessionState)ScriptBlock.Create("$ExecutionContext.SessionState").Invoke()[0].BaseObject;
        var options = AssemblyArguments.ToOptions(
            session,
            Unwrap.Base(bound["Define"]) as IDictionary,
            TextsOf(bound, "IncludePath"),
            warn: _ => { }
        );
        if (bound.Contains("Instruction"))
        {
            return ArmLibrary.Parse(string.Join('\n', TextsOf(bound, "Instruction")), options);
        }

        using var patience = new CancellationTokenSource(Patience);
        return ArmLibrary.Read(
            PathArgument.ExistingWithMembers(session, TextsOf(bound, "Path"), TextsOf(bound, "LiteralPath")),
            options,
            null,
            patience.Token
        );
    }
}
