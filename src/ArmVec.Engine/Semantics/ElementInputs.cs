namespace ArmVec.Semantics;

/// <summary>Supplies the values that an element is computed from. Each is for one of the operation's inputs.</summary>
internal interface IInputReader<T>
    where T : struct, IInteger<T>
{
    T Lane(int input, LaneAddress lane, bool signed);

    /// <summary>A value that comes from no one lane: a constant, or what has been derived.</summary>
    T Value(int input, T value);

    /// <summary>A lane that is no input itself, but governs or goes into a derivation.</summary>
    T Peek(LaneAddress lane, bool signed);
}

/// <summary>
/// Gathers what <see cref="LaneMeaning{T}"/> takes for each element. Where an index or a predicate is known, only the
/// lanes that it picks are read.
/// </summary>
internal sealed class ElementInputs<T>(Wiring wiring, bool neutralSign, IInputReader<T> reader)
    where T : struct, IInteger<T>
{
    private readonly T[]?[] derived = Array.ConvertAll(wiring.Inputs, input =>
        input.Derived?.Values(wiring.Elements, reader.Peek)
    );

    public T[] Gather(int element)
    {
        if (wiring.Form.Picks)
        {
            T picker = Read(0, element, term: 0);
            return [picker, wiring.Form.IsLookup ? LookUp(element, picker) : Choose(element, picker)];
        }

        var values = new T[wiring.TermCount];
        int next = 0;
        for (int input = 0; input < wiring.Inputs.Length; input++)
        {
            for (int term = 0; term < wiring.TermsOf(input); term++)
            {
                bool isGoverned = wiring.GovernsTerms && input < wiring.Form.Shape.Inputs.Length;
                values[next] = isGoverned ? ReadIfActive(input, element, term) : Read(input, element, term);
                next++;
            }
        }

        return values;
    }

    private T Read(int input, int element, int term)
    {
        var wired = wiring.Inputs[input];
        if (derived[input] is { } values)
        {
            return reader.Value(input, values[element]);
        }

        if (wired.Lanes is null)
        {
            return reader.Value(input, T.Of(wired.ConstantAt(element)));
        }

        if (wiring.Source(input, element, term) is not { } lane)
        {
            return reader.Value(input, 0);
        }

        return reader.Lane(input, lane, wired.Signed ?? neutralSign);
    }

    private T ReadIfActive(int input, int element, int term)
    {
        T active = wiring.Governing is null ? 1 : reader.Peek(wiring.GoverningLane(element, term), signed: false);
        T identity = T.Of(wiring.Function(element, neutralSign).Identity);
        return active.Known == 0 ? identity : T.Select(active, Read(input, element, term), identity);
    }

    private T Choose(int element, T condition)
    {
        if (condition.Known is { } known)
        {
            return Read(known.IsZero ? 2 : 1, element, term: 0);
        }

        return T.Select(condition, Read(1, element, term: 0), Read(2, element, term: 0));
    }

    private T LookUp(int element, T index)
    {
        var table = wiring.Inputs[1];
        int first = wiring.FirstTableLane(element);
        T Entry(int lane) => reader.Lane(1, table.Lanes![first + lane], table.Signed ?? neutralSign);

        if (index.Known is { } known)
        {
            return known < wiring.TableLanes ? Entry((int)known) : Read(2, element, term: 0);
        }

        T picked = Read(2, element, term: 0);
        for (int lane = 0; lane < wiring.TableLanes; lane++)
        {
            picked = T.Select(T.Equal(index, lane), Entry(lane), picked);
        }

        return picked;
    }
}
