using System.Diagnostics.CodeAnalysis;
using ArmVec.Registers;

namespace ArmVec;

/// <summary>
/// The properties of a <see cref="Register"/> that went through JSON, CSV or another process, from which it can be made
/// again.
/// </summary>
public sealed class SavedRegister
{
    /// <summary>Its <see cref="Register.Name"/>.</summary>
    public string? Name { get; init; }

    /// <summary>Its <see cref="Register.Hex"/>.</summary>
    public required string Hex { get; init; }

    /// <summary>Its <see cref="Register.ElementType"/>.</summary>
    public required ElementType ElementType { get; init; }

    /// <summary>Its <see cref="Register.VectorLength"/>.</summary>
    public required int VectorLength { get; init; }

    /// <summary>How many lanes it had; 0 for as many as it holds.</summary>
    public int LaneCount { get; init; }

    /// <summary>Its <see cref="Register.QC"/>.</summary>
    public bool QC { get; init; }

    /// <summary>Its <see cref="Register.Exceptions"/>.</summary>
    public FloatExceptions Exceptions { get; init; }

    /// <summary>Its <see cref="Register.SaturatedLanes"/>.</summary>
    public IReadOnlyList<int> SaturatedLanes { get; init; } = [];

    /// <summary>Makes the register again. It has no run to trace or report on.</summary>
    /// <param name="register">The register.</param>
    /// <returns>False if the hex or the element type is not a register's.</returns>
    /// <exception cref="ArmVecException">
    /// The name is no register's, or a Z or P register has a wrong number of digits.
    /// </exception>
    public bool TryRestore([NotNullWhen(true)] out Register? register)
    {
        register = null;
        if (!Enum.IsDefined(ElementType))
        {
            return false;
        }

        var name = string.IsNullOrEmpty(Name) ? Unnamed() : RegisterName.Parse(Name);
        var bits = name.IsScalable ? WholeRegister.Read(name, Hex) : new byte[name.Bytes(VectorLengths.Smallest)];
        if (!RegisterHex.HasPrefix(Hex) || !RegisterHex.TryRead(Hex.AsSpan(2), bits))
        {
            return false;
        }

        bool keepsCount = !name.IsScalable && LaneCount > 0 && (long)LaneCount * ElementType.Bytes() <= bits.Length;
        var view = name with { LaneBytes = ElementType.Bytes(), Lanes = keepsCount ? LaneCount : 0 };
        var content = new RegisterContent(view, bits, ElementType) { SaturatedLanes = new([.. SaturatedLanes]) };
        register = new(content) { QC = QC, Exceptions = Exceptions };
        return true;
    }

    /// <summary>A predicate has fewer bits than its vector length.</summary>
    private RegisterName Unnamed() => new((Hex.Length - 2) * 4 == VectorLength ? RegisterKind.Z : RegisterKind.P);
}
