namespace ArmVec.CFrontEnd;

/// <summary>The types of one member of a <see cref="Family"/>, whose summary has the notation.</summary>
internal sealed record FamilySignature(CType Result, IntrinsicParameter[] Parameters)
{
    private const int PrefetchHints = 14;

    /// <summary>Null where the member would need a type that does not exist.</summary>
    /// <param name="text">The family's signature.</param>
    /// <param name="notation">The member.</param>
    /// <param name="splats">Its last parameter is a scalar in place of a vector.</param>
    /// <param name="isScalable">It is one of SVE, whose immediates have 64 bits.</param>
    public static FamilySignature? Read(string text, TypeNotation notation, bool splats, bool isScalable)
    {
        string[] types = text.Split(['(', ',', ')'], StringSplitOptions.RemoveEmptyEntries);
        types[^1] = splats ? "~" + types[^1] : types[^1];
        var constant = isScalable ? CType.Integer(8, signed: false) : CType.Int;
        var parameters = new List<IntrinsicParameter>();
        foreach (string type in types.Skip(1))
        {
            if ((Constant(type, constant, parameters) ?? Variable(type, notation)) is not { } parameter)
            {
                return null;
            }

            int copies = parameter.Use == ParameterUse.Packed ? parameter.Vector!.Lanes : 1;
            parameters.AddRange(Enumerable.Repeat(parameter, copies));
        }

        return notation.Read(types[0]) is { } result ? new(result, [.. parameters]) : null;
    }

    private static IntrinsicParameter? Constant(string type, CType constant, List<IntrinsicParameter> earlier) =>
        type switch
        {
            "I" => new(constant, ParameterUse.Immediate),
            "J" => new(CType.Int, ParameterUse.Immediate),
            "T" => new(constant, ParameterUse.Pattern),
            "H" => new(constant, ParameterUse.Prefetch) { Limit = PrefetchHints },
            "L" => new(constant, ParameterUse.Index) { Limit = earlier[^1].Type.Lanes },
            "Lp" => new(constant, ParameterUse.Index) { Limit = earlier[^1].Type.Lanes / 2 },
            "Lf" => new(constant, ParameterUse.Index) { Limit = earlier[^1].Type.Lanes / 4 },
            "M" => new(constant, ParameterUse.Index) { Limit = earlier[0].Type.Count },
            _ => null,
        };

    private static IntrinsicParameter? Variable(string written, TypeNotation notation)
    {
        if (notation.Read(written.Trim('~', '.', '!')) is not { } type)
        {
            return null;
        }

        // A bool is spread or packed as a lane of the member's own size.
        var lane = type == CType.Bool ? notation.Lane : type.Element;
        if (written.EndsWith('.'))
        {
            return new(type, ParameterUse.Packed) { Vector = lane.InBytes(16) };
        }

        if (written.StartsWith('~'))
        {
            return new(type.Element, ParameterUse.Splat) { Vector = type.IsScalar ? lane.As(CKind.Scalable) : type };
        }

        return new(type) { IsReadOnly = !written.EndsWith('!') };
    }
}
