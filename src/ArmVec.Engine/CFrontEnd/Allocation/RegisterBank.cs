using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>What the registers of one kind hold, while a plan is given its registers.</summary>
internal sealed class RegisterBank(RegisterKind kind)
{
    // The frame pointer and the link register are left alone.
    private const int GeneralRegisters = 29;

    private readonly Temp?[] live = new Temp?[kind == RegisterKind.X ? GeneralRegisters : kind.Count()];
    private readonly Temp?[] lastWritten = new Temp?[kind.Count()];

    public RegisterKind Kind => kind;

    /// <summary>The registers that the call in hand needs where they are.</summary>
    public uint Locked { get; set; }

    /// <summary>The registers that inputs keep out of, and others avoid.</summary>
    public uint Reserved { get; set; }

    public int Count => live.Length;

    public Temp? this[int number] => live[number];

    public static uint Window(int first, int count) => (uint)(LaneBits.Mask(count) << first);

    /// <summary>-1 if it is not live.</summary>
    public int NumberOf(Temp temp) => Array.IndexOf(live, temp);

    /// <summary>The register that still has a value, live or not; -1 if it has been overwritten.</summary>
    public int RestingPlace(Temp temp) =>
        NumberOf(temp) is >= 0 and int number ? number : Array.IndexOf(lastWritten, temp);

    public void Put(int number, Temp temp, bool isLive = true)
    {
        live[number] = isLive ? temp : null;
        lastWritten[number] = temp;
    }

    public void Release(Temp temp)
    {
        if (NumberOf(temp) is >= 0 and int number)
        {
            live[number] = null;
        }
    }

    /// <summary>
    /// The first register of the best place for some temps, or -1. A place is better the fewer live values it
    /// displaces, and the fewer results.
    /// </summary>
    /// <param name="temps">What is to go there.</param>
    /// <param name="allowed">Where it may start.</param>
    /// <param name="excluded">The registers that it must keep out of.</param>
    /// <param name="preferred">Where later uses would like it to start.</param>
    public int Choose(Temp[] temps, uint allowed, uint excluded, uint preferred)
    {
        const int Displacing = 64;
        const int Unwanted = 16;
        int CostOf(int number, Temp temp)
        {
            if (live[number] is not null)
            {
                return live[number] == temp ? -1 : Displacing;
            }

            int history = lastWritten[number]?.Name is null || lastWritten[number]!.IsInput ? 1 : 2;
            return (lastWritten[number] is null ? 0 : history) + (int)((Reserved >> number) & 1);
        }

        int Cost(int first) =>
            temps.Select((temp, i) => CostOf(first + i, temp)).Sum() + (((preferred >> first) & 1) == 0 ? Unwanted : 0);

        var starts = Enumerable.Range(0, Count - temps.Length + 1);
        var open = starts.Where(first =>
            ((allowed >> first) & 1) != 0 && (Window(first, temps.Length) & excluded) == 0
        );
        return open.DefaultIfEmpty(-1).MinBy(first => first < 0 ? 0 : Cost(first));
    }

    /// <summary>A register that holds nothing live and is not locked, or -1.</summary>
    public int Free(Temp temp, uint excluded, uint preferred = uint.MaxValue)
    {
        uint taken = live.Index()
            .Where(entry => entry.Item is not null)
            .Aggregate(0u, (all, entry) => all | (1u << entry.Index));
        return Choose([temp], uint.MaxValue, taken | Locked | excluded, preferred);
    }
}
