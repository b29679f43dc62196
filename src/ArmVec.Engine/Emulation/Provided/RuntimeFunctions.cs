using ArmVec.Semantics;

namespace ArmVec.Emulation;

/// <summary>
/// What compilers call for C++, for SME and for wide arithmetic, and the ways in which a program gives up.
/// </summary>
internal static class RuntimeFunctions
{
    public static (string Names, Action<ProvidedCall> Run)[] All =>
        [
            // The stack is all there, ZA is never in use, and no program ends, so no destructor runs.
            ("__chkstk __chkstk_darwin __arm_tpidr2_save __arm_za_disable _ZNSt8ios_base4InitC1Ev", _ => { }),
            ("__cxa_atexit atexit", call => call[0] = 0),
            ("__cxa_guard_acquire", call => call[0] = call.Read(call[0], 1)[0] == 0 ? 1UL : 0),
            ("__cxa_guard_release", call => call.Write(call[0], 1)[0] = 1),
            ("__arm_get_current_vg", call => call[0] = (ulong)call.Cpu.VectorLength / 64),
            ("__arm_sme_state", ReadMode),
            ("abs", call => call[0] = (ulong)Math.Abs((long)(int)call[0])),
            ("labs llabs", call => call[0] = (ulong)Int128.Abs((long)call[0])),
            ("__udivti3", call => Divide(call, (a, b) => a / b)),
            ("__umodti3", call => Divide(call, (a, b) => a % b)),
            ("__divti3", call => Divide(call, (a, b) => WithSign(Size(a) / Size(b), a ^ b))),
            ("__modti3", call => Divide(call, (a, b) => WithSign(Size(a) % Size(b), a))),
            ("__stack_chk_fail", _ => throw Overflowed()),
            ("__security_check_cookie", CheckCookie),
            ("__assert_fail _assert", call => throw Failed(call.Text(call[0]), call.Text(call[1]), call[2])),
            ("__assert_rtn", call => throw Failed(call.Text(call[3]), call.Text(call[1]), call[2])),
            ("__assert2", call => throw Failed(call.Text(call[3]), call.Text(call[0]), call[1])),
            ("_wassert", call =>
                throw GivesUp(Invariant($"means that the assertion on line {(int)call[2]} has failed."))
            ),
            ("abort", _ => throw GivesUp("ends the program: the code has given up.")),
            ("exit", call => throw GivesUp(Invariant($"ends the program, with the status {(int)call[0]}."))),
        ];

    private static ArmVecException Overflowed() =>
        new(ErrorId.MemoryFault, "means that a buffer on the stack has overflowed.");

    private static ArmVecException GivesUp(string message) => new(ErrorId.AssertionFailed, message);

    private static ArmVecException Failed(string test, string file, ulong line) =>
        GivesUp(Invariant($"means that the assertion '{test}' has failed, at {Path.GetFileName(file)}:{(int)line}."));

    private static void CheckCookie(ProvidedCall call)
    {
        if (call[0] != ThreadBlock.StackGuard)
        {
            throw Overflowed();
        }
    }

    /// <summary>
    /// Bit 63 says that there is SME, bit 62 that it has its register for threads, and the lowest are SVCR.
    /// </summary>
    private static void ReadMode(ProvidedCall call)
    {
        ulong presence = call.Cpu.Settings.Has(Feature.SME) ? 3UL << 62 : 0;
        call[0] = presence | (uint)call.Cpu.ModesValue;
        call[1] = 0;
    }

    private static UInt128 Size(UInt128 value) => WithSign(value, value);

    private static UInt128 WithSign(UInt128 size, UInt128 sign) => (Int128)sign < 0 ? 0 - size : size;

    private static void Divide(ProvidedCall call, Func<UInt128, UInt128, UInt128> divide)
    {
        var divisor = new UInt128(call[3], call[2]);
        if (divisor == 0)
        {
            throw ArmVecException.InvalidValue("is to divide by 0, for which C has no result.");
        }

        var result = divide(new(call[1], call[0]), divisor);
        call[0] = (ulong)result;
        call[1] = (ulong)(result >> 64);
    }
}
