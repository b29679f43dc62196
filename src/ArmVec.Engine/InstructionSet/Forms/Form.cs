using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>A row at one lane size and width.</summary>
internal sealed class Form
{
    private Spelling[]? spellings;
    private readonly bool? q;

    public Form(Row row, string pattern, int laneBytes, bool? q)
    {
        Row = row;
        Pattern = pattern;
        LaneBytes = laneBytes;
        this.q = q;
        Value = BitField.MaskOf(pattern, '1');
        Mask = Value | BitField.MaskOf(pattern, '0');
        IsUpperHalf = q == true && row.Shape.HasHalves;
    }

    public Row Row { get; }

    public string Pattern { get; }

    /// <summary>The size that the encoding states, from which the operands' sizes follow.</summary>
    public int LaneBytes { get; }

    public uint Mask { get; }

    public uint Value { get; }

    public bool IsUpperHalf { get; }

    public Shape Shape => Row.Shape;

    public Arithmetic Arithmetic => Row.Arithmetic;

    /// <summary>The row's own spelling, then its aliases.</summary>
    public Spelling[] Spellings => spellings ?? Interlocked.CompareExchange(ref spellings, Spell(), null) ?? spellings;

    /// <summary>The operands that the shape names, whichever alias is printed.</summary>
    public Operand[] Operands => Spellings[0].Operands;

    public RegisterOperand Destination => Shape.WritesOnlyFlags ? FlagsOperand.Instance : (RegisterOperand)Operands[0];

    /// <summary>The register operands in text order, each followed by the one in its brackets.</summary>
    public RegisterOperand[] Registers => field ??= [.. Operands.OfType<RegisterOperand>().SelectMany(WithSelector)];

    public RegisterOperand LastRegister => Registers[^1];

    public RegisterOperand? Governing => Find('g') as RegisterOperand;

    public bool IsModeSwitch => Arithmetic.Operation.Kind() == OperationKind.ModeSwitch;

    public bool EntersStreaming => Arithmetic.Operation == Operation.EnterStreaming;

    public bool IsPrefix => Shape.IsPrefix;

    /// <summary>It uses V registers, and so does the same at every vector length.</summary>
    public bool IsAdvSimd => Row.Requirement.Check is EnableCheck.AdvSimd or EnableCheck.FloatingPoint;

    public bool SetsQC => IsAdvSimd && Arithmetic.Saturates;

    public bool IsFloatingPoint => Arithmetic.Float is not null || Shape.MovesFloats;

    /// <summary>It saturates, or converts to an integer's range, or can overflow.</summary>
    public bool CanClamp =>
        Arithmetic.Saturates || (Arithmetic.Float is { Facts.CanOverflow: true } && !IsExactConversion);

    public bool ReadsFlags => Array.Exists(Shape.Inputs, input => input.Operands == Input.Nzcv);

    /// <summary>For a predicated instruction, the size of the lanes that its predicate governs.</summary>
    public int GovernedBytes => Arithmetic.Float is null ? Destination.LaneBytes : LaneBytes;

    /// <summary>Every value of its source lies within the range of its result.</summary>
    private bool IsExactConversion =>
        (Arithmetic.Float!.Operation == FloatOperation.Convert && Destination.LaneBytes > LastRegister.LaneBytes)
        || (Arithmetic.Float.Operation == FloatOperation.FromInteger && Destination.LaneBytes > 2);

    public bool IsLookup => Arithmetic.Operation.Kind() == OperationKind.Lookup;

    /// <summary>Its first input picks the lane that it gives.</summary>
    public bool Picks => Arithmetic.Operation.Kind() is OperationKind.Lookup or OperationKind.Choice;

    /// <summary>It works on complex pairs, with a rotation that makes one half of each subtract.</summary>
    public bool Rotates => Find('r') is not null;

    public bool SetsFlags => Shape.Flags != FlagRule.None;

    /// <summary>Whether the word has the form's fixed bits.</summary>
    public bool Matches(uint word) => (word & Mask) == Value;

    public int SmallestVectorLength => Math.Max(VectorLengths.Smallest, Shape.FewestVectorLanes * LaneBytes * 8);

    public Operand? Find(char letter)
    {
        foreach (var operand in Operands)
        {
            if (operand.Letter == letter)
            {
                return operand;
            }
        }

        return null;
    }

    /// <summary>
    /// The operand that an input with this letter reads: the destination's second mention, if it has one.
    /// </summary>
    public Operand? FindSource(char letter) =>
        letter == Input.Nzcv[0]
            ? FlagsOperand.Instance
            : Array.FindLast(Registers, register => register.Letter == letter) ?? Find(letter);

    /// <summary>The operand whose field holds a reserved value, if one does.</summary>
    public Operand? ReservedOperand(uint word)
    {
        foreach (var operand in Operands)
        {
            if (operand.IsReserved(word))
            {
                return operand;
            }
        }

        return null;
    }

    public Spelling SpellingOf(uint word)
    {
        var all = Spellings;
        for (int i = 1; i < all.Length; i++)
        {
            if (all[i].IsPreferredFor(word))
            {
                return all[i];
            }
        }

        return all[0];
    }

    private static RegisterOperand[] WithSelector(RegisterOperand register) =>
        register.Selector is { } selector ? [register, selector] : [register];

    private Spelling[] Spell()
    {
        Alias[] aliases = [new(Row.Mnemonic, null, Preferred: false, null), .. Row.Aliases];
        int vectorBytes = q == false ? 8 : 16;
        var all = new Spelling[aliases.Length];
        for (int i = 0; i < all.Length; i++)
        {
            var alias = aliases[i];
            var operands = OperandTemplate.Read(alias.Syntax ?? Shape.Syntax, Pattern, LaneBytes, vectorBytes);
            string mnemonic = IsUpperHalf ? alias.Mnemonic + "2" : alias.Mnemonic;
            all[i] = new(this, mnemonic, operands, alias);
        }

        return all;
    }
}
