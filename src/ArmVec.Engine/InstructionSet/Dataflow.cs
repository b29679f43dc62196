namespace ArmVec.InstructionSet;

/// <summary>Why a register is read, which decides what happens when it has no value. A later role is the weaker claim.</summary>
internal enum Role
{
    /// <summary>Must be given.</summary>
    Source,

    /// <summary>Only added to or partly kept, so it starts as zero.</summary>
    Accumulator,

    /// <summary>Governs lanes, and is all true unless given.</summary>
    Predicate,
}

internal readonly record struct RegisterUse(RegisterName View, Role Role);

/// <summary>The registers that an instruction reads and writes.</summary>
internal static class Dataflow
{
    /// <summary>In text order. The zero register is left out.</summary>
    public static List<RegisterUse> Reads(Instruction instruction)
    {
        var (form, word) = (instruction.Form, instruction.Encoding);
        var uses = new List<RegisterUse>();
        for (int i = 0; i < form.Operands.Length; i++)
        {
            if (form.Operands[i] is RegisterOperand operand && RoleOf(form, word, operand, isFirst: i == 0) is { } role)
            {
                foreach (var view in operand.Registers(word, role == Role.Predicate ? GovernedLaneBytes(form) : 1))
                {
                    if (view.Slot != Slot.Zero)
                    {
                        uses.Add(new(view, role));
                    }
                }
            }
        }

        return uses;
    }

    public static RegisterName[] Writes(Instruction instruction)
    {
        var form = instruction.Form;
        var written = form.IsModeSwitch ? [] : form.Destination.Registers(instruction.Encoding);
        return form.SetsFlags ? [written[0], RegisterName.Nzcv]
            : written is [{ Slot: Slot.Zero }] ? []
            : written;
    }

    /// <summary>The instruction moves or combines whole registers, so it says nothing of how their lanes are read.</summary>
    public static bool IsSizeless(Form form) =>
        form.Governing is null && (form.IsPrefix || (form.Arithmetic.Operation.IsBitwise() && form.Find('i') is null));

    /// <summary>A reduction's predicate picks source lanes; any other's picks destination lanes.</summary>
    public static int GovernedLaneBytes(Form form) =>
        form.Shape.Terms == Terms.AllLanes ? form.LaneBytes : form.Destination.LaneBytes;

    public static bool KeepsLanes(Form form) =>
        form.Shape.Placement is Placement.Top or Placement.Element
        || (form.Shape.Placement == Placement.Half && form.IsUpperHalf);

    public static bool ComputesFromDestination(Form form) =>
        Array.Exists(form.Shape.Inputs, input => input.Operands.Contains('d', StringComparison.Ordinal))
        || (form.Arithmetic.Accumulation != Accumulation.None && form.Shape.Addend.Operands == "d");

    private static Role? RoleOf(Form form, uint word, RegisterOperand operand, bool isFirst)
    {
        if (!isFirst)
        {
            // SEL whose second source is its destination is a merging move.
            bool merges =
                operand.Letter == form.Shape.Inactive
                && operand.Letter != 'd'
                && operand.Number(word) == form.Destination.Number(word);
            return operand.Letter == 'g' ? Role.Predicate
                : merges ? Role.Accumulator
                : Role.Source;
        }

        bool namedAgain = Array.FindLastIndex(form.Operands, other => other.Letter == 'd') > 0;
        bool read =
            ComputesFromDestination(form)
            || KeepsLanes(form)
            || form.Governing?.Signature.Predication == Predication.Merging;
        return namedAgain || !read ? null
            : form.Shape.NeedsDestination ? Role.Source
            : Role.Accumulator;
    }
}
