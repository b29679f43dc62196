using ArmVec.Emulation;
using ArmVec.Linking;

namespace ArmVec.Analysis;

/// <summary>What a check has found, once for each rule, line and subject.</summary>
internal sealed class FindingList(CallSide side)
{
    private readonly OrderedDictionary<(FunctionRule Rule, ulong Address, string Subject), FunctionFinding> found = [];

    public IEnumerable<FunctionFinding> All => found.Values;

    private Image Image => side.Call.Image;

    public bool Has(FunctionRule rule, ulong address, string subject = "") =>
        found.ContainsKey((rule, address, subject));

    /// <summary>As in "'ret' at filter.S:12".</summary>
    public string NameOf(ulong address) => $"'{StepCompiler.Decode(Image, address)}' at {Image.LocationOf(address)}";

    /// <param name="rule">The rule.</param>
    /// <param name="address">The instruction.</param>
    /// <param name="deed">What that does, as a sentence without its subject.</param>
    /// <param name="subject">Tells findings of one line apart.</param>
    public void Add(FunctionRule rule, ulong address, string deed, string subject = "") =>
        Add(
            rule,
            address,
            StepCompiler.Placed(Image, address, new(ErrorId.AssertionFailed, deed)),
            subject,
            example: null
        );

    /// <summary>For an error that names its place already.</summary>
    public void Add(FunctionRule rule, ulong address, ArmVecException error, string subject, object?[]? example) =>
        found.TryAdd(
            (rule, address, subject),
            new(rule, Image.LocationOf(address), error.Message, side.Call.Settings.VectorLength) { Example = example }
        );
}
