namespace ArmVec.PowerShell;

public sealed class MnemonicCompleter : Completer
{
    private protected override IEnumerable<(string Text, string ToolTip)> Choices(
        string command,
        string typed,
        IDictionary bound
    ) => Catalogue.Forms.DistinctBy(form => form.Mnemonic).Select(form => (form.Mnemonic, form.Summary));
}

/// <summary>Whole example instructions, for the last statement of what has been typed.</summary>
public sealed class InstructionCompleter : Completer
{
    private protected override IEnumerable<(string Text, string ToolTip)> Choices(
        string command,
        string typed,
        IDictionary bound
    )
    {
        string last = typed[(typed.LastIndexOf(';') + 1)..].TrimStart(),
            earlier = typed[..^last.Length];
        var forms =
            last.Length == 0
                ? Catalogue.Forms.DistinctBy(form => form.Mnemonic)
                : Catalogue.Forms.Where(form => form.Mnemonic[0] == char.ToLowerInvariant(last[0]));
        return forms.Select(form => (earlier + form.Example, $"{form.Summary} ({form.Feature})"));
    }
}

public sealed class FeatureCompleter : Completer
{
    private protected override IEnumerable<(string Text, string ToolTip)> Choices(
        string command,
        string typed,
        IDictionary bound
    ) => Enum.GetNames<Feature>().Select(name => (name, $"FEAT_{name}"));
}

public sealed class ElementTypeCompleter : Completer
{
    private protected override IEnumerable<(string Text, string ToolTip)> Choices(
        string command,
        string typed,
        IDictionary bound
    ) =>
        Enum.GetValues<ElementType>()
            .Select(type => ($"{type}", $"{(type.IsSigned() ? "Signed" : "Unsigned")} {type.Bytes() * 8}-bit lanes"))
            .Concat(
                "BHSD".Select(size =>
                    ($"{size}", $"{LaneSize.Of(size) * 8}-bit lanes, signed unless a value needs otherwise")
                )
            );
}

public sealed class VectorLengthCompleter : Completer
{
    private protected override IEnumerable<(string Text, string ToolTip)> Choices(
        string command,
        string typed,
        IDictionary bound
    ) => Enumerable.Range(0, 5).Select(i => VectorLengths.Smallest << i).Select(bits => ($"{bits}", $"{bits} bits"));
}

/// <summary>Register names, and their arrangements once a name is whole.</summary>
public sealed class RegisterNameCompleter : Completer
{
    private protected override IEnumerable<(string Text, string ToolTip)> Choices(
        string command,
        string typed,
        IDictionary bound
    )
    {
        RegisterKind[] kinds =
            command.StartsWith("New-", StringComparison.OrdinalIgnoreCase)
            && Enum.TryParse(command.AsSpan(4, 1), ignoreCase: true, out RegisterKind only)
                ? [only]
                : Enum.GetValues<RegisterKind>();
        foreach (var kind in kinds)
        {
            for (
                int number = 0;
                number
                    < kind switch
                    {
                        RegisterKind.P => 16,
                        RegisterKind.X => 31,
                        RegisterKind.Nzcv => 1,
                        _ => 32,
                    };
                number++
            )
            {
                var name = new RegisterName(kind, number);
                yield return (name.Bare, $"The register {name}");
                for (
                    int laneBytes = 1;
                    laneBytes <= 8
                        && kind <= RegisterKind.P
                        && typed.Split('.')[0].Equals(name.Bare, StringComparison.OrdinalIgnoreCase);
                    laneBytes *= 2
                )
                {
                    yield return ($"{name with { LaneBytes = laneBytes }}", $"{name} in {laneBytes * 8}-bit lanes");
                }
            }
        }
    }
}

/// <summary>A hashtable with a key for each source of the instruction that has been typed.</summary>
public sealed class RegisterTableCompleter : Completer
{
    private protected override bool IsCode => true;

    private protected override IEnumerable<(string Text, string ToolTip)> Choices(
        string command,
        string typed,
        IDictionary bound
    )
    {
        try
        {
            var sources = Sequence
                .Parse(string.Join('\n', Unwrap.Items(bound["Instruction"])))
                .Usage.Inputs.FindAll(input => input.IsRequired);
            return
            [
                (
                    $"@{{ {string.Join("; ", sources.Select(input => $"{input.View.Bare} = 0"))} }}",
                    $"Lanes for {Prose.List(sources.Select(input => $"{input.View}"), "and")}"
                ),
            ];
        }
        catch (ArmVecException)
        {
            return [];
        }
    }
}
