namespace ArmVec.CFrontEnd;

/// <summary>What a compiler for AArch64 Linux defines when it assembles with no options, for plain Armv8-A.</summary>
internal static class PredefinedSymbols
{
    // A name alone is 1. The last line only counts as defined; the preprocessor gives those their meaning.
    private const string Table = """
        __aarch64__ __AARCH64EL__ __AARCH64_CMODEL_SMALL__ __ARM_64BIT_STATE __ARM_ARCH=8 __ARM_ARCH_8A
        __ARM_ARCH_ISA_A64 __ARM_ARCH_PROFILE=65 __ARM_NEON __ARM_FP=14 __ARM_FP16_ARGS __ARM_FP16_FORMAT_IEEE
        __ARM_FEATURE_CLZ __ARM_FEATURE_FMA __ARM_FEATURE_IDIV __ARM_FEATURE_NUMERIC_MAXMIN __ARM_FEATURE_UNALIGNED
        __ARM_PCS_AAPCS64 __ARM_ALIGN_MAX_PWR=28 __ARM_ALIGN_MAX_STACK_PWR=16 __ARM_SIZEOF_MINIMAL_ENUM=4
        __ARM_SIZEOF_WCHAR_T=4 __ASSEMBLER__ __ELF__ __linux__ __linux __gnu_linux__ __unix__ __unix _LP64 __LP64__
        __PIC__=2 __pic__=2 __PIE__=2 __pie__=2 __GNUC__=12 __GNUC_MINOR__=2 __GNUC_PATCHLEVEL__=0 __STDC__
        __STDC_HOSTED__ __CHAR_BIT__=8 __CHAR_UNSIGNED__ __BIGGEST_ALIGNMENT__=16 __BYTE_ORDER__=1234
        __ORDER_LITTLE_ENDIAN__=1234 __ORDER_BIG_ENDIAN__=4321 __SIZEOF_SHORT__=2 __SIZEOF_INT__=4 __SIZEOF_LONG__=8
        __SIZEOF_LONG_LONG__=8 __SIZEOF_INT128__=16 __SIZEOF_POINTER__=8 __SIZEOF_SIZE_T__=8 __SIZEOF_PTRDIFF_T__=8
        __SIZEOF_WCHAR_T__=4 __SIZEOF_FLOAT__=4 __SIZEOF_DOUBLE__=8
        __SCHAR_MAX__=0x7f __SHRT_MAX__=0x7fff __INT_MAX__=0x7fffffff __WCHAR_MAX__=0xffffffffU
        __LONG_MAX__=0x7fffffffffffffffL __LONG_LONG_MAX__=0x7fffffffffffffffLL __INTMAX_MAX__=0x7fffffffffffffffL
        __INTPTR_MAX__=0x7fffffffffffffffL __PTRDIFF_MAX__=0x7fffffffffffffffL __SIZE_MAX__=0xffffffffffffffffUL
        __UINTPTR_MAX__=0xffffffffffffffffUL __UINTMAX_MAX__=0xffffffffffffffffUL
        __INT8_MAX__=0x7f __INT16_MAX__=0x7fff __INT32_MAX__=0x7fffffff __INT64_MAX__=0x7fffffffffffffffL
        __UINT8_MAX__=0xff __UINT16_MAX__=0xffff __UINT32_MAX__=0xffffffffU __UINT64_MAX__=0xffffffffffffffffUL
        __SCHAR_WIDTH__=8 __SHRT_WIDTH__=16 __INT_WIDTH__=32 __LONG_WIDTH__=64 __LONG_LONG_WIDTH__=64
        __INTPTR_WIDTH__=64 __PTRDIFF_WIDTH__=64 __SIZE_WIDTH__=64 __SIZEOF_LONG_DOUBLE__=16
        __ORDER_PDP_ENDIAN__=3412 __FLOAT_WORD_ORDER__=1234
        __USER_LABEL_PREFIX__= __REGISTER_PREFIX__=
        __LINE__ __FILE__ __COUNTER__ __has_include
        """;

    private static readonly Dictionary<string, CMacro> Macros = Table
        .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        .Select(entry => entry.Split('='))
        .ToDictionary(parts => parts[0], parts => CMacro.Of(parts[0], parts.ElementAtOrDefault(1) ?? "1"));

    public static CMacro? Find(string name) => Macros.GetValueOrDefault(name);
}
