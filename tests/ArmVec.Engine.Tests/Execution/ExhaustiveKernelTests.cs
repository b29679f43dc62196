using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Tests;

/// <summary>
/// Every input of the small lane-wise forms, through the vector evaluator and through the exact arithmetic.
/// </summary>
[Trait("Depends", "HostVectors")]
public class ExhaustiveKernelTests
{
    private const int Cases = 1 << 16;

    // Many forms share their arithmetic, which is the slow side.
    private readonly Dictionary<string, (ulong Bits, bool IsHigh, bool IsLow)[]> expectations = [];

    [Fact]
    public void Byte_lanes_agree_for_all_pairs_and_all_shifts() =>
        Assert.InRange(CheckAll(sourceBytes: 1), 800, int.MaxValue);

    [Fact]
    public void Halfword_forms_with_one_input_agree_for_all_values_and_all_shifts() =>
        Assert.InRange(CheckAll(sourceBytes: 2), 1000, int.MaxValue);

    /// <summary>
    /// Case n has its low byte in the first input and its high byte in the second; a third input is scrambled from
    /// both.
    /// </summary>
    private static ulong Value(int variable, int n) =>
        variable switch
        {
            0 => (ulong)n,
            1 => (ulong)n >> 8,
            _ => new SeededRandom((ulong)n).Next(),
        };

    private static bool CanTryEveryInput(Wiring wiring, int sourceBytes)
    {
        var variables = wiring.Inputs.Where(input => input.Lanes is not null).ToArray();
        bool isLaneWise =
            wiring.Terms == 1
            && !wiring.Form.IsLookup
            && variables.All(input => input.Route.IsLaneWise() && input.Lanes!.Lanes >= wiring.Elements);
        bool areDistinct = variables.DistinctBy(input => input.Lanes![0].View.Slot).Count() == variables.Length;
        bool hasSize = variables.FirstOrDefault()?.Lanes!.LaneBytes == sourceBytes;
        bool holdNumbers = variables.All(input => input.Lanes![0].View.Kind != RegisterKind.P);
        return isLaneWise && holdNumbers && areDistinct && hasSize && (sourceBytes == 1 || variables.Length == 1);
    }

    private static BatchColumn[] Columns(Sequence sequence, Wiring wiring, int[] variables)
    {
        int passes = Cases / wiring.Elements;
        var views = sequence
            .Usage.Inputs.Where(input => input.Role != Role.Predicate)
            .Select(input => input.View)
            .ToArray();
        var data = views.ToDictionary(
            view => view.Slot,
            view => new byte[passes * view.LaneCount(256) * view.LaneBytes]
        );
        foreach (var (variable, input) in variables.Index())
        {
            for (int element = 0; element < wiring.Elements; element++)
            {
                var (view, lane) = wiring.Source(input, element)!.Value;
                byte[] stream = data[view.Slot];
                for (int pass = 0; pass < passes; pass++)
                {
                    ulong value = Value(variable, (pass * wiring.Elements) + element);
                    LaneBits.Write(stream.AsSpan(pass * (stream.Length / passes)), view.LaneBytes, lane, value);
                }
            }
        }

        return Array.ConvertAll(views, view => new BatchColumn(view, Typed(data[view.Slot], view.LaneBytes)));
    }

    private int CheckAll(int sourceBytes)
    {
        var entries = Catalogue.Forms.Where(entry =>
            !entry.Form.IsPrefix
            && !entry.Syntax.Contains("PN", StringComparison.Ordinal)
            && CanTryEveryInput(new(entry.Sample, 256), sourceBytes)
        );
        var instructions = entries.SelectMany(Machines.WithEveryShift).ToList();
        instructions.ForEach(Check);
        return instructions.Count;
    }

    private void Check(Instruction instruction)
    {
        var sequence = Sequence.Of([instruction]);
        var wiring = new Wiring(instruction, 256);
        int[] variables = [.. wiring.RegisterInputs];
        var result = new BatchJob(sequence, Columns(sequence, wiring, variables), new(256), null).Run(
            new(null),
            1,
            null
        );
        byte[] output = HostValues.BytesOf(result.Output!).ToArray();
        int laneBytes = result.ElementType.Bytes();
        var expected = Expect(wiring, variables);
        for (int n = 0; n < Cases; n++)
        {
            var (pass, element) = Math.DivRem(n, wiring.Elements);
            int lane = (pass * wiring.Destination.Lanes) + wiring.DestinationLane(element);
            ulong actual = LaneBits.Read(output, laneBytes, lane);
            if (actual != expected[n].Bits)
            {
                Assert.Fail($"{instruction}, case 0x{n:x4}: exact 0x{expected[n].Bits:x}, vector 0x{actual:x}");
            }
        }

        int high = expected.Count(lane => lane.IsHigh);
        int low = expected.Count(lane => lane.IsLow);
        Assert.Equal(new(Cases, high, low), result.Counts[0]);
    }

    private static Array Typed(byte[] bytes, int laneBytes)
    {
        var lanes = Array.CreateInstance(ElementTypes.Of(laneBytes, signed: true).ClrType(), bytes.Length / laneBytes);
        Buffer.BlockCopy(bytes, 0, lanes, 0, bytes.Length);
        return lanes;
    }

    private (ulong Bits, bool IsHigh, bool IsLow)[] Expect(Wiring wiring, int[] variables)
    {
        var function = wiring.Function(0, neutralSign: true);
        string key =
            $"{function.Arithmetic} {function.SourceBits} {function.ResultBits} "
            + $"{string.Join(' ', wiring.Inputs.Select(input => $"{input.Constant}/{input.Lanes?.LaneBits}"))}";
        if (expectations.TryGetValue(key, out var expected))
        {
            return expected;
        }

        expected = new (ulong, bool, bool)[Cases];
        var inputs = Array.ConvertAll(wiring.Inputs, input => (BigInteger)input.ConstantAt(0));
        int distinct = variables.Length == 1 && wiring.Inputs[variables[0]].Lanes!.LaneBytes == 1 ? 256 : Cases;
        for (int n = 0; n < distinct; n++)
        {
            for (int v = 0; v < variables.Length; v++)
            {
                var input = wiring.Inputs[variables[v]];
                inputs[variables[v]] = LaneBits.Number(Value(v, n), input.Lanes!.LaneBits, input.Signed ?? true);
            }

            var output = function.Evaluate(inputs);
            expected[n] = ((ulong)(output.Result & LaneBits.Mask(function.ResultBits)), output.IsHigh, output.IsLow);
        }

        for (int n = distinct; n < Cases; n++)
        {
            expected[n] = expected[n % distinct];
        }

        return expectations[key] = expected;
    }
}
