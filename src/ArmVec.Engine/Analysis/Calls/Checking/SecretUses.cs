using ArmVec.Emulation;
using ArmVec.InstructionSet;
using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>Finds where the bits of secret inputs go.</summary>
internal sealed class SecretUses
{
    private readonly CallQuestion question;
    private readonly CallUnknowns unknowns;
    private readonly FindingList findings;
    private readonly TermReach reach;
    private readonly bool hasSecrets;

    public SecretUses(CallQuestion question, CallUnknowns unknowns, FindingList findings)
    {
        this.question = question;
        this.unknowns = unknowns;
        this.findings = findings;
        reach = new(unknowns.Graph, unknown => unknowns.ElementOf(unknown)?.Input.IsSecret == true);
        hasSecrets = Array.Exists(question.Inputs, input => input.IsSecret);
    }

    public void CheckBranch(ulong address, Term next) =>
        Check(FunctionRule.SecretBranch, address, next, BitSources.AllBits, secret => $"branches on {secret}.");

    public void CheckAddress(ulong address, Term value) =>
        Check(FunctionRule.SecretAddress, address, value, ulong.MaxValue, secret =>
            $"touches memory at a place that depends on {secret}."
        );

    /// <summary>A prefetch changes nothing that a program can see, but it does fill a cache.</summary>
    public void CheckPrefetch(CallState state, CompiledStep step)
    {
        if (hasSecrets && step.Instruction!.General is { Row.Effect: NoEffect } word)
        {
            word.Reads()
                .ForEach(view =>
                    CheckRegister(FunctionRule.SecretAddress, state, view, secret =>
                        $"prefetches from a place that depends on {secret}."
                    )
                );
        }
    }

    /// <summary>To be called before the instruction runs.</summary>
    public void CheckTiming(CallState state, CompiledStep step)
    {
        var instruction = step.Instruction!;
        if (!hasSecrets || instruction.General?.Row.Effect is BranchEffect or MemoryEffect or NoEffect)
        {
            return;
        }

        // A promise holds only while the governing predicate does not vary with the data.
        bool isPromised = FormTraits.DataIndependentTiming(instruction) == true;
        string reason = isPromised
            ? "Arm's promise of its timing holds only if its governing predicate is always the same."
            : "Arm does not promise that its timing is independent of its data, even under PSTATE.DIT.";
        foreach (var use in Dataflow.Reads(instruction).Where(use => !isPromised || use.Role == Role.Predicate))
        {
            CheckRegister(FunctionRule.SecretTiming, state, use.View, secret => $"computes with {secret}. {reason}");
        }
    }

    private static TermByte[] BytesOf(TermRegisters registers, RegisterName view)
    {
        bool isWhole = view.Lanes == 0 || view.LaneBytes == 0;
        var stored = registers.Stored(view.Slot);
        int whole = view.Kind == RegisterKind.V ? view.Bytes(registers.VectorLength) : stored.Length;
        return TermRegisters.Slice(stored, 0, isWhole ? whole : view.Lanes * view.LaneBytes);
    }

    private void CheckRegister(FunctionRule rule, CallState state, RegisterName view, Func<string, string> deed)
    {
        foreach (var (term, index) in BytesOf(state.Registers, view))
        {
            Check(rule, state.Position, term, (BigInteger)byte.MaxValue << (8 * index), deed);
        }
    }

    private void Check(FunctionRule rule, ulong address, Term value, BigInteger bits, Func<string, string> deed)
    {
        if (!hasSecrets || !reach.Holds(value) || findings.Has(rule, address))
        {
            return;
        }

        var search = new BitSources { MayMatter = reach.Holds };
        if (search.Of(value, bits).FirstOrDefault().Input is { } unknown)
        {
            var (input, index) = unknowns.ElementOf(unknown)!.Value;
            string name = question.Names[Array.IndexOf(question.Inputs, input)];
            findings.Add(
                rule,
                address,
                deed(input.Count is null ? $"the secret {name}" : Invariant($"element {index} of the secret {name}"))
            );
        }
    }
}
