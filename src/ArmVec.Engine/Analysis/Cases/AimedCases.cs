using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>Places each step's edge values in the lanes that it reads.</summary>
internal sealed class AimedCases(CaseList list)
{
    private const int MostStepsAimedAt = 64;
    private const int Computed = -1;

    // For each slot, the slot whose starting value it holds.
    private readonly int[] origins = [.. Slot.All];

    /// <summary>Returns false if some step reads values that earlier ones compute, which cannot be placed.</summary>
    public bool Add(Sequence sequence)
    {
        bool reachesAll = true;
        foreach (var step in sequence.Steps.Where(step => !step.Form.IsModeSwitch).Take(MostStepsAimedAt))
        {
            reachesAll &= TryAim(step.WiringAt(list.Space.VectorLength));
            Follow(step.Instruction);
        }

        return reachesAll;
    }

    private void Follow(Instruction instruction)
    {
        int origin = Computed;
        if (Dataflow.CopiesRegister(instruction))
        {
            var source = Dataflow.Reads(instruction).First(use => use.Role == Role.Source);
            origin = origins[source.View.Slot];
        }

        foreach (var view in Dataflow.Writes(instruction))
        {
            origins[view.Slot] = origin;
        }
    }

    private bool TryAim(Wiring wiring)
    {
        var read = wiring.Inputs.SelectMany(input => input.Registers);
        if (read.Any(view => origins[view.Slot] == Computed))
        {
            return false;
        }

        // Cases for predicates, and for what they steer, are made apart.
        bool readsPredicate = Array.Exists(wiring.Inputs, input => input.Lanes?.LaneBits == 1);
        bool isSteered = wiring.Inputs[0].Derived is not null || (wiring.Form.Picks && !wiring.Form.IsLookup);
        if (wiring.Form.Shape.Terms != Terms.One || wiring.Form.IsPrefix || readsPredicate || isSteered)
        {
            return true;
        }

        BigInteger?[] constants = [.. wiring.Inputs.Select((_, input) => ConstantOf(wiring, input))];
        if (wiring.Form.IsLookup)
        {
            AimAtTable(wiring, isIndexFree: constants[0] is null);
        }
        else
        {
            AimAtArithmetic(wiring, constants);
        }

        return true;
    }

    /// <summary>Null for an input that is free.</summary>
    private BigInteger? ConstantOf(Wiring wiring, int input)
    {
        var wired = wiring.Inputs[input];
        if (wired.Derived is { } derived)
        {
            return derived.Values<Number>(wiring.Elements, (lane, _) => IsActive(lane) ? 1 : 0)[0].Value;
        }

        if (wired.Lanes is null)
        {
            return wired.ConstantAt(0);
        }

        if (wiring.Source(input, 0) is not { } source)
        {
            return 0;
        }

        int origin = origins[source.View.Slot];
        if (list.Space.IsFree(origin))
        {
            return null;
        }

        ulong bits = LaneBits.Read(list.Space.Constants.Read(origin), source.View, source.Lane);
        return LaneBits.Number(bits, source.View.LaneBits, wired.Signed ?? true);
    }

    /// <summary>A case starts with every free predicate all true.</summary>
    private bool IsActive(LaneAddress lane) =>
        list.Space.IsFree(lane.View.Slot) || list.Space.Constants.Read(lane.View, lane.Lane, signed: false) != 0;

    private void AimAtTable(Wiring wiring, bool isIndexFree)
    {
        int size = wiring.TableLanes;
        int[] indices = [0, 1, size / 2, size - 2, size - 1, size, size + 1, 0x80, 0x100, -1];
        var packer = new TuplePacker(list, wiring, isIndexFree ? [0] : [], origins);
        packer.Pack(Array.ConvertAll(indices, index => new BigInteger[] { index }));
    }

    private void AimAtArithmetic(Wiring wiring, BigInteger?[] constants)
    {
        var function = wiring.Function(0, neutralSign: true);
        Outcome Saturation(BigInteger[] tuple) =>
            function.Evaluate(tuple) switch
            {
                { IsHigh: true } => Outcome.SaturatedHigh,
                { IsLow: true } => Outcome.SaturatedLow,
                _ => Outcome.Exact,
            };

        var edges = new EdgeValues(wiring, function, constants);
        var tuples = edges.Tuples().ToLookup(Saturation);
        BigInteger[][] clean = [.. tuples[Outcome.Exact]];
        var packer = new TuplePacker(list, wiring, edges.Free, origins);
        packer.Pack(clean);

        void AddSaturating(Outcome direction, int loneElement)
        {
            packer.Pack([.. tuples[direction]]);

            // One saturating lane, first or last, shows a QC that looks at only part of the vector.
            if (tuples.Contains(direction) && wiring.Elements > 1)
            {
                packer.PlaceAlone(tuples[direction].First(), loneElement, clean);
            }
        }

        AddSaturating(Outcome.SaturatedHigh, loneElement: 0);
        AddSaturating(Outcome.SaturatedLow, loneElement: wiring.Elements - 1);
    }
}
