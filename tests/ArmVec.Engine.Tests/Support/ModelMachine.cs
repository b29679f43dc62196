using System.Runtime.InteropServices;
using ArmVec.Registers;

namespace ArmVec.Tests;

/// <summary>
/// The registers of one table row, for an implementation that is written without ArmVec's arithmetic.
/// </summary>
internal sealed class ModelMachine(string before)
{
    private readonly Dictionary<int, RegisterContent> registers = Reference
        .Registers(before)
        .ToDictionary(register => register.View.Slot);

    public bool QC { get; private set; }

    public string After { get; private set; } = "";

    public T Raw<T>(int register, int lane)
        where T : unmanaged => MemoryMarshal.Cast<byte, T>(registers[register].Bits)[lane];

    public BigInteger Get<T>(int register, int lane)
        where T : unmanaged, INumber<T> => BigInteger.CreateChecked(Raw<T>(register, lane));

    public bool Active(int bit) => ((registers[Slot.FirstPredicate].Bits[bit / 8] >> (bit % 8)) & 1) != 0;

    public BigInteger Clamp<T>(BigInteger value, bool qc = true)
        where T : INumber<T>
    {
        var clamped = BigInteger.CreateChecked(T.CreateSaturating(value));
        QC |= qc && clamped != value;
        return clamped;
    }

    public void Set<T>(int register, int lanes, Func<int, BigInteger> lane)
        where T : unmanaged, INumber<T>
    {
        T[] values = [.. Enumerable.Range(0, lanes).Select(i => T.CreateTruncating(lane(i)))];
        byte[] bytes = MemoryMarshal.AsBytes(values.AsSpan()).ToArray();
        Array.Reverse(bytes);
        After += $" {registers[register].View.Bare}=0x{Convert.ToHexString(bytes)}";
    }
}
