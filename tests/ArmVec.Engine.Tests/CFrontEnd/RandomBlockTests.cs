using System.Text.RegularExpressions;
using ArmVec.CFrontEnd;

namespace ArmVec.Tests;

/// <summary>Blocks of intrinsics against clang's code under qemu-aarch64.</summary>
public class RandomBlockTests(ITestOutputHelper output)
{
    private const int VectorLength = 256;
    private const int QcBit = 27;

    [Fact]
    public void Random_blocks_give_clangs_results_and_QC() => Compare(Chains(count: 60));

    [Fact(Explicit = true)]
    public void Many_random_blocks_do_too() => Compare(Chains(count: 2000));

    [Fact]
    public void A_load_or_store_of_each_family_does_too()
    {
        var transfers = ComparableIntrinsics.All.Where(ComparableIntrinsics.UsesMemory);
        Compare([
            .. transfers
                .DistinctBy(intrinsic => Regex.Replace(intrinsic.Name, "_[sup][0-9]+(?![a-z0-9])", ""))
                .Select(RandomBlock.Of),
        ]);
    }

    [Fact(Explicit = true)]
    public void Every_intrinsic_that_QEMU_runs_does_too() =>
        Compare([.. ComparableIntrinsics.All.Select(RandomBlock.Of)]);

    private static RandomBlock[] Chains(int count) =>
        [.. Enumerable.Range(0, count).Select(seed => RandomBlock.Chain(seed, calls: seed % 20 < 2 ? 60 : 6))];

    private static SampleCall CallOf(RandomBlock block, int number)
    {
        var random = new Random(number);
        byte[] edges = [0, 0, 1, 2, 0x7f, 0x80, 0xfe, 0xff, 0xff];
        byte[] inputs = new byte[RandomBlock.Slot * (block.Inputs.Count + 1)];
        random.NextBytes(inputs);
        inputs = number % 3 == 0 ? random.GetItems(edges, inputs.Length) : inputs;
        return new($"block{number}", inputs, new byte[RandomBlock.Slot * (block.Results.Count + 1)]);
    }

    private static int SizeOf(CType type)
    {
        var sizes = new Dictionary<CKind, int>
        {
            [CKind.Scalable] = VectorLength / 8,
            [CKind.Predicate] = VectorLength / 64,
        };
        return sizes.GetValueOrDefault(type.Kind, type.Bytes);
    }

    /// <param name="block">What is run.</param>
    /// <param name="call">Its function's arrays.</param>
    /// <param name="after">Those arrays after QEMU's run.</param>
    private static string? FaultOf(RandomBlock block, SampleCall call, byte[] after)
    {
        byte[][] slots = [.. ((byte[])call.Arguments[0]).Chunk(RandomBlock.Slot)];
        byte[][] expected = [.. after.Chunk(RandomBlock.Slot)];
        RunResult run;
        try
        {
            var program = ArmProgram.Parse(block.Text);
            var values = block.Inputs.Zip(slots, (input, slot) =>
                ValueOf(program.RegisterOf(input.Name), input.Type, slot)
            );
            run = program.Run([.. values], new() { VectorLength = VectorLength });
        }
        catch (ArmVecException error)
        {
            return error.Message;
        }

        if (!slots.Zip(expected).All(pair => pair.First.SequenceEqual(pair.Second)))
        {
            return $"Memory differs after {block.Calls}";
        }

        foreach (var ((name, type), slot) in block.Results.Zip(expected[slots.Length..]))
        {
            var members = run.Registers.Where(result => result.Variable!.Split('.')[0] == name);
            if (!members.SelectMany(Blocks.BytesOf).SequenceEqual(slot[..(type.Count * SizeOf(type))]))
            {
                return $"{name} differs in {block.Calls}";
            }
        }

        bool expectedQC = ((BitConverter.ToUInt64(expected[slots.Length + block.Results.Count]) >> QcBit) & 1) == 1;
        return run.Registers.Any(result => result.QC) == expectedQC
            ? null
            : $"QC is not {expectedQC} after {block.Calls}";
    }

    private static RegisterValue ValueOf(RegisterName register, CType type, byte[] slot) =>
        type.Kind == CKind.Pointer ? new(register, [slot]) : Blocks.FromBytes(register, type, slot[..SizeOf(type)]);

    /// <summary>Unoptimised code runs every call, so each one that saturates sets QC.</summary>
    private void Compare(RandomBlock[] blocks)
    {
        Tools.Require("clang-22", QemuCalls.Compiler, "qemu-aarch64");
        SampleCall[] calls = [.. blocks.Select(CallOf)];
        using var scratch = new Scratch();
        string functions = string.Concat(blocks.Zip(calls, (block, call) => block.Function(call.Name)));
        string source = scratch.Write("blocks.c", HeaderTests.Includes + functions);
        Tools.Succeed(
            "clang-22",
            [
                "--target=aarch64-linux-gnu",
                "-ffreestanding",
                "-march=armv8.6-a+sve2+sha3+aes+f64mm+fp16+fp16fml+sve2-bitperm+sve2-aes+sve2-sha3",
                "-O0",
                "-ffp-contract=off",
                "-w",
                "-c",
                source,
                "-o",
                scratch["blocks.o"],
            ]
        );
        byte[][] expected = QemuCalls.Run(scratch, calls, VectorLength, scratch["blocks.o"]);
        Sources.AssertNone(
            blocks.AsParallel().Select((block, i) => FaultOf(block, calls[i], expected[i])).OfType<string>()
        );
        output.WriteLine($"{blocks.Length:N0} blocks of {blocks.Sum(block => block.CallCount):N0} calls agree.");
    }
}
