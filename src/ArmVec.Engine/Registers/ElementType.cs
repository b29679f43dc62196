namespace ArmVec;

/// <summary>How a register's lanes are read.</summary>
public enum ElementType
{
    /// <summary>Signed bytes.</summary>
    Int8,

    /// <summary>Unsigned bytes.</summary>
    UInt8,

    /// <summary>Signed halfwords.</summary>
    Int16,

    /// <summary>Unsigned halfwords.</summary>
    UInt16,

    /// <summary>Signed words.</summary>
    Int32,

    /// <summary>Unsigned words.</summary>
    UInt32,

    /// <summary>Signed doublewords.</summary>
    Int64,

    /// <summary>Unsigned doublewords.</summary>
    UInt64,

    /// <summary>Floating-point numbers of 16 bits.</summary>
    Half,

    /// <summary>Floating-point numbers of 32 bits.</summary>
    Single,

    /// <summary>Floating-point numbers of 64 bits.</summary>
    Double,

    /// <summary>The upper 16 bits of a single. Lanes are given as <see cref="float"/>.</summary>
    BFloat16,
}
