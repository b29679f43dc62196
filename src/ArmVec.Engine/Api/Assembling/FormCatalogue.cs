using ArmVec.Assembly;
using ArmVec.InstructionSet;

namespace ArmVec;

/// <summary>The covered instructions.</summary>
public static class FormCatalogue
{
    /// <summary>Every scalar, memory and branch form.</summary>
    public static IReadOnlyList<InstructionForm> GeneralForms =>
        field ??= new ValueList<InstructionForm>([.. GeneralCatalogue.Forms]);

    /// <summary>Every vector and predicate form.</summary>
    public static IReadOnlyList<InstructionForm> Forms =>
        field ??= new ValueList<InstructionForm>([.. Catalogue.Forms]);

    /// <summary>
    /// The forms of one mnemonic. An alias that is never printed, such as <c>sxtl</c>, gives those that it stands for.
    /// </summary>
    /// <param name="mnemonic">The mnemonic, in any letter case.</param>
    /// <returns>At least one form.</returns>
    /// <exception cref="ArmVecException">
    /// No covered instruction has that name. The message suggests the nearest.
    /// </exception>
    public static IReadOnlyList<InstructionForm> Find(string mnemonic)
    {
        if (!TryFind(mnemonic, out var forms))
        {
            string problem = GeneralTable.HasMnemonic(mnemonic)
                ? $"No vector instruction is called {Prose.Quote(mnemonic)}. "
                    + $"{Vocabulary.Current.GeneralFormList} has the scalar, memory and branch ones."
                : $"No covered instruction is called {Prose.Quote(mnemonic)}. {Suggestions.NearestMnemonics(mnemonic)}";
            throw new ArmVecException(ErrorId.UnsupportedInstruction, problem);
        }

        return forms;
    }

    /// <summary>The forms of one mnemonic.</summary>
    /// <param name="mnemonic">The mnemonic, in any letter case.</param>
    /// <param name="forms">The forms.</param>
    /// <returns>False where <see cref="Find"/> would throw.</returns>
    public static bool TryFind(string mnemonic, out IReadOnlyList<InstructionForm> forms)
    {
        ArgumentNullException.ThrowIfNull(mnemonic);
        forms = [.. Forms.Where(form => form.Mnemonic.Equals(mnemonic, StringComparison.OrdinalIgnoreCase))];
        if (forms.Count > 0)
        {
            return true;
        }

        if (MnemonicIndex.Find(mnemonic) is not { } spellings)
        {
            return false;
        }

        forms = [.. Forms.Where(form => Array.Exists(spellings.All, spelling => spelling.Form == form.Form))];
        return true;
    }
}
