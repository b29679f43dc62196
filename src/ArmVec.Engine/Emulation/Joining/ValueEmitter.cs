using System.Diagnostics;
using System.Reflection.Emit;

namespace ArmVec.Emulation;

/// <summary>Emits the code that leaves a word's value on the stack.</summary>
internal sealed unsafe class ValueEmitter(ILGenerator code, Cpu cpu, RegisterLocals registers)
{
    public void Emit(Word word)
    {
        switch (word)
        {
            case Constant:
                code.Emit(OpCodes.Ldc_I8, (long)word.Value);
                break;
            case LocalWord local:
                code.Emit(OpCodes.Ldloc, local.Local);
                break;
            case Cell cell:
                EmitCell(cell.Place);
                break;
            case Condition condition when Known(condition) is { } comparison:
                Emit(comparison);
                break;
            case Condition condition:
                var byTable = (new Constant(condition.Table) >> new LocalWord(registers[cpu.Flags])) & 1;
                EmitFromFlags(condition.After(registers.Left, registers.Right), byTable);
                break;
            case Combined combined:
                EmitCombined(combined);
                break;
            case SignExtended extended:
                EmitExtended(extended.Source, extended.Bits);
                break;
            case Loaded loaded:
                EmitPointer(loaded.Pointer);
                EmitLoad(loaded.Bytes);
                break;
            case Applied applied:
                Emit(applied.Left);
                Emit(applied.Right);
                code.Emit(OpCodes.Call, applied.Function.Method);
                break;
            default:
                throw new UnreachableException($"Nothing emits a {word}.");
        }
    }

    public void EmitPointer(Word word)
    {
        Emit(word);
        code.Emit(OpCodes.Conv_U);
    }

    /// <summary>Branches if a word is not zero.</summary>
    public void EmitBranch(Word condition, Label target, bool ifZero = false)
    {
        switch (condition)
        {
            case Condition flags when Known(flags) is { } comparison:
                EmitBranch(comparison, target, ifZero);
                break;
            case Combined { Operator: Operator.Equal, Right: Constant { Value: 0 } } test:
                EmitBranch(test.Left, target, !ifZero);
                break;
            case Combined { Operator: Operator.Equal or Operator.Less or Operator.LessSigned } test:
                EmitOperation(test);
                code.Emit(ifZero ? OpCodes.Brfalse : OpCodes.Brtrue, target);
                break;
            default:
                Emit(condition);
                code.Emit(ifZero ? OpCodes.Brfalse : OpCodes.Brtrue, target);
                break;
        }
    }

    private static OpCode CodeOf(Operator operation) =>
        operation switch
        {
            Operator.Add => OpCodes.Add,
            Operator.Subtract => OpCodes.Sub,
            Operator.Multiply => OpCodes.Mul,
            Operator.And => OpCodes.And,
            Operator.Or => OpCodes.Or,
            Operator.Xor => OpCodes.Xor,
            Operator.ShiftLeft => OpCodes.Shl,
            Operator.ShiftRight => OpCodes.Shr_Un,
            Operator.ShiftRightSigned => OpCodes.Shr,
            Operator.Equal => OpCodes.Ceq,
            Operator.Less => OpCodes.Clt_Un,
            Operator.LessSigned => OpCodes.Clt,
        };

    /// <summary>A condition as a comparison, where the numbers that set the flags are known; else null.</summary>
    private Word? Known(Condition condition)
    {
        if (registers.AreFlagsDeferred == true)
        {
            return condition.After(registers.Left, registers.Right);
        }

        return registers.HasTestedResult && condition.ReadsOnlyResult ? condition.After(registers.Left, 0) : null;
    }

    private void EmitCell(ulong* place)
    {
        if (place == cpu.Flags)
        {
            EmitFromFlags(
                new Applied(Condition.FlagsOfDifference, registers.Left, registers.Right),
                new LocalWord(registers[place])
            );
        }
        else if (cpu.IsLocal(place))
        {
            code.Emit(OpCodes.Ldloc, registers[place]);
        }
        else
        {
            code.EmitAddress(place);
            code.Emit(OpCodes.Ldind_I8);
        }
    }

    private void EmitFromFlags(Word ifDeferred, Word otherwise)
    {
        if (registers.AreFlagsDeferred is { } isDeferred)
        {
            Emit(isDeferred ? ifDeferred : otherwise);
            return;
        }

        var computed = code.DefineLabel();
        var done = code.DefineLabel();
        code.Emit(OpCodes.Ldloc, registers[cpu.Flags]);
        Emit(RegisterLocals.Deferred);
        code.Emit(OpCodes.Bne_Un, computed);
        Emit(ifDeferred);
        code.Emit(OpCodes.Br, done);
        code.MarkLabel(computed);
        Emit(otherwise);
        code.MarkLabel(done);
    }

    private void EmitCombined(Combined word)
    {
        if (word is { Operator: Operator.And, Right: Constant { Value: uint.MaxValue } })
        {
            Emit(word.Left);
            code.Emit(OpCodes.Conv_U4);
        }
        else
        {
            EmitOperation(word);
        }

        code.Emit(OpCodes.Conv_U8);
    }

    /// <summary>A comparison leaves 32 bits.</summary>
    private void EmitOperation(Combined word)
    {
        Emit(word.Left);
        Emit(word.Right);
        if (word.Operator is Operator.ShiftLeft or Operator.ShiftRight or Operator.ShiftRightSigned)
        {
            code.Emit(OpCodes.Conv_I4);
        }

        code.Emit(CodeOf(word.Operator));
    }

    private void EmitExtended(Word source, int bits)
    {
        if (bits is not (8 or 16 or 32))
        {
            Emit((source << (64 - bits)).ShiftedRightSigned((ulong)(64 - bits)));
            return;
        }

        Emit(source);
        code.Emit(
            bits switch
            {
                8 => OpCodes.Conv_I1,
                16 => OpCodes.Conv_I2,
                _ => OpCodes.Conv_I4,
            }
        );
        code.Emit(OpCodes.Conv_I8);
    }

    private void EmitLoad(int bytes)
    {
        code.Emit(OpCodes.Unaligned, (byte)1);
        code.Emit(
            bytes switch
            {
                1 => OpCodes.Ldind_U1,
                2 => OpCodes.Ldind_U2,
                4 => OpCodes.Ldind_U4,
                _ => OpCodes.Ldind_I8,
            }
        );
        code.Emit(OpCodes.Conv_U8);
    }
}
