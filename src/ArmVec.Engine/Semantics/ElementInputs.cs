namespace ArmVec.Semantics;

/// <summary>Supplies the values that an element is computed from. Each is for one of the operation's inputs.</summary>
internal interface IInputReader<T>
    where T : struct, IInteger<T>
{
    T Lane(int input, LaneAddress lane, bool signed);

    T Constant(int input, Int128 value);

    /// <summary>A lane of the governing predicate, as 0 or 1.</summary>
    T IsActive(LaneAddress lane);
}

/// <summary>
/// Gathers what <see cref="LaneMeaning{T}"/> takes for one element. Where an index or a predicate is known, only the
/// lanes that it picks are read.
/// </summary>
internal readonly struct ElementInputs<T>(Wiring wiring, int element, bool neutralSign, IInputReader<T> reader)
    where T : struct, IInteger<T>
{
    public T[] Gather()
    {
        if (wiring.Form.IsLookup)
        {
            T index = Read(0, term: 0);
            return [index, LookUp(index)];
        }

        var values = new T[wiring.TermCount];
        int next = 0;
        for (int input = 0; input < wiring.Inputs.Length; input++)
        {
            for (int term = 0; term < wiring.TermsOf(input); term++)
            {
                values[next] = wiring.GovernsTerms ? ReadIfActive(input, term) : Read(input, term);
                next++;
            }
        }

        return values;
    }

    private T Read(int input, int term)
    {
        var wired = wiring.Inputs[input];
        if (wired.Lanes is null)
        {
            return reader.Constant(input, wired.ConstantAt(element));
        }

        if (wiring.Source(input, element, term) is not { } lane)
        {
            return reader.Constant(input, 0);
        }

        return reader.Lane(input, lane, wired.Signed ?? neutralSign);
    }

    private T ReadIfActive(int input, int term)
    {
        T active = wiring.Governing is { } predicate ? reader.IsActive(new(predicate, term)) : 1;
        T identity = T.Of(wiring.Function(element, neutralSign).Identity);
        return active.Known == 0 ? identity : T.Select(active, Read(input, term), identity);
    }

    private T LookUp(T index)
    {
        var table = wiring.Inputs[1].Lanes!;
        if (index.Known is { } known)
        {
            return known < table.Lanes ? reader.Lane(1, table[(int)known], neutralSign) : Read(2, term: 0);
        }

        T picked = Read(2, term: 0);
        for (int lane = 0; lane < table.Lanes; lane++)
        {
            picked = T.Select(T.Equal(index, lane), reader.Lane(1, table[lane], neutralSign), picked);
        }

        return picked;
    }
}
