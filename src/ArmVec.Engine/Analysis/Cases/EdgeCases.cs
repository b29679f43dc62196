namespace ArmVec.Analysis;

/// <summary>Register sets aimed at a sequence's weak points. Lanes that no step is aimed at hold junk.</summary>
internal sealed class EdgeCases
{
    private const int RandomCases = 32;
    private const int MostStepsAimedAt = 64;
    private const int MostSourcesSwept = 8;

    private readonly List<byte[]?[]> cases = [];
    private readonly Sequence sequence;
    private readonly CaseSpace space;
    private readonly RegisterName[] sources;

    // For each slot, the slot whose starting value it holds, or -1 once it holds a computed one.
    private readonly int[] origins = [.. Enumerable.Range(0, Slot.Count)];
    private SeededRandom random;

    private EdgeCases(Sequence sequence, CaseSpace space, long seed)
    {
        this.sequence = sequence;
        this.space = space;
        random = SeededRandom.For(seed, -1);
        sources =
        [
            .. space.Free.Where(view => view.Kind != RegisterKind.P && sequence.Usage.InputOf(view.Slot) is not null),
        ];
    }

    public static List<byte[]?[]> For(Sequence sequence, CaseSpace space, long seed) =>
        new EdgeCases(sequence, space, seed).Create();

    private List<byte[]?[]> Create()
    {
        bool indirect = false;
        foreach (var step in sequence.Steps.Where(step => !step.Form.IsModeSwitch).Take(MostStepsAimedAt))
        {
            var wiring = step.WiringAt(space.VectorLength);
            indirect |= !TryAim(wiring);
            var read = Dataflow.Reads(step.Instruction).FindAll(use => use.Role == Role.Source);
            int copied = Dataflow.CopiesRegister(step.Instruction) ? origins[read[0].View.Slot] : -1;
            Array.ForEach(Dataflow.Writes(step.Instruction), view => origins[view.Slot] = copied);
        }

        if (indirect)
        {
            SweepWholeSequence();
        }

        AddExtremes();
        AddSparsePredicates();
        for (int i = 0; i < RandomCases; i++)
        {
            var values = NewCase();
            if (i % 4 != 0)
            {
                space.FillWithEdges(values, ref random);
            }
        }

        return cases;
    }

    /// <summary>Junk everywhere, with every lane active.</summary>
    private byte[]?[] NewCase()
    {
        var values = space.NewCase();
        space.FillUniformly(values, ref random);
        foreach (var view in space.Free.Where(view => view.Kind == RegisterKind.P))
        {
            values[view.Slot].AsSpan().Fill(0xff);
        }

        cases.Add(values);
        return values;
    }

