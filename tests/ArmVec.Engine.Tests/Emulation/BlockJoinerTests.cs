using ArmVec.Emulation;
using ArmVec.Execution;

namespace ArmVec.Tests;

public unsafe class BlockJoinerTests
{
    [Fact]
    public void A_joined_stage_keeps_fields_of_every_kind_of_number()
    {
        using var cpu = new Cpu(new());
        var seen = new List<object>();
        var stage = new Witness(seen, uint.MaxValue, -0.1, 1.5f, -3, 'x', DayOfWeek.Friday, -9);
        var step = new CompiledStep(0, Instruction.Parse("mov v0.8b, v1.8b"), new Work(Stage.Of(stage)));
        BlockJoiner.Join([new Block([step], cpu)], cpu)(mostSteps: 1);

        Assert.Equal([uint.MaxValue, -0.1, 1.5f, (sbyte)-3, 'x', DayOfWeek.Friday, (nint)(-9)], seen);
    }

    private readonly struct Witness(
        List<object> seen,
        uint word,
        double wide,
        float narrow,
        sbyte small,
        char letter,
        DayOfWeek day,
        nint native
    ) : IStage
    {
        public void Run() => seen.AddRange(word, wide, narrow, small, letter, day, native);
    }
}
