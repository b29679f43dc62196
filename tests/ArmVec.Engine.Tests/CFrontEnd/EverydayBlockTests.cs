using ArmVec.CFrontEnd;

namespace ArmVec.Tests;

/// <summary>Blocks as people write them, against clang's code under qemu-aarch64.</summary>
public class EverydayBlockTests(ITestOutputHelper output)
{
    private const string Refusal = "refused";

    [Fact]
    public void Each_gives_clangs_result_or_a_named_refusal() => Compare(count: 400);

    [Fact(Explicit = true)]
    public void Thousands_do_too() => Compare(count: 6000);

    private static SampleCall CallOf(EverydayBlock block, int number)
    {
        var random = new Random(number);
        byte[] inputs = new byte[EverydayBlock.Slot * block.Inputs.Length];
        random.NextBytes(inputs);
        inputs = number % 3 == 0 ? random.GetItems<byte>([0, 0, 0, 1, 0x7f, 0x80, 0xff, 0xff], inputs.Length) : inputs;
        return new($"block{number}", inputs, new byte[16]);
    }

    /// <summary>What a user would give: a number, lanes, or an array of the pointer's own type.</summary>
    private static object[] LanesOf(CType type, byte[] slot)
    {
        var element = ElementTypes.Of(type.LaneBytes, type.IsSigned).ClrType();
        var array = Array.CreateInstance(element, slot.Length / type.LaneBytes);
        Buffer.BlockCopy(slot, 0, array, 0, slot.Length);
        return type.Kind == CKind.Pointer ? [array] : [.. array.Cast<object>().Take(type.Lanes)];
    }

    /// <summary>Null where the results agree.</summary>
    private static string? FaultOf(EverydayBlock block, SampleCall call, byte[] after)
    {
        byte[][] slots = [.. ((byte[])call.Arguments[0]).Chunk(EverydayBlock.Slot)];
        object[][] given = [.. block.Inputs.Zip(slots, (input, slot) => LanesOf(input.Type, slot))];
        byte[] result;
        try
        {
            var program = ArmProgram.Parse(block.Text);
            var read = block.Inputs.Zip(given).Where(input => program.Variables.ContainsKey(input.First.Name));
            var run = program.Run([
                .. read.Select(input => new RegisterValue(program.RegisterOf(input.First.Name), input.Second)),
            ]);
            result = Blocks.BytesOf(run.Registers.Single(register => register.Variable == "result"));
        }
        catch (ArmVecException error)
        {
            bool saysWhatToDo =
                error.Message.Contains("eclare", StringComparison.Ordinal)
                || error.Id == ErrorId.UnsupportedInstruction;
            return saysWhatToDo ? Refusal : $"{error.Message} in {block.Text}";
        }

        foreach (var (lanes, slot) in given.Zip(slots))
        {
            Buffer.BlockCopy(lanes[0] as Array ?? slot, 0, slot, 0, slot.Length);
        }

        return after.AsSpan().StartsWith([.. slots.SelectMany(slot => slot), .. result])
            ? null
            : $"{call.Name} differs: {block.Text}";
    }

    private void Compare(int count)
    {
        Tools.Require("clang-22", QemuCalls.Compiler, "qemu-aarch64");
        EverydayBlock[] blocks = [.. Enumerable.Range(0, count).Select(seed => new EverydayBlock(seed))];
        SampleCall[] calls = [.. blocks.Select(CallOf)];
        using var scratch = new Scratch();
        string functions = string.Concat(blocks.Zip(calls, (block, call) => block.Function(call.Name)));
        string source = scratch.Write("blocks.c", "#include <arm_neon.h>\n" + functions);
        string[] options = ["--target=aarch64-linux-gnu", "-ffreestanding", "-O0", "-w", "-fwrapv"];
        Tools.Succeed("clang-22", [.. options, "-c", source, "-o", scratch["blocks.o"]]);
        byte[][] expected = QemuCalls.Run(scratch, calls, 128, scratch["blocks.o"]);
        string[] faults =
        [
            .. blocks.AsParallel().Select((block, i) => FaultOf(block, calls[i], expected[i])).OfType<string>(),
        ];
        Sources.AssertNone(
            faults
                .Where(fault => fault != Refusal)
                .Select(fault => fault.Replace(EverydayBlock.Macros, "").ReplaceLineEndings(" "))
        );
        Assert.InRange(faults.Length, 1, count / 2);
        output.WriteLine($"{count - faults.Length:N0} blocks agree, and {faults.Length:N0} are refused.");
    }
}
