namespace ArmVec.Symbolic;

/// <summary>Asks a question of a cone's diagram, within limits of size and time.</summary>
internal static class DiagramSearch
{
    private const int MostVariables = 4096;

    private const double FirstOrderShare = 0.7;

    /// <summary>Returns false if no order of the variables gives a diagram within the limits.</summary>
    public static bool TryAsk(
        Cone cone,
        Func<ConeDiagram, BigInteger[]?> question,
        int mostNodes,
        Deadline deadline,
        out BigInteger[]? answer
    )
    {
        answer = null;
        bool computesFloats = cone
            .Terms.Where((_, place) => cone.Operands[place].Length > 0)
            .Any(term => term.Kind == TermKind.Float);
        if (computesFloats || cone.Box.Sum(VariableOrder.BitsOf) > MostVariables)
        {
            return false;
        }

        var byWeight = VariableOrder.ByWeight(cone);
        var byLeaf = VariableOrder.ByLeaf(cone);
        LeafBit[][] orders = byWeight.SequenceEqual(byLeaf) ? [byLeaf] : [byWeight, byLeaf];
        foreach (var order in orders.TakeWhile(_ => !deadline.HasPassed()))
        {
            var share = order == byLeaf ? deadline : deadline.Share(FirstOrderShare);
            try
            {
                answer = question(new(cone, order, new(mostNodes, share)));
                return true;
            }
            catch (DiagramLimitException)
            {
                // The next order may give a smaller diagram.
            }
        }

        return false;
    }
}
