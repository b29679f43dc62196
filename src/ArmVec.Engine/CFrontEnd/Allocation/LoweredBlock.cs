using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>A block of intrinsics as instructions, with the places of its variables.</summary>
internal sealed class LoweredBlock
{
    private readonly Lifetimes lifetimes;
    private readonly RegisterAllocator allocator;
    private readonly HashSet<Temp> stored;

    /// <param name="block">The block.</param>
    /// <param name="known">Where variables are in another program, which is to be compared with this one.</param>
    public LoweredBlock(BlockLowering block, IReadOnlyDictionary<string, RegisterName> known)
    {
        var calls = block.Code.Calls;
        stored = StoredThrough(calls);
        lifetimes = new(calls);
        allocator = new(lifetimes);
        var namesakes = Namesakes(block.Variables);
        namesakes.ForEach(output => lifetimes.KeepToEnd(output.Temp, 1u << output.Number));
        Array.ForEach(block.Last?.Members ?? [], temp => lifetimes.KeepToEnd(temp, uint.MaxValue));
        var moved = MovedPointers(block);
        moved.ForEach(pointer => lifetimes.KeepToEnd(pointer, uint.MaxValue));
        var inputs = PlaceInputs(block.Variables.Inputs, known, block.Code.At);
        foreach (var (position, call) in calls.Index())
        {
            allocator.Add(call, position);
        }

        namesakes.ForEach(output => allocator.Settle(output.Temp, output.Number));
        Variable[] outputs = [.. block.Variables.Set.Select(entry => Output(entry.Key, entry.Value))];
        var last = block.Last;
        Variable[] results =
        [
            .. last?.Members.Select(temp => Output(BlockLowering.ResultName, new HeldValue(last.Type.Member, [temp])))
                ?? [],
        ];
        Signature = new(inputs, outputs, results)
        {
            Pointers = [.. block.Variables.SetPointers.Select(entry => Pointer(entry.Key, entry.Value, moved))],
            EndsInValue = block.EndsInValue,
            Parameters = [.. block.Parameters],
            Caveats = [.. block.Code.Caveats],
        };
    }

    public List<AllocatedLine> Lines => allocator.Lines;

    public Signature Signature { get; }

    /// <summary>The pointers of stores, and those that they were made from.</summary>
    private static HashSet<Temp> StoredThrough(List<PlannedCall> calls)
    {
        var pointers = new HashSet<Temp>();
        foreach (var call in Enumerable.Reverse(calls))
        {
            bool stores =
                call.Intrinsic?.Parameters.Any(parameter =>
                    parameter is { Type.Kind: CKind.Pointer, IsReadOnly: false }
                ) == true
                && call.Intrinsic.Result == CType.Void;
            if (stores || call.Operands.Any(operand => operand.Defines && operand.Temps.Any(pointers.Contains)))
            {
                pointers.UnionWith(
                    call.Operands.SelectMany(operand => operand.Read).Where(temp => temp.Type.Kind == CKind.Pointer)
                );
            }
        }

        return pointers;
    }

    /// <summary>The new values of the pointers that are inputs, where an instruction computes them.</summary>
    private static List<Temp> MovedPointers(BlockLowering block)
    {
        var given = block.Variables.Inputs.Select(input => input.Name).Except(block.Parameters);
        var values = given.Select(name => block.Variables.SetPointers.GetValueOrDefault(name!)).OfType<HeldValue>();
        return [.. values.Select(value => value.Members[0]).Where(temp => !temp.IsInput)];
    }

    /// <summary>The number of the register of this bank that a variable is named like, or -1.</summary>
    private static int NumberIn(string name, RegisterKind bank) =>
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

    private Variable[] PlaceInputs(List<Temp> inputs, IReadOnlyDictionary<string, RegisterName> known, CWord at)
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
            .. inputs.Select(input =>
                input.Type.Variable(input.Name!, input.Bank!.Value, numbers[input]) with
                {
                    IsInferred = input.IsInferred,
                    IsStoredThrough = stored.Contains(input),
                }
            ),
        ];
    }

    private Variable Pointer(string name, CValue value, List<Temp> kept) =>
        value is HeldValue held && kept.Contains(held.Members[0])
            ? Output(name, value)
            : value.Type.Variable(name, RegisterKind.X, RegisterName.Unnamed) with
            {
                OnlyAfterStep = 0,
            };

    private Variable Output(string name, CValue value)
    {
        if (value is ConstantValue constant)
        {
            return value.Type.Variable(name, RegisterKind.X, RegisterName.Unnamed) with { Constant = constant.Value };
        }

        var temp = ((HeldValue)value).Members[0];
        int resting = allocator.BankOf(temp).RestingPlace(temp);
        var (number, step) = allocator.Births[temp];
        var variable = value.Type.Variable(name, temp.Bank!.Value, resting < 0 ? number : resting);
        return variable with { OnlyAfterStep = resting < 0 ? step : null };
    }
}
