namespace ArmVec.Semantics;

/// <summary>A value that went into a lane, and where it came from; a constant comes from nowhere.</summary>
internal readonly record struct LaneInput(int Input, LaneAddress? From, BigInteger Value);

/// <summary>How one destination lane came about.</summary>
/// <param name="Wiring">The instruction.</param>
/// <param name="Lane">The destination lane.</param>
/// <param name="Element">The element that it holds, or -1 for a lane that the instruction does not compute.</param>
/// <param name="Function">The arithmetic, with the signs in force.</param>
/// <param name="Inputs">What went in; for a lane that is not computed, the value that it takes instead.</param>
/// <param name="Output">What came out.</param>
internal sealed record LaneResult(
    Wiring Wiring,
    LaneAddress Lane,
    int Element,
    LaneFunction Function,
    LaneInput[] Inputs,
    LaneOutput Output
)
{
    public bool IsComputed => Element >= 0 && Output.Outcome != Outcome.Inactive;
}

/// <summary>Runs an instruction lane by lane, as plainly as the pseudocode does, and keeps the working.</summary>
internal static class ExactEvaluator
{
    /// <summary>Updates the registers, and returns every destination lane in order.</summary>
    public static LaneResult[] Execute(Wiring wiring, RegisterFile file)
    {
        bool neutralSign = wiring.SignSource is { } source ? file.IsSigned(source) : wiring.ImmediateIsSigned;
        var lanes = new LaneResult[wiring.Destination.Lanes];
        for (int element = 0; element < wiring.Elements; element++)
        {
            lanes[wiring.DestinationLane(element)] = Compute(wiring, element, file, neutralSign);
        }

        for (int lane = 0; lane < lanes.Length; lane++)
        {
            lanes[lane] ??= wiring.KeepsLanes
                ? Uncomputed(wiring, lane, -1, wiring.Destination, Outcome.Kept, file, neutralSign)
                : Uncomputed(wiring, lane, -1, null, Outcome.Zeroed, file, neutralSign);
        }

        if (wiring.Form.SetsFlags)
        {
            file.Write(new(RegisterName.Nzcv, [Flags(lanes)], signed: false));
        }

        file.QC |= wiring.Form.IsAdvSimd && Array.Exists(lanes, lane => lane.Output.IsSaturated);
        for (int i = 0; i < wiring.Destination.Registers.Length; i++)
        {
            var view = wiring.Destination.Registers[i];
            var bits = new byte[view.Bytes(file.VectorLength)];
            foreach (var lane in lanes.AsSpan(i * wiring.Destination.LanesEach, wiring.Destination.LanesEach))
            {
                LaneBits.Write(bits, view, lane.Lane.Lane, (ulong)(lane.Output.Result & ulong.MaxValue));
            }

            file.Write(new(view, bits, wiring.ResultSigned(neutralSign)));
        }

        return lanes;
    }

    /// <summary>NZCV from a predicate's active lanes: the first is true, none is true, the last is not true.</summary>
    public static byte Flags(IEnumerable<LaneResult> lanes)
    {
        bool[] active = [.. lanes.Where(lane => lane.IsComputed).Select(lane => !lane.Output.Result.IsZero)];
        return (byte)(
            (active is [true, ..] ? 8 : 0) | (active.Contains(true) ? 0 : 4) | (active is [.., true] ? 0 : 2)
        );
    }

    private static LaneResult Compute(Wiring wiring, int element, RegisterFile file, bool neutralSign)
    {
        int lane = wiring.DestinationLane(element);
        if (!wiring.GovernsTerms && !IsActive(wiring, element, file))
        {
            return Uncomputed(wiring, lane, element, wiring.Inactive, Outcome.Inactive, file, neutralSign);
        }

        var inputs = new List<LaneInput>();
        for (int input = 0; input < wiring.Inputs.Length; input++)
        {
            var wired = wiring.Inputs[input];
            for (int term = 0; term < wiring.TermsOf(input); term++)
            {
                if (wired.Lanes is null)
                {
                    inputs.Add(new(input, null, wired.ConstantAt(element)));
                }
                else if (!wiring.GovernsTerms || IsActive(wiring, term, file))
                {
                    inputs.Add(Read(input, wiring.Source(input, element, term), wired.Signed ?? neutralSign, file));
                }
            }
        }

        Outcome? outOfRange = null;
        if (wiring.Arithmetic.Operation == Operation.Lookup)
        {
            var table = wiring.Inputs[1].Lanes!;
            outOfRange =
                inputs[0].Value < table.Lanes ? null
                : inputs[2].From is null ? Outcome.Zeroed
                : Outcome.Kept;
            inputs =
            [
                inputs[0],
                outOfRange is null ? Read(1, table[(int)inputs[0].Value], neutralSign, file) : inputs[2],
            ];
        }

        var function = wiring.Function(element, neutralSign);
        var output = function.Evaluate([.. inputs.Select(input => input.Value)]);
        return new(
            wiring,
            wiring.Destination[lane],
            element,
            function,
            [.. inputs],
            output with
            {
                Outcome = outOfRange ?? output.Outcome,
            }
        );
    }

    private static LaneResult Uncomputed(
        Wiring wiring,
        int lane,
        int element,
        LaneGroup? from,
        Outcome outcome,
        RegisterFile file,
        bool neutralSign
    )
    {
        var input = Read(0, from?[lane], wiring.ResultSigned(neutralSign), file);
        return new(
            wiring,
            wiring.Destination[lane],
            element,
            wiring.Function(0, neutralSign),
            from is null ? [] : [input],
            new(input.Value, 0, input.Value, input.Value, outcome)
        );
    }

    private static bool IsActive(Wiring wiring, int lane, RegisterFile file) =>
        wiring.Governing is not { } predicate || LaneBits.Read(file.Read(predicate.Slot), predicate, lane) != 0;

    private static LaneInput Read(int input, LaneAddress? address, bool signed, RegisterFile file) =>
        address is var (view, lane)
            ? new(
                input,
                address,
                LaneBits.Number(LaneBits.Read(file.Read(view.Slot), view, lane), view.LaneBits, signed)
            )
            : new(input, null, 0);
}
