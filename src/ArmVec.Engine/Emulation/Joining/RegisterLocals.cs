using System.Reflection.Emit;

namespace ArmVec.Emulation;

/// <summary>
/// Keeps general registers in the locals of a method that is being emitted. Its code is straight, so which of them hold
/// the register's value is known at every point.
/// </summary>
internal sealed class RegisterLocals(ILGenerator code, IEnumerable<nint> registers)
{
    private readonly Dictionary<nint, LocalBuilder> locals = registers
        .Distinct()
        .ToDictionary(register => register, _ => code.DeclareLocal(typeof(ulong)));
    private readonly List<nint> held = [];

    public void Load(IEnumerable<nint> wanted)
    {
        foreach (nint register in wanted.Except(held).ToArray())
        {
            code.EmitAddress(register);
            code.Emit(OpCodes.Ldind_I8);
            code.Emit(OpCodes.Stloc, locals[register]);
            held.Add(register);
        }
    }

    public void LoadAll() => Load(locals.Keys);

    public LocalBuilder this[nint register] => locals[register];

    /// <summary>Puts every value back in memory, for code that reads or writes registers there.</summary>
    public void Release()
    {
        foreach (nint register in held)
        {
            code.EmitAddress(register);
            code.Emit(OpCodes.Ldloc, locals[register]);
            code.Emit(OpCodes.Stind_I8);
        }

        held.Clear();
    }
}

internal static class Addresses
{
    public static void EmitAddress(this ILGenerator code, nint address)
    {
        code.Emit(OpCodes.Ldc_I8, (long)address);
        code.Emit(OpCodes.Conv_I);
    }
}
