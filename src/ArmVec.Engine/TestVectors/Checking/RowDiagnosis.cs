namespace ArmVec.TestVectors;

/// <summary>Finds the wrong lanes of a row, and tries the mistakes that implementations are known to make on each.</summary>
internal static class RowDiagnosis
{
    public static List<Mismatch> Of(ParsedRow row, long number)
    {
        var state = new ArmState(
            new() { VectorLength = row.VectorLength, StreamingVectorLength = row.VectorLength },
            row.Streaming
        );
        state.Write([
            .. row
                .Before.Names.ToArray()
                .Select(name => new RegisterValue(
                    name,
                    new Register(name with { LaneBytes = 1, Lanes = 0 }, row.Before[name.Slot].ToArray(), signed: true)
                )),
        ]);
        var run = state.Execute(row.Sequence, [], null, carriedQC: false, _ => { });
        var lastWrites = new Dictionary<int, LaneResult[]>();
        foreach (var register in run.Replay().SelectMany(done => done.Lanes.GroupBy(lane => lane.Lane.View.Slot)))
        {
            lastWrites[register.Key] = [.. register];
        }

        var found = new List<Mismatch>();
        foreach (var name in row.After.Names)
        {
            var written = lastWrites.GetValueOrDefault(name.Slot);
            var right = state.Read(name with { LaneBytes = 1, Lanes = 0 });
            var view = name with
            {
                LaneBytes = name.Kind == RegisterKind.X ? 8 : written?[0].Lane.View.LaneBytes ?? 1,
                Lanes = 0,
            };
            Register expected = new(view, right.Bits, right.IsSigned),
                actual = new(view, row.After[name.Slot].ToArray(), right.IsSigned);

            // A predicate that is wrong only between its lanes is shown bit by bit.
            if (name.Kind == RegisterKind.P && expected.Unsigned.SequenceEqual(actual.Unsigned))
            {
                (expected, actual, written) = (expected.As("b"), actual.As("b"), null);
            }

            found.AddRange(
                Enumerable
                    .Range(0, expected.LaneCount)
                    .Where(lane => expected.Raw(lane) != actual.Raw(lane))
                    .Select(lane => new Mismatch(
                        number,
                        row.Sequence.Text,
                        written is null ? null
                            : lane < written.Length ? Hint(written[lane], actual.Raw(lane))
                            : "upper bits not cleared: a write zeroes the rest of the register"
                    )
                    {
                        Register = name.Bare,
                        Lane = lane,
                        Expected = LaneBits.Box(expected.Number(lane)),
                        Actual = LaneBits.Box(actual.Number(lane)),
                    })
            );
        }

        if (row.QC is { } qc && qc != state.QC)
        {
            string hint =
                state.QC ? "QC missed: a lane saturated, which sets QC until it is cleared"
                : row.Sequence.Steps.Any(step => step.Form.IsAdvSimd) ? "QC set although no AdvSIMD lane saturated"
                : "QC set, but SVE and SME saturation leaves it alone";
            found.Add(
                new(number, row.Sequence.Text, hint)
                {
                    Register = "QC",
                    Expected = state.QC ? 1L : 0L,
                    Actual = qc ? 1L : 0L,
                }
            );
        }

        return found;
    }

    private static string? Hint(LaneResult lane, ulong actual) =>
        lane.Output.Outcome switch
        {
            Outcome.Kept => "kept lane overwritten: the instruction leaves it as it was",
            Outcome.Inactive => lane.Inputs.Length == 0
                ? "inactive lane not zeroed"
                : "kept lane overwritten: its predicate bit is false",
            Outcome.Zeroed => "lane not zeroed",
            _ => Mistakes(lane)
                .Where(mistake => (ulong)(mistake.Value & LaneBits.Mask(lane.Function.ResultBits)) == actual)
                .Select(mistake => mistake.Name)
                .Distinct()
                .ToList()
                is [_, ..] fitting
                ? string.Join("; or ", fitting)
                : null,
        };

    private static IEnumerable<(string Name, BigInteger Value)> Mistakes(LaneResult lane)
    {
        var function = lane.Function;
        var arithmetic = function.Arithmetic;
        BigInteger[] inputs = Array.ConvertAll(lane.Inputs, input => input.Value);
        BigInteger With(Arithmetic other) => (function with { Arithmetic = other }).Evaluate(inputs).Result;

        yield return arithmetic.Rounding == Rounding.Down
            ? ("rounded instead of truncated", With(arithmetic.Rounded()))
            : (
                arithmetic.Rounding == Rounding.Nearest
                    ? "truncated instead of rounded"
                    : "truncated down instead of toward zero",
                With(arithmetic with { Rounding = Rounding.Down })
            );
        yield return arithmetic.Saturates
            ? ("wrapped instead of saturated", lane.Output.Unclamped)
            : ("saturated instead of wrapped", With(arithmetic with { Finish = Finish.SaturateSigned }));

        BigInteger[] flipped = Array.ConvertAll(lane.Inputs, input =>
            input.From is { View.LaneBits: var bits } && !arithmetic.Operation.TakesCountAs(input.Input)
                ? ExactArithmetic.Wrap(
                    input.Value,
                    bits,
                    !(lane.Wiring.Inputs[input.Input].Signed ?? function.SourceSigned)
                )
                : input.Value
        );
        var otherResult = function with { ResultSigned = !function.ResultSigned };
        yield return (
            "wrong signedness",
            (otherResult with { SourceSigned = !function.SourceSigned }).Evaluate(flipped).Result
        );
        yield return ("wrong signedness", function.Evaluate(flipped).Result);
        yield return ("wrong signedness", otherResult.Evaluate(inputs).Result);
        if (arithmetic.Rounding == Rounding.Down)
        {
            yield return ("truncated toward zero instead of down", With(arithmetic.TowardZero()));
        }

        if (arithmetic.Operation.HasSignedCount())
        {
            bool lowByte = arithmetic.Operation == Operation.ShiftByLowByte;
            yield return (
                lowByte
                    ? "count taken from the whole lane instead of its low byte"
                    : "count taken from the low byte instead of the whole lane",
                With(arithmetic with { Operation = lowByte ? Operation.ShiftByLane : Operation.ShiftByLowByte })
            );
        }

        if (arithmetic.Operation.IsShift())
        {
            yield return (
                "count taken modulo the lane width",
                function.Evaluate([inputs[0], inputs[1] % function.SourceBits, .. inputs[2..]]).Result
            );
        }

        if (
            arithmetic is { Rounding: Rounding.Nearest, Accumulation: Accumulation.None }
            && arithmetic.Operation.IsShift()
            && lane.Output.Scale > 0
        )
        {
            var sum = ExactArithmetic.Wrap(
                inputs[0] + (BigInteger.One << (lane.Output.Scale - 1)),
                function.SourceBits,
                function.SourceSigned
            );
            yield return (
                "the rounding addition overflowed: it needs one more bit than the lane has",
                (function with { Arithmetic = arithmetic with { Rounding = Rounding.Down } })
                    .Evaluate([sum, inputs[1]])
                    .Result
            );
        }
    }
}
