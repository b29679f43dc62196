using ArmVec.Emulation;
using ArmVec.Execution;

namespace ArmVec.Tests;

public unsafe class BlockJoinerTests
{
    [Fact]
    public void A_joined_stage_keeps_fields_of_every_kind_of_number()
    {
        using var cpu = new Cpu(new(), streaming: false);
        var seen = new List<object>();
        var stage = new Witness(seen, uint.MaxValue, -0.1, 1.5f, -3, 'x', DayOfWeek.Friday, -9);
        var operands = new StageOperands([Stage.Of(stage)], cpu);
        var joined = BlockJoiner.Join(operands, new(0, 4, (nint)cpu.Next, (nint)cpu.Position));

        joined(operands.References, mostTurns: 1);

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
