namespace ArmVec.InstructionSet;

/// <summary>The names of conditions, shifts, extensions and prefetches, by their values.</summary>
internal static class Names
{
    public const int AlwaysCondition = 14;

    public static readonly string[] Shifts = ["lsl", "lsr", "asr", "ror"];

    public static readonly string[] Extensions = ["uxtb", "uxth", "uxtw", "uxtx", "sxtb", "sxth", "sxtw", "sxtx"];

    // After the usual name come the other ones, SVE's last.
    private static readonly string[] Conditions =
    [
        "eq none",
        "ne any",
        "hs cs nlast",
        "lo cc last",
        "mi first",
        "pl nfrst",
        "vs",
        "vc",
        "hi pmore",
        "ls plast",
        "ge tcont",
        "lt tstop",
        "gt",
        "le",
        "al",
        "nv",
    ];

    public static string[] Condition(int condition) => Conditions[condition].Split(' ');

    public static string[] OppositeCondition(int condition) =>
        condition >= AlwaysCondition ? [] : Condition(condition ^ 1);

    public static string[] Prefetch(int operation)
    {
        string[] kinds = ["pld", "pli", "pst"];
        string[] targets = ["l1", "l2", "l3", "slc"];
        int kind = operation >> 3;
        return kind < kinds.Length ? [kinds[kind] + targets[(operation >> 1) & 3] + Policy(operation)] : [""];
    }

    public static string[] ScalablePrefetch(int operation)
    {
        int level = ((operation >> 1) & 3) + 1;
        string kind = operation < 8 ? "pld" : "pst";
        return level <= 3 ? [$"{kind}l{level}{Policy(operation)}"] : [""];
    }

    private static string Policy(int operation) => operation % 2 == 0 ? "keep" : "strm";
}
