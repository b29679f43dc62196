using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;
using ArmVec.Source;

namespace ArmVec.Tests;

/// <summary>Short ways to make instructions and registers, and to run them.</summary>
internal static class Machines
{
    public static readonly Form[] Forms = [.. InstructionTable.Forms.Where(form => !form.IsModeSwitch)];

    /// <summary>Values from pairs of a name and its lanes.</summary>
    public static List<RegisterValue> Values(params (string Name, long[] Lanes)[] values) =>
        [.. values.Select(value => new RegisterValue(RegisterName.Parse(value.Name), [.. value.Lanes.Cast<object>()]))];

    public static Run Execute(string text, params (string Name, long[] Lanes)[] values)
    {
        var sequence = SequenceText.Parse(text);
        return Run.Execute(sequence, InputBinder.Bind(sequence, Values(values), null, null));
    }

    /// <summary>Runs a program on an example that a comparison or a range has given.</summary>
    public static RunResult RunOn(ArmProgram program, System.Collections.Hashtable example)
    {
        RegisterValue ValueOf(string key) => new(program.RegisterOf(key), example[key] as object?[] ?? [example[key]]);
        return program.Run(
            example.Keys.Cast<string>().Select(ValueOf),
            cancellationToken: TestContext.Current.CancellationToken
        );
    }

    /// <summary>A word of the form. With few registers, operands often coincide and steps feed each other.</summary>
    public static Instruction RandomInstruction(Form form, ref SeededRandom random, int registers = 32)
    {
        while (true)
        {
            uint word = form.Value | ((uint)random.Next() & ~form.Mask);
            foreach (var operand in form.Operands.OfType<RegisterOperand>())
            {
                word = operand.WithNumber(word, operand.Number(word) % registers);
            }

            if (form.ReservedOperand(word) is null)
            {
                return new(form, word);
            }
        }
    }

    public static Sequence RandomSequence(Form[] forms, int length, ref SeededRandom random)
    {
        var instructions = new List<Instruction>();
        while (instructions.Count < length)
        {
            var form = forms[random.Below(forms.Length)];
            instructions.AddRange(form.IsPrefix ? [] : [RandomInstruction(form, ref random, registers: 4)]);
        }

        return Sequence.Of(instructions);
    }

    /// <summary>Edge-weighted values for all that a sequence reads, and junk in all else that it writes.</summary>
    public static RegisterFile RandomFile(Sequence sequence, int vectorLength, ref SeededRandom random)
    {
        var file = new RegisterFile(Math.Max(vectorLength, sequence.SmallestVectorLength));
        var written = sequence.Usage.Outputs.Where(view => view.Kind != RegisterKind.Nzcv);
        var read = sequence.Usage.Inputs.Select(input => input.View);
        foreach (var view in written.Concat(read))
        {
            var bits = new byte[Slot.Bytes(view.Slot, file.VectorLength)];
            random.FillWithEdges(bits, view.Kind == RegisterKind.P ? 1 : view.LaneBytes);
            var whole = Slot.Name(view.Slot) with { LaneBytes = view.LaneBytes };
            file.Write(new(whole, bits, signed: random.Below(2) == 0));
        }

        return file;
    }

    /// <summary>The registers after the exact evaluator, and each step's lanes.</summary>
    public static (RegisterFile After, List<LaneResult[]> Steps) Exactly(Sequence sequence, RegisterFile before)
    {
        var after = before.Clone();
        var wirings = sequence.Steps.Select(step => new Wiring(step.Instruction, before.VectorLength));
        var steps = wirings.Select(wiring => ExactEvaluator.Execute(wiring, after)).ToList();
        return (after, steps);
    }

    /// <summary>A form with every shift that it has, or else with its usual few immediates.</summary>
    public static IEnumerable<Instruction> WithEveryShift(InstructionForm entry)
    {
        if (!entry.Form.Arithmetic.Operation.IsShift() || entry.Form.Find('i') is not { Field.Width: > 0 } shift)
        {
            return Catalogue.Variants(entry);
        }

        var words = Enumerable
            .Range(0, 1 << shift.Field.Width)
            .Select(n => shift.Field.Replace(entry.Sample.Encoding, n));
        return words.Select(Instruction.Decode);
    }

    public static ArmVecException Refused(ErrorId id, Action action)
    {
        var error = Assert.Throws<ArmVecException>(action);
        Assert.True(error.Id == id, $"Expected {id}, but got {error.Id}: {error.Message}");
        return error;
    }
}
