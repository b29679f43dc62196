namespace ArmVec.CFrontEnd;

/// <summary>Finds the intrinsic or the method that a call means.</summary>
internal static class Overloads
{
    private const int MostShown = 3;

    /// <summary>Those with the call's name.</summary>
    public static IntrinsicDefinition[] Named(CallNode call)
    {
        var named = call.Name.Contains('.') ? DotNetMethods.Find(call.Name) : IntrinsicTable.Find(call.Name);
        if (named.Length == 0)
        {
            var (message, id) = IntrinsicNames.Refusal(call.Name);
            throw call.At.Fault(message, id);
        }

        return named;
    }

    /// <summary>The best of those that take the arguments: more than one where their types leave it open.</summary>
    /// <param name="named">Those with the call's name.</param>
    /// <param name="arguments">Each argument's type, or null where it has none yet.</param>
    /// <param name="expected">The type that the result must have, if that is known.</param>
    public static IntrinsicDefinition[] Best(IntrinsicDefinition[] named, CType?[] arguments, CType? expected)
    {
        var taking = Array.FindAll(named, overload => Takes(overload, arguments));
        var giving = Array.FindAll(taking, overload => overload.Result == expected && !expected.IsScalar);
        var ranked = (giving.Length > 0 ? giving : taking).GroupBy(overload => Cost(overload, arguments));
        return [.. ranked.MinBy(group => group.Key)?.ToArray() ?? []];
    }

    public static CFault NoneTakes(CallNode call, IntrinsicDefinition[] named, CType?[] arguments)
    {
        var sameCount = Array.FindAll(named, overload => HasRoomFor(overload, arguments.Length));
        if (sameCount.Length == 0)
        {
            string wanted = Prose.Count(named[0].Parameters.Length, "argument");
            return call.At.Fault($"{call.Name} takes {wanted}, not {arguments.Length}. {Listed(named)}");
        }

        var nearest = sameCount
            .OrderByDescending(overload => overload.Parameters.Zip(arguments, Suits).TakeWhile(suits => suits).Count())
            .ToArray();
        int wrong = nearest[0].Parameters.Zip(arguments, Suits).ToList().IndexOf(false);
        string problem =
            $"argument {wrong + 1} of {call.Name} is {arguments[wrong]}, "
            + $"but must be {nearest[0].Parameters[wrong].Type}";
        return call.Arguments[wrong].At.Fault($"{problem}. {Listed(nearest)}");
    }

    public static CFault Ambiguous(
        CallNode call,
        IntrinsicDefinition[] best,
        CType?[] arguments,
        Func<CNode, string?> nameOf
    )
    {
        bool IsOpen(int position) =>
            arguments[position] is null && best.DistinctBy(overload => overload.Parameters[position].Type).Count() > 1;

        int open = Enumerable.Range(0, arguments.Length).FirstOrDefault(IsOpen, -1);
        string example =
            open < 0
                ? "Cast its numbers to one type."
                : "Declare its variables first, "
                    + $"as in {Declared(call, best[0].Parameters[open].Type)} {nameOf(call.Arguments[open]) ?? "a"};";
        return call.At.Fault(
            $"the types of the arguments leave open which {call.Name} is meant. {example} {Listed(best)}"
        );
    }

    /// <summary>The intrinsic of the other width, if that gives this type; else null.</summary>
    public static string? OtherWidth(CallNode call, CType wanted)
    {
        int stem = call.Name.IndexOf('_');
        string[] names = stem < 2 ? [] : [call.Name.Insert(stem, "q"), call.Name.Remove(stem - 1, 1)];
        return Array.Find(names, name => IntrinsicTable.Find(name).Any(overload => overload.Result == wanted));
    }

    private static string Declared(CallNode call, CType type) =>
        call.Name.Contains('.') ? DotNetTypes.Spell(type) : type.ToString();

    private static string Listed(IntrinsicDefinition[] overloads)
    {
        string shown = string.Join("; ", overloads.Take(MostShown).Select(overload => overload.Prototype));
        string more = overloads.Length > MostShown ? $"; and {overloads.Length - MostShown} more" : "";
        return overloads.Length == 1 ? $"Its prototype is {shown}" : $"Its prototypes are {shown}{more}";
    }

    private static bool HasRoomFor(IntrinsicDefinition overload, int count) =>
        count <= overload.Parameters.Length
        && overload.Parameters[count..].All(parameter => parameter.Default is not null);

    private static bool Takes(IntrinsicDefinition overload, CType?[] arguments) =>
        HasRoomFor(overload, arguments.Length) && overload.Parameters.Zip(arguments, Suits).All(suits => suits);

    private static bool Suits(IntrinsicParameter parameter, CType? argument) =>
        argument is null || ExpressionLowering.Converts(argument, parameter.Type);

    /// <summary>
    /// Conversions count against an overload, and so does taking a variable without a type for a scalar.
    /// </summary>
    private static int Cost(IntrinsicDefinition overload, CType?[] arguments)
    {
        static bool Costs(IntrinsicParameter parameter, CType? argument) =>
            argument is null
                ? parameter.Use == ParameterUse.Splat
                : !parameter.IsConstant && argument != parameter.Type;

        return overload.Parameters.Zip(arguments, Costs).Count(costs => costs);
    }
}
