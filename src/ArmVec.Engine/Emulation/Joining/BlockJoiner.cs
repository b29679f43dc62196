using System.Reflection.Emit;

namespace ArmVec.Emulation;

/// <summary>
/// Emits one method for some blocks, in which they branch straight to each other and general registers are locals. It
/// holds no meaning of its own.
/// </summary>
internal sealed unsafe class BlockJoiner
{
    private readonly DynamicMethod method = new(
        "Blocks",
        typeof(long),
        [typeof(object[]), typeof(long)],
        typeof(BlockJoiner),
        skipVisibility: true
    );

    private readonly ILGenerator code;
    private readonly Cpu cpu;
    private readonly Dictionary<ulong, Label> starts;
    private readonly RegisterLocals registers;
    private readonly ValueEmitter values;
    private readonly StageEmitter stages;
    private readonly OrderEmitter orders;
    private readonly Label dispatch;
    private readonly Label exit;

    private BlockJoiner(Block[] blocks, Cpu cpu)
    {
        this.cpu = cpu;
        code = method.GetILGenerator();
        starts = blocks.ToDictionary(block => block.Start, _ => code.DefineLabel());
        registers = new(code, cpu);
        values = new(code, cpu, registers);
        stages = new(code);
        orders = new(code, cpu, registers, values, stages);
        dispatch = code.DefineLabel();
        exit = code.DefineLabel();

        // Only once the blocks are there is it known which registers they use.
        var entry = code.DefineLabel();
        code.Emit(OpCodes.Br, entry);
        Array.ForEach(blocks, EmitBlock);
        EmitDispatch();
        orders.EmitDetours();
        EmitExit();
        code.MarkLabel(entry);
        EmitEntry();
    }

    private Cell Next => new(cpu.Next);

    /// <summary>The method starts at whichever of the blocks is to run next.</summary>
    public static JoinedBlocks Join(Block[] blocks, Cpu cpu)
    {
        var joiner = new BlockJoiner([.. blocks.OrderBy(block => block.Start)], cpu);
        return joiner.method.CreateDelegate<JoinedBlocks>(joiner.stages.References.ToArray());
    }

    private void EmitBlock(Block block)
    {
        code.MarkLabel(starts[block.Start]);
        registers.ForgetFlags();
        EmitStepsLeft(-block.Length);
        code.Emit(OpCodes.Ldarg_1);
        values.Emit(0);
        code.Emit(OpCodes.Blt, orders.Detour(() => EmitRefund(block)));
        orders.EmitPut((ulong*)block.Runs, new Cell((ulong*)block.Runs) + 1);
        Array.ForEach(block.Steps, orders.Emit);
        EmitEnd(block);
    }

    private void EmitStepsLeft(long change)
    {
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Ldc_I8, change);
        code.Emit(OpCodes.Add);
        code.Emit(OpCodes.Starg_S, (byte)1);
    }

    private void EmitRefund(Block block)
    {
        EmitStepsLeft(block.Length);
        EmitLeave(block.Start, block.Start, exit);
    }

    private void EmitEnd(Block block)
    {
        ulong last = block.End - 4;
        Label LabelOf(ulong target) =>
            starts.TryGetValue(target, out var start) ? start : orders.Detour(() => EmitLeave(last, target, exit));
        switch (block.Steps[^1].Orders.LastOrDefault())
        {
            case Jump { Target: not Constant } jump:
                EmitLeave(last, jump.Target, dispatch);
                return;
            case Jump jump:
                values.EmitBranch(jump.Condition, LabelOf(jump.Target.Value));
                break;
        }

        code.Emit(OpCodes.Br, LabelOf(block.End));
    }

    private void EmitLeave(ulong from, Word target, Label way)
    {
        orders.EmitPut(cpu.Position, from);
        orders.EmitPut(cpu.Next, target);
        code.Emit(OpCodes.Br, way);
    }

    /// <summary>Finds the block at an address by its low bits. Few blocks share those.</summary>
    private void EmitDispatch()
    {
        uint cases = BitOperations.RoundUpToPowerOf2((uint)(2 * starts.Count));
        var byCase = starts.ToLookup(start => (int)((start.Key >> 2) & (cases - 1)));
        Label CaseOf(int number) => byCase.Contains(number) ? orders.Detour(() => EmitSearch(byCase[number])) : exit;
        code.MarkLabel(dispatch);
        values.Emit((Next >> 2) & (cases - 1));
        code.Emit(OpCodes.Conv_I4);
        code.Emit(OpCodes.Switch, [.. Enumerable.Range(0, (int)cases).Select(CaseOf)]);
        code.Emit(OpCodes.Br, exit);
    }

    private void EmitSearch(IEnumerable<KeyValuePair<ulong, Label>> candidates)
    {
        foreach (var (address, start) in candidates)
        {
            values.EmitBranch(Combined.Of(Operator.Equal, Next, address), start);
        }

        code.Emit(OpCodes.Br, exit);
    }

    private void EmitExit()
    {
        code.MarkLabel(exit);
        registers.ForgetFlags();
        foreach (nint place in registers.Changed.Append((nint)cpu.Next).ToList())
        {
            orders.EmitSave((ulong*)place);
        }

        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Ret);
    }

    private void EmitEntry()
    {
        foreach (nint place in registers.Used.Append((nint)cpu.Next).ToList())
        {
            registers.Load((ulong*)place);
        }

        code.Emit(OpCodes.Br, dispatch);
    }
}
