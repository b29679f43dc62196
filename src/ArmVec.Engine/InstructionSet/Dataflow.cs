using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>Why a register is read, which decides what happens when it has no value.</summary>
internal enum Role
{
    /// <summary>Must be given.</summary>
    Source,

    /// <summary>Only added to or partly kept, so it starts as zero.</summary>
    Accumulator,

    /// <summary>Governs lanes, and is all true unless given.</summary>
    Predicate,
}

internal readonly record struct RegisterUse(RegisterName View, Role Role)
{
    /// <summary>It is stored whole, which says nothing of how its lanes are read.</summary>
    public bool IsSizeless { get; init; }
}

/// <summary>The registers that an instruction reads and writes.</summary>
internal static class Dataflow
{
    /// <summary>In text order. The zero register is left out.</summary>
    public static List<RegisterUse> Reads(Instruction instruction)
    {
        if (instruction.General is { } general)
        {
            return GeneralDataflow.Reads(general);
        }

        var form = instruction.Form;
        uint word = instruction.Encoding;
        var uses = new List<RegisterUse>();
        foreach (var register in form.Registers)
        {
            if (RoleOf(form, word, register) is not { } role)
            {
                continue;
            }

            foreach (var view in register.Registers(word, DefaultLaneBytes(form, register)))
            {
                if (view.Slot != Slot.Zero)
                {
                    uses.Add(new(view, role));
                }
            }
        }

        return form.ReadsFlags ? [.. uses, new(RegisterName.Nzcv, Role.Source)] : uses;
    }

    public static RegisterName[] Writes(Instruction instruction)
    {
        if (instruction.General is { } general)
        {
            return GeneralDataflow.Writes(general);
        }

        var form = instruction.Form;
        if (form.IsModeSwitch)
        {
            return [];
        }

        var written = form.Destination.Registers(instruction.Encoding);
        if (form.SetsFlags || form.Row.FlagsRow is not null)
        {
            return [.. written.Where(view => view.Slot != Slot.Zero), RegisterName.Nzcv];
        }

        return written[0].Slot == Slot.Zero ? [] : written;
    }

    /// <summary>
    /// The instruction moves or combines whole registers, so it says nothing of how their lanes are read.
    /// </summary>
    public static bool IsSizeless(Form form)
    {
        bool combinesRegisters = form.Arithmetic.Operation.Kind() == OperationKind.Bitwise && form.Find('i') is null;
        bool keepsPlaces = form.Shape.Placement == Placement.All;
        return form.Governing is null && keepsPlaces && (form.IsPrefix || combinesRegisters);
    }

    /// <summary>The instruction gives its destination the value of one source.</summary>
    public static bool CopiesRegister(Instruction instruction) =>
        instruction.Form.IsPrefix || instruction.Form.SpellingOf(instruction.Encoding).CopiesRegister;

    /// <summary>
    /// The lanes of a register that the text gives no size. A predicate picks destination lanes, unless it steers or
    /// belongs to a reduction.
    /// </summary>
    public static int DefaultLaneBytes(Form form, RegisterOperand operand)
    {
        if (operand != form.Governing)
        {
            return 1;
        }

        return form.Shape.GovernsTerms || form.Shape.IsSteered ? form.LaneBytes : form.GovernedBytes;
    }

    public static bool KeepsLanes(Form form) =>
        form.Shape.Placement switch
        {
            Placement.All or Placement.Bottom => false,
            Placement.Half => form.IsUpperHalf,
            Placement.Even or Placement.Top or Placement.Element => true,
        };

    /// <summary>Inactive lanes keep the destination's value.</summary>
    public static bool Merges(Form form) => form.Governing?.Signature.Predication == Predication.Merging;

    public static bool AddsToDestination(Form form) => form.Arithmetic.Accumulates && form.Shape.Addend.Operands == "d";

    public static bool ComputesFromDestination(Form form) =>
        AddsToDestination(form) || Array.Exists(form.Shape.Inputs, input => input.Operands.Contains('d'));

    /// <summary>The text names the destination again, as a source.</summary>
    public static bool RepeatsDestination(Form form) =>
        Array.FindLastIndex(form.Operands, operand => operand.Letter == 'd') > 0;

    private static Role? RoleOf(Form form, uint word, RegisterOperand operand)
    {
        if (operand == form.Destination)
        {
            return RoleOfDestination(form);
        }

        if (operand == form.Governing)
        {
            return Role.Predicate;
        }

        // SEL whose second source is its destination is a merging move.
        bool suppliesInactive = operand.Letter == form.Shape.Inactive && operand.Letter != 'd';
        bool merges = suppliesInactive && operand.Number(word) == form.Destination.Number(word);
        return merges ? Role.Accumulator : Role.Source;
    }

    private static Role? RoleOfDestination(Form form)
    {
        bool isRead = ComputesFromDestination(form) || KeepsLanes(form) || Merges(form);
        if (!isRead || RepeatsDestination(form))
        {
            return null;
        }

        return form.Shape.NeedsDestination ? Role.Source : Role.Accumulator;
    }
}
