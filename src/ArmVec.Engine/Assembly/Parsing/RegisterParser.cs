using System.Runtime.CompilerServices;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Assembly;

/// <summary>Reads a register, or a list of them, as an operand.</summary>
internal static class RegisterParser
{
    private const int LongestList = 4;

    /// <summary>Returns false, and leaves the scanner where it was, if the next word is no register.</summary>
    public static bool TryRead(ref Scanner scanner, ref ParsedOperand operand)
    {
        int start = scanner.Position;
        var word = scanner.Word();
        if (RegisterToken.TryRead(word, out var token) && token.IsPlain)
        {
            ReadNumbered(token, start, ref operand);
            return true;
        }

        if (!word.IsEmpty && TryReadUnusual(word, start, ref operand))
        {
            return true;
        }

        scanner.Position = start;
        return false;
    }

    /// <summary>Applies a suffix such as <c>4s</c> or <c>h</c>.</summary>
    public static bool TryArrange(ReadOnlySpan<char> suffix, ref OperandSignature signature)
    {
        if (!RegisterToken.TryReadArrangement(suffix, out int laneBytes, out int lanes))
        {
            return false;
        }

        signature.LaneBytes = (byte)laneBytes;
        signature.Lanes = (byte)lanes;
        return lanes == 0 || (signature.Kind == OperandKind.Vector && lanes * laneBytes is 4 or 8 or 16);
    }

    /// <summary>Reads from an opening brace: registers with commas between them, or a range.</summary>
    public static void ReadList(ref Scanner scanner, ref ParsedOperand list)
    {
        scanner.Expect('{');
        var first = ReadItem(ref scanner);
        list.Value = first.Value;
        list.Signature = first.Signature;

        int length = 1;
        while (scanner.Peek() is '-' or ',')
        {
            bool isRange = scanner.Peek() == '-';
            scanner.Position++;
            length = Extend(ref list, length, ReadItem(ref scanner), isRange);
        }

        scanner.Expect('}');
        ReadListSuffix(ref scanner, ref list.Signature);
        list.Signature.ListLength = (byte)length;
    }

    /// <summary>Apart from the plain registers, which nearly all are, so that reading those stays short.</summary>
    private static bool TryReadUnusual(ReadOnlySpan<char> word, int start, ref ParsedOperand operand)
    {
        if (RegisterToken.TryRead(word, out var token) && token.IsCounter)
        {
            ReadNumbered(token, start, ref operand);
            operand.Signature.Predication = Predication.Counter;
            return true;
        }

        if (RegisterToken.TryReadRegister31(word, out int bytes, out bool isStackPointer))
        {
            operand.Signature = new(OperandKind.General, (byte)bytes);
            operand.Value = 31;
            operand.IsStackPointer = isStackPointer;
            return true;
        }

        if (
            word.Length is 2 or 3
            && RegisterToken.TryRead(RegisterPart.PlainName(word.ToString().ToLowerInvariant()), out token)
            && token.IsPlain
        )
        {
            ReadNumbered(token, start, ref operand);
            return true;
        }

        if (Ascii.EqualsIgnoreCase(word, StreamingKeyword.Word))
        {
            operand.Signature = new(OperandKind.Keyword);
            return true;
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ReadNumbered(in RegisterToken token, int start, ref ParsedOperand operand)
    {
        operand.Value = token.Number;
        operand.Signature = new(KindOf(token), (byte)token.Bytes);
        bool isArranged =
            token.Suffix.IsEmpty || (token.Bytes == 0 && TryArrange(token.Suffix[1..], ref operand.Signature));
        if (!token.Exists || !isArranged)
        {
            throw FaultOf(token, start);
        }
    }

    /// <summary>
    /// Apart from the reading, which would otherwise prepare room for these messages on every register.
    /// </summary>
    private static SyntaxFault FaultOf(RegisterToken token, int start)
    {
        if (!token.Exists)
        {
            string last = $"{token.Letter}{token.Kind.Count() - 1}";
            return new(start, $"there is no register {token.Stem}; they run from {token.Letter}0 to {last}");
        }

        string word = Prose.Quote(string.Concat(token.Stem, token.Suffix));
        return new(start + token.Stem.Length, $"{word} is no operand: {token.Stem} takes {Arrangements(token)}");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static OperandKind KindOf(in RegisterToken token) =>
        token.Kind switch
        {
            RegisterKind.V => token.Bytes == 0 ? OperandKind.Vector : OperandKind.Scalar,
            RegisterKind.Z => OperandKind.Scalable,
            RegisterKind.P => OperandKind.Predicate,
            RegisterKind.X => OperandKind.General,
            RegisterKind.Nzcv => throw new ArgumentException("The flags have no number.", nameof(token)),
        };

    private static string Arrangements(in RegisterToken token)
    {
        if (token.Bytes != 0)
        {
            return "no arrangement";
        }

        return token.Kind == RegisterKind.V ? ".8b, .16b, .4h, .8h, .2s, .4s, .1d or .2d" : ".b, .h, .s or .d";
    }

    private static ParsedOperand ReadItem(ref Scanner scanner)
    {
        scanner.SkipSpaces();
        var item = new ParsedOperand { Column = scanner.Position };
        if (
            !TryRead(ref scanner, ref item)
            || item.Signature.Kind is not (OperandKind.Vector or OperandKind.Scalable or OperandKind.Predicate)
        )
        {
            throw new SyntaxFault(
                item.Column,
                "a list holds V, Z or P registers, as in { z0.s - z3.s } or { v0.16b, v1.16b }"
            );
        }

        return item;
    }

    /// <summary>Returns the list's new length.</summary>
    private static int Extend(ref ParsedOperand list, int length, ParsedOperand item, bool isRange)
    {
        bool bothAreSized = list.Signature.LaneBytes != 0 && item.Signature.LaneBytes != 0;
        if (item.Signature.Kind != list.Signature.Kind || (bothAreSized && item.Signature != list.Signature))
        {
            throw new SyntaxFault(item.Column, "the registers of a list must have one kind and one arrangement");
        }

        if (list.Signature.LaneBytes == 0)
        {
            list.Signature = item.Signature;
        }

        // A list may run on from the last register to register 0.
        int last = item.Signature.Kind == OperandKind.Predicate ? 15 : 31;
        int position = (int)(item.Value - list.Value) & last;
        bool follows = isRange ? position >= length : position == length;
        if (!follows || position >= LongestList)
        {
            throw new SyntaxFault(item.Column, "a list is one to four consecutive registers");
        }

        return position + 1;
    }

    private static void ReadListSuffix(ref Scanner scanner, ref OperandSignature signature)
    {
        if (!scanner.Rest.StartsWith('.'))
        {
            return;
        }

        int start = scanner.Position;
        if (signature.LaneBytes != 0 || !TryArrange(scanner.Word()[1..], ref signature))
        {
            throw new SyntaxFault(start, "this is no arrangement for the list");
        }
    }
}
