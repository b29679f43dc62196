using System.Reflection.Emit;

namespace ArmVec.Emulation;

/// <summary>
/// Keeps general registers in the locals of a method that is being emitted. After a compare it keeps the two numbers in
/// place of NZCV, since the one condition that is read is then a plain comparison.
/// </summary>
internal sealed unsafe class RegisterLocals(ILGenerator code, Cpu cpu)
{
    /// <summary>What the flags' local holds while the two numbers stand for it.</summary>
    public const ulong Deferred = 16;

    private readonly Dictionary<nint, LocalBuilder> locals = [];
    private readonly HashSet<nint> changed = [];

    public LocalWord Left { get; } = new(code.DeclareLocal(typeof(ulong)));

    public LocalWord Right { get; } = new(code.DeclareLocal(typeof(ulong)));

    /// <summary>Whether the flags are deferred here; null where only running shows that.</summary>
    public bool? AreFlagsDeferred { get; private set; }

    /// <summary>The flags here are those of logic, whose result is <see cref="Left"/>.</summary>
    public bool HasTestedResult { get; set; }

    public LocalBuilder this[ulong* place]
    {
        get
        {
            if (!locals.TryGetValue((nint)place, out var local))
            {
                local = code.DeclareLocal(typeof(ulong));
                locals.Add((nint)place, local);
            }

            return local;
        }
    }

    /// <summary>
    /// The places that must be loaded at the start. They are known only once all code has been emitted.
    /// </summary>
    public IEnumerable<nint> Used => locals.Keys.Where(Lasts);

    /// <summary>Those that must be stored at the end.</summary>
    public IEnumerable<nint> Changed => changed.Where(Lasts);

    /// <summary>Takes the value from the stack.</summary>
    public void Set(ulong* place)
    {
        code.Emit(OpCodes.Stloc, this[place]);
        changed.Add((nint)place);
        if (place == cpu.Flags)
        {
            AreFlagsDeferred = false;
            HasTestedResult = false;
        }
    }

    /// <summary>Takes a compare's two numbers from the stack.</summary>
    public void DeferFlags()
    {
        code.Emit(OpCodes.Stloc, Right.Local);
        code.Emit(OpCodes.Stloc, Left.Local);
        code.Emit(OpCodes.Ldc_I8, (long)Deferred);
        Set(cpu.Flags);
        AreFlagsDeferred = true;
    }

    /// <summary>Code that is reached from several places can know nothing of the flags.</summary>
    public void ForgetFlags()
    {
        AreFlagsDeferred = null;
        HasTestedResult = false;
    }

    /// <summary>Takes a register from memory.</summary>
    public void Load(ulong* place)
    {
        code.EmitAddress(place);
        code.Emit(OpCodes.Ldind_I8);
        Set(place);
    }

    private bool Lasts(nint place) => (ulong*)place != cpu.Scratch && (ulong*)place != cpu.Next;
}

/// <summary>A word that only emitted code has.</summary>
internal sealed class LocalWord(LocalBuilder local) : Word
{
    public LocalBuilder Local => local;

    public override ulong Value => throw new InvalidOperationException("It has a value only in emitted code.");
}
