namespace ArmVec.Execution;

/// <summary>The lanes that a user means by a register's name.</summary>
internal static class NamedViews
{
    /// <param name="sequence">The sequence that is to have written it.</param>
    /// <param name="name">The name.</param>
    /// <param name="subject">What a message calls the sequence.</param>
    public static RegisterName Output(Sequence sequence, RegisterName name, string subject)
    {
        if (sequence.Usage.OutputOf(name.Slot) is not { } written)
        {
            string choices = Prose.List(sequence.Usage.Outputs.Select(view => view.Bare), "or");
            string advice = choices.Length == 0 ? "It writes no register." : $"The output register must be {choices}.";
            throw ArmVecException.InvalidValue($"{subject} leaves no result in {name.Bare}. {advice}");
        }

        // x0 is also the bare name of w0.
        bool isBareGeneral = name.Kind == RegisterKind.X && name.LaneBytes == 8;
        return isBareGeneral ? written : Arranged(written, name);
    }

    /// <summary>
    /// The part of a register that the sequence uses, in the lanes that the user's name for it gives.
    /// </summary>
    public static RegisterName Arranged(RegisterName used, RegisterName name)
    {
        if (name.Lanes != 0)
        {
            return name;
        }

        return name.LaneBytes == 0 ? used : used.Resized(name.LaneBytes);
    }
}
