using ArmVec.Emulation;

namespace ArmVec.Symbolic;

/// <summary>Sees what a call on terms does, apart from its arithmetic. It may end the call by throwing.</summary>
internal interface ICallWatcher
{
    /// <summary>An instruction is about to run.</summary>
    void Before(CallState state, CompiledStep step);

    /// <summary>It is about to touch some bytes, where a truth holds.</summary>
    void Access(CallState state, Term address, Term isActive, long bytes, bool isWrite);

    /// <summary>It has run, and this is the address of the next.</summary>
    void After(CallState state, CompiledStep step, Term next);

    /// <summary>The whole call has returned, on one of its paths.</summary>
    void Return(CallState state);

    /// <summary>A provided function is about to take a number as an address or a length.</summary>
    void Steer(CallState state, Term number);
}
