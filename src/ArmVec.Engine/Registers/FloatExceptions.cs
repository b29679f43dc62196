namespace ArmVec;

#pragma warning disable CA1711 // The architecture calls them exceptions, though none is thrown.

/// <summary>The cumulative exception bits of FPSR, with their own values.</summary>
[Flags]
public enum FloatExceptions
{
    /// <summary>Every result was exact.</summary>
    None = 0,

    /// <summary>IOC: a result had no value, or did not fit its integer.</summary>
    InvalidOperation = 1 << 0,

    /// <summary>DZC: a number was divided by zero.</summary>
    DivideByZero = 1 << 1,

    /// <summary>OFC: a result was too large.</summary>
    Overflow = 1 << 2,

    /// <summary>UFC: a result below the normal range was rounded or flushed.</summary>
    Underflow = 1 << 3,

    /// <summary>IXC: a result was rounded.</summary>
    Inexact = 1 << 4,

    /// <summary>IDC: a denormal input was taken as zero.</summary>
    InputDenormal = 1 << 7,
}