    /// <summary>
    /// Places a step's edge values in the lanes that it reads. Returns false if earlier steps compute any of those.
    /// </summary>
    private bool TryAim(Wiring wiring)
    {
        if (wiring.Inputs.Any(input => input.Lanes?.Registers.Any(view => origins[view.Slot] < 0) == true))
        {
            return false;
        }

        if (wiring.Terms > 1 || wiring.Form.IsPrefix)
        {
            return true;
        }

        var constants = new BigInteger?[wiring.Inputs.Length];
        for (int i = 0; i < constants.Length; i++)
        {
            var input = wiring.Inputs[i];
            constants[i] =
                input.Lanes is null ? input.ConstantAt(0)
                : wiring.Source(i, 0) is not var (view, lane) ? 0
                : space.IsFree(origins[view.Slot]) ? null
                : LaneBits.Number(
                    LaneBits.Read(space.Constants.Read(origins[view.Slot]), view, lane),
                    view.LaneBits,
                    input.Signed ?? true
                );
        }

        if (wiring.Arithmetic.Operation == Operation.Lookup)
        {
            int size = wiring.Inputs[1].Lanes!.Lanes;
            Pack(
                wiring,
                constants[0] is null ? [0] : [],
                [
                    .. new[] { 0, 1, size / 2, size - 2, size - 1, size, size + 1, 0x80, 0x100, -1 }.Select(index =>
                        new BigInteger[] { index }
                    ),
                ]
            );
            return true;
        }

        var function = wiring.Function(0, neutralSign: true);
        int[] free = [.. Enumerable.Range(0, constants.Length).Where(input => constants[input] is null)];
        var byOutcome = EdgeValues
            .Tuples(wiring, function, constants)
            .ToLookup(tuple =>
                function.Evaluate(tuple) is { IsSaturated: true } output ? output.Outcome : Outcome.Exact
            );
        BigInteger[][] clean = [.. byOutcome[Outcome.Exact]];
        Pack(wiring, free, clean);
        foreach (var direction in (ReadOnlySpan<Outcome>)[Outcome.SaturatedHigh, Outcome.SaturatedLow])
        {
            Pack(wiring, free, [.. byOutcome[direction]]);

            // One saturating lane, first or last, shows a QC that looks at only part of the vector.
            if (byOutcome.Contains(direction) && wiring.Elements > 1)
            {
                var values = NewCase();
                var taken = new Dictionary<int, byte>();
                int alone = direction == Outcome.SaturatedHigh ? 0 : wiring.Elements - 1;
                TryPlace(wiring, free, alone, byOutcome[direction].First(), values, taken);
                FillRest(
                    wiring,
                    free,
                    Enumerable.Range(0, wiring.Elements).Where(element => element != alone),
                    clean,
                    values,
                    taken
                );
            }
        }

        return true;
    }

    /// <summary>
    /// Adds cases until every tuple is in some lane. Lanes may share a source, so not every tuple fits every case.
    /// </summary>
    private void Pack(Wiring wiring, int[] free, BigInteger[][] tuples)
    {
        var waiting = new LinkedList<BigInteger[]>(tuples);
        for (int before = int.MaxValue; waiting.Count > 0 && waiting.Count < before; )
        {
            before = waiting.Count;
            var values = NewCase();
            var taken = new Dictionary<int, byte>();
            var node = waiting.First;
            int element = 0;
            for (; element < wiring.Elements && node is not null; )
            {
                var current = node;
                var next = node.Next;
                if (TryPlace(wiring, free, element, current.Value, values, taken))
                {
                    waiting.Remove(current);
                    element++;
                }

                node = next;
            }

            FillRest(wiring, free, Enumerable.Range(element, wiring.Elements - element), tuples, values, taken);
        }
    }

    private void FillRest(
        Wiring wiring,
        int[] free,
        IEnumerable<int> elements,
        BigInteger[][] tuples,
        byte[]?[] values,
        Dictionary<int, byte> taken
    )
    {
        foreach (int element in elements)
        {
            int tried = 0;
            while (
                tried < tuples.Length
                && !TryPlace(wiring, free, element, tuples[(element + tried) % tuples.Length], values, taken)
            )
            {
                tried++;
            }
        }
    }

    private bool TryPlace(
        Wiring wiring,
        int[] free,
        int element,
        BigInteger[] tuple,
        byte[]?[] values,
        Dictionary<int, byte> taken
    )
    {
        var added = new List<int>();
        foreach (int input in free)
        {
            var lane = wiring.Source(input, element)!.Value;
            ulong bits = (ulong)(tuple[input] & ulong.MaxValue);
            for (int i = 0; i < lane.View.LaneBytes; i++)
            {
                int id = Influence.InputId(origins[lane.View.Slot], lane.Offset + i);
                if (taken.TryAdd(id, (byte)(bits >> (8 * i))))
                {
                    added.Add(id);
                }
                else if (taken[id] != (byte)(bits >> (8 * i)))
                {
                    added.ForEach(earlier => taken.Remove(earlier));
                    return false;
                }
            }
        }

        foreach (int id in added)
        {
            var (slot, offset) = Influence.InputOf(id);
            values[slot]?[offset] = taken[id];
        }

        return true;
    }

