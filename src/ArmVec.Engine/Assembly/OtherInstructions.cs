using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>Tells the text of a real instruction that is not covered from a mistake, and finds the registers that it writes.</summary>
internal static partial class OtherInstructions
{
    private static readonly Lazy<Dictionary<string, string>> RegisterKinds = new(ReadMnemonics);

    /// <summary>The fault for a statement that is recognisably such an instruction; otherwise null.</summary>
    public static SyntaxFault? Refusal(ReadOnlySpan<char> statement, SymbolTable symbols)
    {
        var (mnemonic, operands) = Split(statement);
        string kinds = string.Concat(
            Register()
                .Matches(operands)
                .Select(match => match.Groups["kind"].Value[0])
                .Where(kind => kind is not ('w' or 'x'))
                .Select(kind => kind is 'v' or 'z' or 'p' ? kind : 'f')
        );
        bool real = RegisterKinds.Value.TryGetValue(mnemonic, out string? allowed)
            ? kinds.All(allowed.Contains)
            : (kinds.Length == 0 && ScalarForm().IsMatch($"{mnemonic} {operands}"))
                || OtherVectorForm()
                    .IsMatch(
                        $"{mnemonic} {Register().Replace(operands, "${kind}").Replace(" ", "", StringComparison.Ordinal)}"
                    );
        if (!real && !symbols.IsMacro(mnemonic))
        {
            return null;
        }

        string what = !real
            ? "calls an assembler macro, which ArmVec does not expand"
            : "is outside the integer vector instructions that ArmVec covers";
        return new(
            statement.Length - statement.TrimStart().Length,
            $"this {what}. -SkipUnsupported passes over such lines",
            ErrorId.UnsupportedInstruction
        );
    }

    /// <summary>The slots that an instruction may write. Where that is unclear, it errs towards more.</summary>
    public static IEnumerable<int> Writes(ReadOnlySpan<char> statement)
    {
        var (mnemonic, operands) = Split(statement);
        if (Call().IsMatch(mnemonic))
        {
            return Enumerable.Range(0, Slot.Count);
        }

        string written =
            WritesNoOperand().IsMatch(mnemonic) ? ""
            : Load().IsMatch(mnemonic) ? GoverningPredicate().Replace(operands.Split('[')[0], "")
            : operands.StartsWith("za", StringComparison.Ordinal) ? ""
            : operands.Split(operands.StartsWith('{') ? '}' : ',')[0];
        var slots = Mentioned($"{written} {Writeback().Match(operands).Groups["base"].Value}");
        return SetsFlags().IsMatch(mnemonic) ? slots.Append(Slot.Nzcv) : slots;
    }

    /// <summary>The slots of every register in the text, those inside a range included.</summary>
    public static IEnumerable<int> Mentioned(string text)
    {
        int previous = 0;
        foreach (Match match in Register().Matches(text))
        {
            if (RegisterName.TryParse(match.Value.Replace("n", "", StringComparison.OrdinalIgnoreCase), out var name))
            {
                bool range = name.Slot < Slot.FirstPredicate && text.AsSpan(0, match.Index).TrimEnd().EndsWith('-');
                for (int slot = (previous + 1) % 32; range && slot != name.Slot; slot = (slot + 1) % 32)
                {
                    yield return slot;
                }

                yield return previous = name.Slot;
            }
        }
    }

    private static (string Mnemonic, string Operands) Split(ReadOnlySpan<char> statement)
    {
        var scanner = new Scanner(statement.ToString().ToLowerInvariant().Replace('\t', ' '));
        string mnemonic = scanner.Word().ToString().Split('.')[0];

        // A listing names a branch's target as 'b4 <loop+0x8>', where b4 is an address.
        return (mnemonic, ListedTarget().Replace(scanner.Rest.Trim().ToString(), ""));
    }

