using ArmVec.Analysis;
using ArmVec.Assembly;
using ArmVec.CFrontEnd;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec.PowerShell;

public sealed class MnemonicCompleter : Completer
{
    private protected override IEnumerable<Choice> Choices(Typed typed) =>
        Catalogue.Forms.DistinctBy(form => form.Mnemonic).Select(form => new Choice(form.Mnemonic, form.Summary));
}

/// <summary>The names of intrinsics, and of .NET's methods.</summary>
public sealed class IntrinsicCompleter : Completer
{
    private protected override IEnumerable<Choice> Choices(Typed typed) => Starting(typed.Start);

    internal static IEnumerable<Choice> Starting(string start)
    {
        if (start is [>= 'A' and <= 'Z', ..])
        {
            var names = DotNetMethods.Names.Where(name => name.StartsWith(start, StringComparison.OrdinalIgnoreCase));
            return names
                .SelectMany(name => DotNetMethods.DeclaredAs(name).Take(1))
                .Select(method => new Choice(method.Name, method.Prototype));
        }

        return IntrinsicTable.All.Select(intrinsic => new Choice(intrinsic.Name, intrinsic.Prototype));
    }
}

/// <summary>Whole example instructions, for the last statement of what has been typed.</summary>
public sealed class InstructionCompleter : Completer
{
    private protected override IEnumerable<Choice> Choices(Typed typed)
    {
        string last = typed.Start.Split(';')[^1].TrimStart();
        string earlier = typed.Start[..^last.Length];
        var forms =
            last.Length == 0
                ? Catalogue.Forms.DistinctBy(form => form.Mnemonic)
                : Catalogue.Forms.Where(form => form.Mnemonic[0] == char.ToLowerInvariant(last[0]));
        var examples = forms.Select(form => new Choice(earlier + form.Example, $"{form.Summary} ({form.Feature})"));
        var finished = last.Contains(' ') ? OperandChoices.For(last) : [];
        var fitting = finished.Select(choice => choice with { Text = earlier + choice.Text });
        return examples.Concat(fitting).DistinctBy(choice => choice.Text).Concat(Intrinsics(typed.Start));
    }

    /// <summary>
    /// Only for a last word that starts as they do and as no register does, since listing them takes a moment.
    /// </summary>
    private static IEnumerable<Choice> Intrinsics(string text)
    {
        string word = new([.. text.Reverse().TakeWhile(Scanner.IsWordCharacter).Reverse()]);
        bool mayBeOne =
            word is ['v', >= 'a', ..] or ['s', 'v', ..]
            || word.Split('.') is ["AdvSimd" or "Rdm" or "Dp" or "Sve" or "Sve2", _, ..];
        var names = mayBeOne ? IntrinsicCompleter.Starting(word) : [];
        return names.Select(choice => choice with { Text = text[..^word.Length] + choice.Text });
    }
}

public sealed class FeatureCompleter : Completer
{
    private protected override IEnumerable<Choice> Choices(Typed typed) =>
        Enum.GetNames<Feature>().Select(name => new Choice(name, $"FEAT_{name}"));
}

public sealed class ElementTypeCompleter : Completer
{
    private protected override IEnumerable<Choice> Choices(Typed typed)
    {
        foreach (var type in Enum.GetValues<ElementType>())
        {
            string sign = type.IsSigned() ? "Signed" : "Unsigned";
            yield return new($"{type}", $"{(type.IsFloat() ? "Floating-point" : sign)} {type.Bytes() * 8}-bit lanes");
        }

        foreach (char size in "BHSD")
        {
            yield return new($"{size}", $"{LaneSize.Of(size) * 8}-bit lanes, signed unless a value needs otherwise");
        }
    }
}

public sealed class SolverCompleter : Completer
{
    private protected override IEnumerable<Choice> Choices(Typed typed) =>
        [
            new(ComparisonSettings.Auto, "The built-in methods, then a solver on the PATH"),
            new(ComparisonSettings.None, "The built-in methods alone"),
            .. SmtSolver.Known.Select(name => new Choice(name, $"{name} alone")),
        ];
}

public sealed class VectorLengthCompleter : Completer
{
    private protected override IEnumerable<Choice> Choices(Typed typed)
    {
        for (int bits = VectorLengths.Smallest; bits <= VectorLengths.Largest; bits *= 2)
        {
            yield return new($"{bits}", $"{bits} bits");
        }
    }
}

/// <summary>Register names, and their arrangements once a name is whole.</summary>
public sealed class RegisterNameCompleter : Completer
{
    private protected override IEnumerable<Choice> Choices(Typed typed)
    {
        string stem = typed.Start.Split('.')[0];
        foreach (var name in KindsFor(typed.Command).SelectMany(NamesOf))
        {
            yield return new(name.Bare, $"The register {name}");
            bool hasLanes = name.Kind is RegisterKind.Z or RegisterKind.V or RegisterKind.P;
            if (!hasLanes || !stem.Equals(name.Bare, StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            for (int laneBytes = 1; laneBytes <= 8; laneBytes *= 2)
            {
                yield return new($"{name.WholeIn(laneBytes)}", $"{name} in {laneBytes * 8}-bit lanes");
            }
        }
    }

    /// <summary>New-ZRegister and its kin each make one kind.</summary>
    private static RegisterKind[] KindsFor(string command)
    {
        var all = Enum.GetValues<RegisterKind>();
        var own = Array.FindAll(all, kind => command.Equals($"New-{kind}Register", StringComparison.OrdinalIgnoreCase));
        return own.Length > 0 ? own : all;
    }

    private static IEnumerable<RegisterName> NamesOf(RegisterKind kind) =>
        Enumerable.Range(0, kind.Count()).Select(number => new RegisterName(kind, number));
}

/// <summary>A hashtable with a key for each source of the instruction that has been typed.</summary>
public sealed class RegisterTableCompleter : Completer
{
    private protected override bool IsCode => true;

    private protected override IEnumerable<Choice> Choices(Typed typed)
    {
        string text = string.Join('\n', Unwrap.Items(typed.Bound["Instruction"]));
        if (!ArmProgram.TryParse(text, out var program, out _) || !program.IsStraight)
        {
            return [];
        }

        var sources = program.Sequence.Usage.Inputs.FindAll(input => input.IsRequired);
        string entries = string.Join("; ", sources.Select(input => $"{input.Name} = 0"));
        string views = Prose.List(sources.Select(input => $"{input.View}"), "and");
        return [new($"@{{ {entries} }}", $"Lanes for {views}")];
    }
}