    /// <summary>
    /// For steps that read computed values: varies one source at a time, to find where any step begins to saturate or
    /// the result steps.
    /// </summary>
    private void SweepWholeSequence()
    {
        var runner = RunnerPool.Of(sequence).Rent(space.VectorLength);
        var result =
            sequence.Usage.Outputs.Count == 0
                ? (RegisterName?)null
                : Dataflow.Writes(sequence.LastWriter.Instruction)[0];
        var resultBytes = new byte[result?.Bytes(space.VectorLength) ?? 0];
        foreach (var source in sources.Take(MostSourcesSwept))
        {
            foreach (int others in sources.Length == 1 ? [0] : (int[])[0, -3, int.MaxValue])
            {
                void Fill(byte[]?[] values, Int128 value) => Array.ForEach(sources, view => CaseSpace.Broadcast(
                            values[view.Slot]!,
                            view,
                            view == source ? value
                                : others == int.MaxValue ? (Int128)3 << (view.LaneBits - 3)
                                : others
                        ));

                var probe = NewCase();
                VectorRunner At(Int128 value)
                {
                    Fill(probe, value);
                    space.Run(runner, probe);
                    return runner;
                }

                var critical = EdgeValues.Basic(source.LaneBits, signed: true);
                EdgeValues.AddBoundaries(critical, value => At(value).SaturationPattern());
                EdgeValues.AddTies(critical, value =>
                {
                    if (result is { } view)
                    {
                        At(value).Read(view.Slot, resultBytes);
                    }

                    return Convert.ToHexString(resultBytes);
                });
                foreach (var value in critical)
                {
                    Fill(NewCase(), value);
                }
            }
        }

        RunnerPool.Of(sequence).Return(runner);
    }

    /// <summary>
    /// Whole registers of the largest and smallest lanes, which is where sums and dot products overflow.
    /// </summary>
    private void AddExtremes()
    {
        for (int combination = 0; combination < Math.Pow(3, Math.Min(3, sources.Length)); combination++)
        {
            var values = NewCase();
            for (int i = 0, digits = combination; i < sources.Length; i++, digits /= 3)
            {
                int bits = sources[i].LaneBits;
                CaseSpace.Broadcast(
                    values[sources[i].Slot]!,
                    sources[i],
                    (digits % 3) switch
                    {
                        0 => LaneBits.Maximum(bits, signed: true),
                        1 => LaneBits.Minimum(bits, signed: true),
                        _ => -1,
                    }
                );
            }
        }
    }

    /// <summary>
    /// Earlier cases again, with few lanes active and junk in the predicate bits that the lane size ignores.
    /// </summary>
    private void AddSparsePredicates()
    {
        var predicates = Array.FindAll(space.Free, view =>
            view.Kind == RegisterKind.P && sequence.Usage.InputOf(view.Slot) is not null
        );
        Func<int, int, bool>[] patterns =
        [
            (_, _) => false,
            (lane, _) => lane == 0,
            (lane, lanes) => lane == lanes - 1,
            (lane, _) => lane % 2 == 0,
            (lane, _) => lane % 2 == 1,
            (lane, _) => lane % 3 == 1,
        ];
        int directed = cases.Count;
        for (int i = 0; predicates.Length > 0 && i < 4 * patterns.Length; i++)
        {
            var model = cases[random.Below(directed)];
            var values = NewCase();
            Array.ForEach(sources, view => model[view.Slot]!.CopyTo(values[view.Slot]!, 0));
            foreach (var view in predicates)
            {
                int lanes = view.LaneCount(space.VectorLength);
                for (int bit = 0; bit < lanes * view.LaneBytes; bit++)
                {
                    bool active = patterns[i / 4](bit / view.LaneBytes, lanes);
                    LaneBits.SetBit(values[view.Slot], bit, bit % view.LaneBytes == 0 ? active : i % 2 == 0 && !active);
                }
            }
        }
    }
}