    private static Dictionary<string, string> ReadMnemonics()
    {
        using var reader = new StreamReader(
            typeof(OtherInstructions).Assembly.GetManifestResourceStream("other-mnemonics.txt")!
        );
        return reader
            .ReadToEnd()
            .Split('\n', StringSplitOptions.TrimEntries)
            .Where(line => !line.StartsWith('#'))
            .Select(line => line.Split(' '))
            .SelectMany(words => words.Skip(1).Select(mnemonic => KeyValuePair.Create(mnemonic, words[0])))
            .ToDictionary();
    }

    [GeneratedRegex(
        @"(?<![\w.%\[])(?<kind>pn|[vzpbhsdqwx])[0-9]{1,2}\b|(?<=\[)(?<kind>[zx])[0-9]{1,2}\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Register();

    // Covered mnemonics that are scalar instructions too.
    [GeneratedRegex(
        @"^(abs|add|and|asr|bic|cls|clz|cnt|eon|eor|lsl|lsr|mov|mul|mvn|neg|orn|orr|rev(16|32|64)?|sub|[su](max|min|mulh|mull|xt[bhw])) ([wx]([0-9]+|zr)|w?sp|lr|fp|%[^,]+) *,"
    )]
    private static partial Regex ScalarForm();

    // The other real forms of covered mnemonics, without register numbers and spaces.
    [GeneratedRegex(
        """
            ^( (add|sub|mov|[su]ml[as]l|[su]dot|sudot|usdot|smstart|smstop)\ (.*[{,])?(za|zt0).*
             | (abs|cl[sz]|cnt|neg|not|rev[bhw]|sqabs|sqneg|[su]xt[bhw])\ z\.(?<size>[bhsd]),p/z,z\.\k<size>
             | (and|bic|eor|orn|orr|mov|not|sel|rev|(trn|uzp|zip)[12])\ p\.[bhsd](,p(/[mz]|\.[bhsd])?)+
             | (mov|dup|(trn|uzp|zip)[12]?)\ \{?z\.q.*
             | (mov|dup|cpy)\ z\.[bhsd],(p/m,)?w?sp
             | [su]abal\ (z\.h,z\.b,z\.b|z\.s,z\.h,z\.h|z\.d,z\.s,z\.s)
             | [su]dot\ z\.h,z\.b,z\.b(\[.*\])?
             | (sqr?shru?n|uqr?shrn)\ z\.b,\{z\.h[-,]z\.h\},.+
             | (sqshru?n|uqshrn)\ z\.h,\{z\.s[-,]z\.s\},.+
             | sel\ \{.*\},pn,.*
             | ptrue\ pn\.[bhsd]
             | whilel[eost]\ (pn\.|\{p\.).*
             )$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex OtherVectorForm();

    [GeneratedRegex("^(bl|blr|blra[ab]z?)$")]
    private static partial Regex Call();

    [GeneratedRegex(
        "^(st(?!l?x|64bv).*|prf.*|rprfm|br(k|b|a[ab]z?)?|ret.*|cb.*|tbn?z|c?cm[pn]|tst|fc?cmpe?|ptest|msr|dc|ic|cterm..|wrffr)$"
    )]
    private static partial Regex WritesNoOperand();

    [GeneratedRegex("^(ld|swp|cas)")]
    private static partial Regex Load();

    [GeneratedRegex(
        "^(c?cm[pn]|tst|fc?cmpe?|ptest|ptrues|n?match|while..|brk.*s|(ad[cd]|sub|sbc|and|bic|neg|ngc|eor|orr|orn|nor|nand|not|mov)s)$"
    )]
    private static partial Regex SetsFlags();

    [GeneratedRegex(@"\bpn?[0-9]+ */ *z")]
    private static partial Regex GoverningPredicate();

    [GeneratedRegex(@"\[ *(?<base>x[0-9]+)[^\]]*\] *[!,]")]
    private static partial Regex Writeback();

    [GeneratedRegex(@"\b(0x)?[0-9a-f]+ <.*")]
    private static partial Regex ListedTarget();
}
