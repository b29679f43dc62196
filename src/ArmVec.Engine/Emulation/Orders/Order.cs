using ArmVec.Execution;

namespace ArmVec.Emulation;

/// <summary>One change that an instruction makes. Cold code runs it, and hot code has it emitted.</summary>
internal abstract class Order
{
    /// <summary>Does what <see cref="Run"/> does.</summary>
    public virtual Action Runner => Run;

    /// <summary>It calls a stage, which .NET must inline when it is emitted.</summary>
    public virtual bool HasStage => false;

    public abstract void Run();
}

internal sealed unsafe class Put(Cell target, Word value) : Order
{
    public Cell Target => target;

    public Word Value => value;

    public override void Run() => *target.Place = value.Value;
}

/// <summary>Sets NZCV from the difference of two words.</summary>
internal sealed unsafe class Subtraction(Cell flags, Word left, Word right) : Order
{
    public Word Left => left;

    public Word Right => right;

    public override void Run() => *flags.Place = Condition.FlagsOfDifference(left.Value, right.Value);
}

/// <summary>Sets N and Z from the result of logic, which must stand at the top of the 64 bits.</summary>
internal sealed unsafe class BitTest(Cell flags, Word result) : Order
{
    private readonly Word value = Condition.FlagsOfResult(result, top: 63);

    public Word Result => result;

    public override void Run() => *flags.Place = value.Value;
}

/// <summary>Chooses the next instruction, if a condition is not zero. It is an instruction's last order.</summary>
internal sealed unsafe class Jump(Cell next, Word condition, Word target) : Order
{
    public Word Condition => condition;

    public Word Target => target;

    public override void Run()
    {
        if (condition.Value != 0)
        {
            *next.Place = target.Value;
        }
    }
}

/// <summary>Fails if a word is not zero.</summary>
/// <param name="problem">The word.</param>
/// <param name="error">A static method that makes the error.</param>
/// <param name="detail">What that is given.</param>
internal sealed class Check(Word problem, Func<ulong, ArmVecException> error, Word detail) : Order
{
    public Word Problem => problem;

    public Func<ulong, ArmVecException> Error => error;

    public Word Detail => detail;

    public override void Run()
    {
        if (problem.Value != 0)
        {
            throw error(detail.Value);
        }
    }
}

/// <summary>Finds where a guest's address lies in the host, or faults.</summary>
internal sealed unsafe class Locate(Cell target, MemoryPort port, Word address) : Order
{
    public Cell Target => target;

    public MemoryPort Port => port;

    public Word Address => address;

    public override void Run() => *target.Place = (ulong)port.At(address.Value);
}

/// <summary>Stores the low bytes of a word at an address of the host.</summary>
internal sealed unsafe class Store(Word pointer, int bytes, Word value) : Order
{
    public Word Pointer => pointer;

    public int Bytes => bytes;

    public Word Value => value;

    public override void Run() => HostMemory.Write((byte*)pointer.Value, bytes, value.Value);
}

/// <summary>
/// A readonly struct, like any <see cref="IStage"/>, that moves vectors to or from the host's memory.
/// </summary>
internal unsafe interface IVectorMove
{
    void Run(byte* place);
}

internal sealed unsafe class MoveVectors(IVectorMove stage, Word pointer) : Order
{
    public IVectorMove Stage => stage;

    public Word Pointer => pointer;

    public override bool HasStage => true;

    public override void Run() => stage.Run((byte*)pointer.Value);
}

/// <summary>A stage that finds its instruction's registers in memory.</summary>
internal sealed class Work(Action stage) : Order
{
    public override Action Runner => stage;

    public override bool HasStage => true;

    public override void Run() => stage();
}
