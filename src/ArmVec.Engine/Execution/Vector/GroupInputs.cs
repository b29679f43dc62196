using ArmVec.Semantics;

namespace ArmVec.Execution;

/// <summary>The inputs of a group of a step's elements, in the lanes that a kernel wants them in.</summary>
internal readonly struct GroupInputs(PlanBuilder builder, RegisterBytes registers, Wiring wiring, int[] elements)
{
    public Wiring Wiring => wiring;

    public int Elements => elements.Length;

    /// <summary>Extended or cut down to a size, and term after term.</summary>
    public ByteSource[] Read(int index, int laneBytes)
    {
        var input = wiring.Inputs[index];
        if (input.Derived is { } derived)
        {
            return DerivedNode.Add(builder, registers, derived, elements.Length, laneBytes);
        }

        if (input.Lanes is null)
        {
            return Constants(input, laneBytes);
        }

        if (input.Route == InstructionSet.Route.Wide && input.Lanes.LaneBytes > laneBytes)
        {
            return WideOperand.Narrowed(builder, registers.Read(input.Lanes), wiring, laneBytes);
        }

        return Resized(registers.Gather(wiring, index, elements), input, laneBytes);
    }

    /// <summary>One term of every element.</summary>
    public ByteSource[] ReadTerm(int index, int term, int laneBytes)
    {
        var input = wiring.Inputs[index];
        int length = elements.Length * input.Lanes!.LaneBytes;
        return Resized(registers.Gather(wiring, index, elements)[(term * length)..][..length], input, laneBytes);
    }

    /// <summary>At the bottom of larger lanes, whose other bytes do not matter.</summary>
    public ByteSource[] ReadLow(int index, int laneBytes)
    {
        int size = wiring.Inputs[index].Lanes!.LaneBytes;
        var own = registers.Gather(wiring, index, elements);
        var bytes = new ByteSource[elements.Length * laneBytes];
        Array.Fill(bytes, ByteSource.Any);
        for (int lane = 0; lane < elements.Length; lane++)
        {
            own.AsSpan(lane * size, size).CopyTo(bytes.AsSpan(lane * laneBytes));
        }

        return bytes;
    }

    /// <summary>Some terms of every element, side by side in one lane.</summary>
    public ByteSource[] ReadPacked(int index, int firstTerm, int terms)
    {
        int size = wiring.Inputs[index].Lanes!.LaneBytes;
        var byTerm = registers.Gather(wiring, index, elements);
        var bytes = new ByteSource[elements.Length * terms * size];
        for (int i = 0; i < elements.Length * terms; i++)
        {
            var (element, term) = Math.DivRem(i, terms);
            byTerm
                .AsSpan((((firstTerm + term) * elements.Length) + element) * size, size)
                .CopyTo(bytes.AsSpan(i * size));
        }

        return bytes;
    }

    /// <inheritdoc cref="RegisterBytes.ActiveMask"/>
    public ByteSource[] ActiveMask(int laneBytes) => registers.ActiveMask(wiring, laneBytes);

    private ByteSource[] Resized(ByteSource[] bytes, WiredInput input, int laneBytes) =>
        builder.Resize(bytes, input.Lanes!.LaneBytes, laneBytes, input.Signed == true);

    private ByteSource[] Constants(WiredInput input, int laneBytes)
    {
        var bytes = new ByteSource[elements.Length * laneBytes];
        for (int i = 0; i < elements.Length; i++)
        {
            PlanBuilder.Literal(input.ConstantAt(elements[i]), laneBytes, 1).CopyTo(bytes, i * laneBytes);
        }

        return bytes;
    }
}
