namespace ArmVec.PowerShell;

/// <summary>The registers for one run, and what piped results brought with them of FPSR.</summary>
internal readonly record struct RegisterSet(List<RegisterValue> Values, bool QC, FloatExceptions Exceptions);

/// <summary>
/// Gathers piped registers into sets. A set runs when a register arrives for a place that the pipeline has already
/// filled.
/// </summary>
/// <param name="program">The program that the sets are for.</param>
/// <param name="constants">The values that hold for every run.</param>
/// <param name="run">Runs a set. The set is made when it asks, so that it can deal with the errors.</param>
internal sealed class RegisterSets(ArmProgram program, List<RegisterValue> constants, Action<Func<RegisterSet>> run)
{
    private List<RegisterValue> piped = [];
    private List<RegisterValue> previous = [];

    public void Add(object? item)
    {
        item = Unwrap.Base(item);
        if (Unwrap.IsList(item))
        {
            Array.ForEach(Unwrap.Items(item), Add);
        }
        else if (item is IDictionary)
        {
            Flush();
            Run(RegisterArgument.Read([item], program));
        }
        else
        {
            Add(RegisterObject.Require(item));
        }
    }

    public void Flush()
    {
        var set = piped;
        if (set.Count > 0)
        {
            piped = [];
            Run(set);
        }
    }

    private void Run(List<RegisterValue> set) => run(() => Complete(set));

    private RegisterSet Complete(List<RegisterValue> set)
    {
        List<RegisterValue> values = [.. constants];
        RegisterArgument.PutAll(values, set);
        if (
            previous.Find(value => program.Reads(value.Name) && !RegisterArgument.Has(values, value.Name)) is
            { } lacking
        )
        {
            throw new ArmVecException(
                ErrorId.MissingRegister,
                $"This set of piped registers lacks {lacking.Name.Bare}, which the set before it had. "
                    + "Pipe it with every set, or give it once with -Register."
            );
        }

        previous = set;
        var exceptions = set.Aggregate(FloatExceptions.None, (all, value) => all | value.Exceptions);
        return new(values, set.Exists(value => value.QC), exceptions);
    }

    private void Add(Register register)
    {
        var places = PlacesFor(register);
        int free = Array.FindIndex(places, place => !RegisterArgument.Has(piped, place));
        if (free < 0)
        {
            Flush();
            free = 0;
        }

        piped.Add(register.ToValue(places[free]));
    }

    /// <summary>Sources that -Register leaves open come first; if there are none, the pipeline overrides it.</summary>
    private RegisterName[] PlacesFor(Register register)
    {
        if (RegisterArgument.OwnPlace(register, program) is { } own)
        {
            return [own];
        }

        var open = RegisterArgument.Places(program, register, constants);
        if (open.Length > 0)
        {
            return open;
        }

        if (RegisterArgument.Places(program, register, []) is not [var first, ..])
        {
            throw RegisterArgument.NoPlace();
        }

        return [first];
    }
}
