using ArmVec.Registers;

namespace ArmVec.Execution;

/// <summary>
/// Warns, once, of numbers that fit a lane's bits but that its instruction will read as other numbers.
/// </summary>
internal sealed class SignWatch
{
    public static readonly SignWatch None = new(null, default, null, null);

    private readonly Step? reader;
    private readonly RegisterName view;
    private readonly Action<string>? warn;
    private bool? readsSigned;

    private SignWatch(Step? reader, RegisterName view, bool? readsSigned, Action<string>? warn)
    {
        this.reader = reader;
        this.view = view;
        this.readsSigned = readsSigned;
        this.warn = warn;
    }

    /// <summary>An instruction that is neither signed nor unsigned takes the numbers as they are.</summary>
    public static SignWatch For(Sequence sequence, RegisterName view, Action<string>? warn)
    {
        var reader = sequence.Usage.InputOf(view.Slot)!.Reader;
        var inputs = reader.WiringAt(sequence.SmallestVectorLength).Inputs;
        var input = Array.Find(inputs, wired =>
            wired.Lanes?.LaneBits == view.LaneBits && wired.Registers.Any(view.IsSameRegister)
        );
        bool hasSign =
            warn is not null
            && sequence.FormatOf(view) is null
            && view.LaneBits >= 8
            && reader.Form.Arithmetic.Sign != InstructionSet.Sign.Neutral;
        return new(reader, view, hasSign ? input?.Signed : null, warn);
    }

    /// <summary>Whether some number of a type could be misread.</summary>
    public bool Minds(int bytes, bool signed)
    {
        bool isNarrowerAndUnsigned = bytes < view.LaneBytes && !signed;
        return readsSigned is not null && (bytes > view.LaneBytes || (readsSigned != signed && !isNarrowerAndUnsigned));
    }

    public void See(Int128 number, long lane)
    {
        if (readsSigned is not { } signed)
        {
            return;
        }

        var read = LaneBits.Number((ulong)number, view.LaneBits, signed);
        if (read != number)
        {
            readsSigned = null;
            string kind = signed
                ? "signed, so those above its maximum as negative"
                : "unsigned, so negative ones as large";
            warn!(
                Invariant($"'{reader!.Instruction}' reads the numbers for {view.Bare} as {kind}: {number}, ")
                    + Invariant($"in lane {lane}, is read as {read}.")
            );
        }
    }
}
