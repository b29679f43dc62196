using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>Which registers hold floating-point numbers, as the code shows it.</summary>
internal static class FloatDataflow
{
    /// <summary>Null unless an instruction makes floating-point numbers of its own.</summary>
    public static FloatFormat? ResultFormat(Form form)
    {
        if (form.Arithmetic.Float is { Facts.Result: FloatResult.Float } own)
        {
            return own.FormatOf(form.Destination.LaneBytes);
        }

        return form.Shape.ShowsFloats ? FloatFormat.OfSize(form.Destination.LaneBytes) : null;
    }

    /// <summary>It puts lanes elsewhere, or chooses among them, and they stay the numbers that they were.</summary>
    public static bool KeepsNumbers(Form form)
    {
        var arithmetic = form.Arithmetic;
        bool moves =
            arithmetic is { Operation: Operation.Move, Saturates: false, Accumulates: false, Sign: Sign.Neutral };
        bool chooses = form.Picks || arithmetic.Operation.Kind() == OperationKind.Bitwise;
        bool narrows = form.Operands.Any(operand =>
            operand is RegisterOperand { Kind: OperandKind.Vector or OperandKind.Scalable } source
            && source.LaneBytes > form.Destination.LaneBytes
        );
        return (moves || chooses)
            && !narrows
            && form.Destination.Kind is not (OperandKind.General or OperandKind.Predicate);
    }

    /// <summary>The slots that floating-point arithmetic reads, or keeps some lanes of.</summary>
    public static List<(int Slot, FloatFormat Format)> Reads(Instruction instruction)
    {
        List<(int, FloatFormat)> reads = [];
        if (instruction.General is not null || instruction.Form.Arithmetic.Float is not { } own)
        {
            return reads;
        }

        var form = instruction.Form;
        string letters = string.Concat(
            form.Shape.Inputs.Where((_, input) => own.ReadsFloat(input)).Select(input => input.Operands)
        );
        letters += form.Arithmetic.Accumulates ? form.Shape.Addend.Operands : "";
        foreach (var source in letters.Select(form.FindSource).OfType<RegisterOperand>())
        {
            reads.AddRange(
                source.Registers(instruction.Encoding).Select(view => (view.Slot, own.FormatOf(source.LaneBytes)))
            );
        }

        if (ResultFormat(form) is { } result && (Dataflow.KeepsLanes(form) || Dataflow.Merges(form)))
        {
            reads.Add((form.Destination.Registers(instruction.Encoding)[0].Slot, result));
        }

        return reads;
    }

    /// <summary>
    /// By slot, the format in which the first arithmetic on a register's starting value reads it, through any moves.
    /// </summary>
    public static FloatFormat?[] InputFormats(IEnumerable<Instruction> instructions)
    {
        var formats = new FloatFormat?[Slot.Count];
        var isSettled = new bool[Slot.Count];
        int[][] carried = [.. Slot.All.Select(slot => slot < Slot.FirstPredicate ? [slot] : Array.Empty<int>())];
        foreach (var instruction in instructions)
        {
            foreach (var (slot, format) in Reads(instruction))
            {
                foreach (int input in carried[slot].Where(input => !isSettled[input]))
                {
                    formats[input] = format;
                    isSettled[input] = true;
                }
            }

            bool isVector = instruction.General is null && !instruction.Form.IsModeSwitch;
            bool passesOn = isVector && KeepsNumbers(instruction.Form);
            int[] read = [.. ValuesRead(instruction, isVector).SelectMany(slot => carried[slot]).Distinct()];
            Array.ForEach(isVector && !passesOn ? read : [], input => isSettled[input] = true);
            foreach (var view in instruction.WrittenViews)
            {
                carried[view.Slot] = passesOn ? read : [];
            }
        }

        return formats;
    }

    /// <summary>
    /// Without the indices of a lookup and the mask of a bit select, which are no numbers of the result.
    /// </summary>
    private static IEnumerable<int> ValuesRead(Instruction instruction, bool isVector)
    {
        var slots = instruction.ReadViews.Select(view => view.Slot);
        bool hasPicker =
            isVector && (instruction.Form.IsLookup || instruction.Form.Arithmetic.Operation == Operation.BitSelect);
        if (
            !hasPicker
            || instruction.Form.FindSource(instruction.Form.Shape.Inputs[0].Operands[0]) is not RegisterOperand picker
        )
        {
            return slots;
        }

        return instruction.Form.Shape.Inputs[0].Derivation == Derivation.None
            ? slots.Except(picker.Registers(instruction.Encoding).Select(view => view.Slot))
            : slots;
    }
}
