namespace ArmVec.Assembly;

/// <summary>A variable of C in a register.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Type">Its type.</param>
/// <param name="View">The register, in the type's lanes.</param>
internal sealed record BlockVariable(string Name, CType Type, RegisterName View)
{
    /// <summary>For an output that later code overwrites, the step after which the register holds it.</summary>
    public int? OnlyAfterStep { get; init; }

    /// <summary>For an output that needs no register, its value.</summary>
    public Int128? Constant { get; init; }
}

/// <summary>A block of intrinsics as instructions, with the places of its variables.</summary>
internal sealed class LoweredBlock
{
    private readonly Lifetimes lifetimes;
    private readonly RegisterAllocator allocator;

    /// <param name="block">The block.</param>
    /// <param name="known">Where variables are in another program, which is to be compared with this one.</param>
    public LoweredBlock(BlockLowering block, IReadOnlyDictionary<string, RegisterName> known)
    {
        var calls = block.Code.Calls;
        lifetimes = new(calls);
        allocator = new(lifetimes);
        var namesakes = Namesakes(block.Variables);
        namesakes.ForEach(output => lifetimes.KeepToEnd(output.Temp, 1u << output.Number));
        Array.ForEach(block.Last?.Members ?? [], temp => lifetimes.KeepToEnd(temp, uint.MaxValue));
        Inputs = PlaceInputs(block.Variables.Inputs, known, block.Code.At);
        foreach (var (position, call) in calls.Index())
        {
            allocator.Add(call, position);
        }

        namesakes.ForEach(output => allocator.Settle(output.Temp, output.Number));
        Outputs = [.. block.Variables.Set.Select(entry => Output(entry.Key, entry.Value))];
        var last = block.Last;
        Results =
        [
            .. last?.Members.Select(temp => Output(BlockLowering.ResultName, new HeldValue(last.Type.Member, [temp])))
                ?? [],
        ];
    }

    public List<AllocatedLine> Lines => allocator.Lines;

    /// <summary>In the order that they are first read.</summary>
    public BlockVariable[] Inputs { get; }

    public BlockVariable[] Outputs { get; }

    /// <summary>The members of the last value.</summary>
    public BlockVariable[] Results { get; }

    /// <summary>A comment for the end of its assembly.</summary>
    public string Legend()
    {
        static string Listed(IEnumerable<BlockVariable> variables) =>
            string.Join(
                ", ",
                variables.Select(variable => $"{variable.Name} is {variable.View.Bare}").DefaultIfEmpty("none")
            );

        return $" // before: {Listed(Inputs)}. "
            + $"after: {Listed(Outputs.Where(output => output is { OnlyAfterStep: null, Constant: null }))}";
    }

    /// <summary>The number of the register of this bank that a variable is named like, or -1.</summary>
    public static int NumberIn(string name, RegisterKind bank) =>
        !name.Contains('.') && RegisterName.TryParse(name, out var register) && register.Kind.Whole() == bank.Whole()
            ? register.Number
            : -1;

    /// <summary>
    /// The outputs that must end in the register that they are named like. Real code has d0, s0 and q0 side by side, so
    /// those names do not count.
    /// </summary>
    private static List<(Temp Temp, int Number)> Namesakes(CVariables variables)
    {
        var held = variables.Set.Where(entry =>
            entry is { Value: HeldValue, Key: ['v' or 'z' or 'p' or 'x' or 'w', ..] }
        );
        var placed = held.Select(entry => (Temp: ((HeldValue)entry.Value).Members[0], entry.Key))
            .Select(entry => (entry.Temp, Number: NumberIn(entry.Key, entry.Temp.Bank!.Value)));
        return
        [
            .. placed
                .Where(entry =>
                    entry.Number is >= 0 and < 29 || (entry.Number >= 0 && entry.Temp.Bank == RegisterKind.Z)
                )
                .DistinctBy(entry => entry.Temp)
                .DistinctBy(entry => (entry.Temp.Bank, entry.Number)),
        ];
    }

    private BlockVariable[] PlaceInputs(List<Temp> inputs, IReadOnlyDictionary<string, RegisterName> known, CWord at)
    {
        inputs.ForEach(input => input.Bank ??= RegisterKind.X);
        foreach (var register in known.Values.Where(register => register.Kind != RegisterKind.Nzcv))
        {
            allocator.BankOf(register.Kind).Reserved |= 1u << register.Number;
        }

        int Wanted(Temp input) =>
            known.TryGetValue(input.Name!, out var place) && place.Kind.Whole() == input.Bank
                ? place.Number
                : NumberIn(input.Name!, input.Bank!.Value);

        var numbers = new Dictionary<Temp, int>();
        foreach (var input in inputs.OrderBy(input => Wanted(input) < 0))
        {
            var bank = allocator.BankOf(input);
            int wanted = Wanted(input);
            bool getsItsWish = wanted >= 0 && wanted < bank.Count && bank[wanted] is null;
            numbers[input] = getsItsWish ? wanted : bank.Free(input, bank.Reserved, lifetimes.PreferredBy(input));
            if (numbers[input] < 0)
            {
                throw RegisterAllocator.OutOfRegisters(at, bank);
            }

            bank.Put(numbers[input], input);
        }

        inputs
            .FindAll(input => lifetimes.EndsAt(input, -1))
            .ForEach(unread => allocator.BankOf(unread).Release(unread));
        return
        [
            .. inputs.Select(input => new BlockVariable(
                input.Name!,
                input.Type,
                input.Type.ViewIn(input.Bank!.Value, numbers[input])
            )),
        ];
    }

    private BlockVariable Output(string name, CValue value)
    {
        if (value is ConstantValue constant)
        {
            return new(name, value.Type, value.Type.ViewIn(RegisterKind.X, RegisterName.Unnamed))
            {
                Constant = constant.Value,
            };
        }

        var temp = ((HeldValue)value).Members[0];
        int resting = allocator.BankOf(temp).RestingPlace(temp);
        var (number, step) = allocator.Births[temp];
        var view = value.Type.ViewIn(temp.Bank!.Value, resting < 0 ? number : resting);
        return new(name, value.Type, view) { OnlyAfterStep = resting < 0 ? step : null };
    }
}
