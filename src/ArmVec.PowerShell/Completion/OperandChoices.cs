using System.Text.RegularExpressions;
using ArmVec.InstructionSet;

namespace ArmVec.PowerShell;

/// <summary>Finishes an instruction of which some operands have been typed, from the examples of its forms.</summary>
internal static partial class OperandChoices
{
    public static IEnumerable<Choice> For(string statement)
    {
        string mnemonic = statement.Split(' ')[0];
        string[] typed = Comma().Split(statement[mnemonic.Length..]);
        var forms = Catalogue.Forms.Where(form => form.Mnemonic.Equals(mnemonic, StringComparison.OrdinalIgnoreCase));
        foreach (var form in forms)
        {
            string[] example = Comma().Split(form.Example[form.Example.Split(' ')[0].Length..]);
            if (typed.Length > example.Length)
            {
                continue;
            }

            string[] fitted = WithTypedRegisters(example, typed);
            string open = typed[^1];
            string spacing = open.Length == 0 ? " " : open[..^open.TrimStart().Length];
            string text =
                statement[..^open.Length] + spacing + string.Join(',', fitted[(typed.Length - 1)..]).TrimStart();
            if (ArmVec.Instruction.TryParse(text, out var instruction) && instruction.Form == form.Form)
            {
                yield return new(text, $"{form.Summary} ({form.Feature})");
            }
        }
    }

    /// <summary>A register that an example names twice must be the typed one both times.</summary>
    private static string[] WithTypedRegisters(string[] example, string[] typed)
    {
        var renamed = new Dictionary<string, string>();
        foreach (var (shown, given) in example.Zip(typed))
        {
            if (Register().Match(given) is { Success: true } name)
            {
                renamed.TryAdd(Register().Match(shown).Value, name.Value);
            }
        }

        string Rename(Match name) => renamed.GetValueOrDefault(name.Value, name.Value);
        return Array.ConvertAll(example, operand => Register().Replace(operand, Rename));
    }

    /// <summary>One that is not inside a list of registers.</summary>
    [GeneratedRegex(@",(?![^{]*\})")]
    private static partial Regex Comma();

    [GeneratedRegex(@"(?<![.\w])[a-zA-Z]\d+")]
    private static partial Regex Register();
}
