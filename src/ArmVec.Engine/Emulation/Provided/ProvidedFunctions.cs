using ArmVec.InstructionSet;
using ArmVec.Linking;

namespace ArmVec.Emulation;

/// <summary>Runs what compilers call without being asked to, where no file defines it.</summary>
internal sealed unsafe class ProvidedFunctions(Cpu cpu, GuestMemory memory)
{
    /// <summary>A copy counts as one step for each so many bytes, so that an endless loop of them ends too.</summary>
    private const int BytesPerStep = 64;

    private static readonly Dictionary<string, Action<ProvidedCall>> ByName = StringFunctions
        .All.Concat(RuntimeFunctions.All)
        .SelectMany(entry => entry.Names.Split(' '), (entry, name) => (name, entry.Run))
        .ToDictionary();

    private readonly ProvidedCall call = new(cpu, memory);

    public static bool Has(string name) => ByName.ContainsKey(name);

    /// <summary>
    /// The function that a symbol stands for, or null. Apple's systems put an underscore before each name.
    /// </summary>
    public static string? NameOf(string symbol)
    {
        string name = !Has(symbol) && symbol is ['_', .. var plain] ? plain : symbol;
        return Has(name) ? name : null;
    }

    /// <summary>
    /// Does the work of a missing symbol and returns from it. The result is the steps that it counts as.
    /// </summary>
    /// <exception cref="ArmVecException">It is not provided, or it fails.</exception>
    public long Call(string name, Action<ulong, ulong, bool>? watch)
    {
        var run = ByName.GetValueOrDefault(NameOf(name) ?? "");
        call.Work = 0;
        call.Watch = watch;
        try
        {
            (run ?? RefuseMissing)(call);
        }
        catch (ArmVecException error)
        {
            string shown = CppNames.Of(name) is [var qualified, ..] ? $" ({qualified})" : "";
            throw new ArmVecException(error.Id, $"goes to {Prose.Quote(name)}{shown}, which {error.Message}");
        }

        *cpu.Next = cpu.X[GeneralWord.LinkRegister];
        return (long)(call.Work / BytesPerStep);
    }

    private static void RefuseMissing(ProvidedCall call) =>
        throw new ArmVecException(
            ErrorId.UnknownSymbol,
            "no file defines. Check its spelling, or give the file that does."
        );
}
