using System.Text.RegularExpressions;
using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>
/// Finds whether a source is C with intrinsics, and if so turns it into instructions at its end. Lines are held back
/// until one shows which it is; assembly then goes on as it came.
/// </summary>
internal sealed partial class IntrinsicSource(InlineAssembly next, VariableRegisters variables, SourceOutput output)
{
    private readonly List<(string Text, TextOrigin Origin)> held = [];
    private bool isAssembly;
    private bool isC;
    private bool hasVectorType;

    public bool IsOpen => isC || next.IsOpen;

    /// <summary>It is a block, or has an asm statement.</summary>
    public bool IsC => isC || next.HasKeyword;

    /// <summary>Whether any line, outside comments, calls an intrinsic or starts an asm statement.</summary>
    public static bool LooksLikeC(IEnumerable<string> lines)
    {
        var comments = new Comments();
        foreach (char[] line in lines.Select(line => line.ToCharArray()))
        {
            comments.Blank(line, default);
            bool isCode = line.AsSpan().TrimStart() is not ['#', ..];
            if (isCode && (Call().IsMatch(line) || AsmStatement.IsKeyword(new Scanner(line).Word())))
            {
                return true;
            }
        }

        return false;
    }

    public static LoweredBlock Lower(List<CWord> words, IReadOnlyDictionary<string, RegisterName> known)
    {
        var statements = new CStatementParser(new(Attributes.Without(words))).ReadAll();
        var block = BlockLowering.Of(statements, CSharpDialect.IsOf(words));
        if (words.Exists(word => word.Text == "volatile"))
        {
            block.Code.Caveats.Add(new("What is volatile is taken not to change by itself.") { Warns = false });
        }

        return new(block, known);
    }

    public void ReadLine(ReadOnlySpan<char> line, TextOrigin origin)
    {
        if (!isAssembly && !isC && !line.IsWhiteSpace())
        {
            Decide(line);
        }

        if (isAssembly)
        {
            next.ReadLine(line, origin);
        }
        else if (!line.IsWhiteSpace())
        {
            held.Add((line.ToString(), origin));
            EnsureWithinLimit(origin);
        }
    }

    public void Flush()
    {
        isC |= hasVectorType && !isAssembly;
        if (!isC && held.Count > 0)
        {
            BecomeAssembly();
        }

        next.Flush();
    }

    public void Finish()
    {
        next.Finish();
        if (!isC || held.Count == 0)
        {
            return;
        }

        try
        {
            var block = Lower([.. held.SelectMany(line => CWord.Split(line.Text, line.Origin))], variables.Known);
            variables.Block = block.Signature;
            block.Lines.ForEach(line => output.Take(Assemble(line)));
        }
        catch (CFault fault)
        {
            fault.ReportTo(output);
        }

        held.Clear();
    }

    public static Statement Assemble(AllocatedLine line)
    {
        var statement = new CodeReader(new(), new()).Read(line.Text, new(line.At.Place, TextOrigin.NoColumn));
        return statement with { Names = line.Variables };
    }

    /// <summary>Most sources start with a mnemonic or a directive, which needs no pattern to tell.</summary>
    private static bool IsPlainlyAssembly(ReadOnlySpan<char> line)
    {
        var scanner = new Scanner(line);
        var word = scanner.Word();
        char after = scanner.Peek();
        if (word is ['.', ..] || (word.IsEmpty && after == '"') || AsmStatement.IsKeyword(word))
        {
            return true;
        }

        bool isMnemonic = MnemonicIndex.Find(word) is not null;
        return isMnemonic && after is not ('=' or '(' or '[' or ',' or ';' or '+' or '-');
    }

    [GeneratedRegex(
        @"(?<![\w.$\\])(v[a-z][a-z0-9]*(_[a-z0-9]+)+|sv[a-z]\w*|([\w.]+\.)?(AdvSimd|Rdm|Dp|Sve2?)(\.\w+)+"
            + @"|Vector(64|128)?\.Create)\s*\("
    )]
    private static partial Regex Call();

    [GeneratedRegex(@"\b(((u?int|poly|[bm]?float)[0-9]+(x[0-9]+)+|sv[a-z0-9]+)_t\b|Vector(64|128)?<)")]
    private static partial Regex VectorType();

    private void Decide(ReadOnlySpan<char> line)
    {
        if (IsPlainlyAssembly(line) || ToolSyntax.IsDemangledLabel(line.Trim()) || CodeLikeness.IsStatement(line))
        {
            BecomeAssembly();
            return;
        }

        // A declaration may yet turn out to stand before an asm statement, and a call may not.
        isC = Call().IsMatch(line);
        hasVectorType |= VectorType().IsMatch(line);
    }

    private void BecomeAssembly()
    {
        isAssembly = true;
        held.ForEach(line => next.ReadLine(line.Text, line.Origin));
        held.Clear();
    }

    private void EnsureWithinLimit(TextOrigin origin)
    {
        if (held.Count <= Limits.Steps)
        {
            return;
        }

        if (!isC)
        {
            BecomeAssembly();
            return;
        }

        held.Clear();
        output.HasEnded = true;
        output.Refuse(
            origin.Place,
            ErrorId.LimitExceeded,
            Invariant($"the block is longer than the limit of {Limits.Steps:N0} lines.")
        );
    }
}
