namespace ArmVec.Semantics;

/// <summary>One value's place in memory.</summary>
/// <param name="Base">What the instruction's base register holds.</param>
/// <param name="Address">The value's first byte, modulo 2^64.</param>
/// <param name="Bytes">Its size, from 1 to 8.</param>
/// <param name="IsActive">Where this is 0, memory is not touched.</param>
internal readonly record struct Access<T>(T Base, T Address, int Bytes, T IsActive);

/// <summary>Memory whose values are numbers or terms.</summary>
internal interface IMemory<T>
{
    /// <summary>The value without a sign. That of an inactive access may be anything.</summary>
    T Load(Access<T> access);

    /// <summary>Only the value's low bytes count.</summary>
    void Store(Access<T> access, T value);
}

/// <summary>All that a scalar, memory or branch instruction can read or change.</summary>
internal interface IMachine<T> : IMemory<T>
{
    int VectorLength { get; }

    int StreamingVectorLength { get; }

    /// <summary>SVCR: bit 0 is streaming mode, and bit 1 says that ZA is on.</summary>
    int Modes { get; }

    /// <summary>The address of the instruction that is running.</summary>
    T Here { get; }

    /// <summary>The address of the one that runs next.</summary>
    T Next { set; }

    /// <summary>FPSR.</summary>
    T Status { get; set; }

    T Read(LaneAddress lane, bool signed);

    /// <summary>Replaces a whole register with the low bits of some lanes, and zeros above them.</summary>
    void Write(RegisterName register, ReadOnlySpan<T> lanes);

    /// <summary>Faults unless SP, which is about to be used as a base, is a multiple of 16.</summary>
    void CheckStack(T stackPointer);
}
