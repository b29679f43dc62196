using ArmVec.CFrontEnd;

namespace ArmVec.Tests;

/// <summary>Short ways to run intrinsics.</summary>
internal static class Blocks
{
    public static RunResult Run(string code, params (string Name, long[] Lanes)[] values)
    {
        var program = ArmProgram.Parse(code);
        return program.Run(ValuesOf(program, values));
    }

    public static RegisterValue[] ValuesOf(ArmProgram program, params (string Name, long[] Lanes)[] values) =>
        Array.ConvertAll(values, value => new RegisterValue(
            program.RegisterOf(value.Name),
            [.. value.Lanes.Cast<object>()]
        ));

    /// <summary>Every result with its name, and semicolons between.</summary>
    public static string Show(string code, params (string Name, long[] Lanes)[] values) =>
        string.Join("; ", Run(code, values).Registers);

    /// <summary>A variable's value from the bytes of its C type.</summary>
    public static RegisterValue FromBytes(RegisterName register, CType type, byte[] bytes)
    {
        if (type.Kind == CKind.Scalar && bytes.Length <= 8 && !type.HasFloats)
        {
            return new(register, [new BigInteger(bytes, isUnsigned: true)]);
        }

        return new(register, [$"0x{Convert.ToHexStringLower([.. bytes.Reverse()])}"]);
    }

    /// <summary>As many bytes of a result as its C type has.</summary>
    public static byte[] BytesOf(Register result) =>
        result.View.IsScalable
            ? result.Content.Bits
            : result.Content.Bits[..(result.View.Lanes * result.View.LaneBytes)];
}
