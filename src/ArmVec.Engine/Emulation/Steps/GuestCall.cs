using ArmVec.Linking;
using ArmVec.Registers;

namespace ArmVec.Emulation;

/// <summary>All that a run of machine code starts from. Running it again gives the same.</summary>
internal sealed record GuestCall(
    Image Image,
    ulong Entry,
    MachineSettings Settings,
    RegisterFile Initial,
    GuestData Data
)
{
    /// <summary>What x30 holds at the start. Going there ends the run.</summary>
    public const ulong ReturnAddress = 0x7fff_ffff_f000;

    public bool Streaming { get; init; }

    /// <summary>Features, modes and traps are checked. Without a state, the machine allows everything.</summary>
    public bool HasState { get; init; }

    /// <summary>False where SMSTART and SMSTOP do nothing, as in straight code without a state.</summary>
    public bool SwitchesMode { get; init; } = true;

    /// <summary>The run ends before the instruction at any of these addresses.</summary>
    public ulong[] Stops { get; init; } = [];

    /// <summary>By segment, what the program's data holds, where that is not as it was linked.</summary>
    public byte[][] ProgramData { get; init; } = [];

    /// <summary>For code with variables, those of each instruction from the entry on.</summary>
    public StepNames[] Names { get; init; } = [];

    /// <summary>Blocks are joined after one run, so that tests can try joined code on short programs.</summary>
    public bool JoinsAtOnce { get; init; }

    public required long MaxSteps { get; init; }

    public StepNames? NamesAt(ulong address) => Names.ElementAtOrDefault((int)((address - Entry) / 4));
}
