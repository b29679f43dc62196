using System.Text.RegularExpressions;
using ArmVec.Assembly;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Source;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

/// <summary>The quick comparisons with LLVM.</summary>
public class LlvmTests
{
    [Fact]
    public void Prefix_verdicts_agree_except_where_Arms_pages_say_otherwise()
    {
        Llvm.Require();
        var random = new SeededRandom(51);
        Form[] prefixes = [.. Forms.Where(form => form.IsPrefix)];
        var unpredicated = prefixes.First(prefix => prefix.Governing is null);
        var pairs = new List<Instruction[]>();
        foreach (var form in Forms.Where(form => !form.IsPrefix && !form.IsAdvSimd))
        {
            for (int i = 0; i < 40; i++)
            {
                var prefix = i % 2 == 0 ? unpredicated : prefixes[random.Below(prefixes.Length)];
                int registers = i % 4 < 2 ? 2 : 3;
                pairs.Add([RandomInstruction(prefix, ref random, 2), RandomInstruction(form, ref random, registers)]);
            }
        }

        var rejected = Llvm.RejectedLines(pairs.Select(pair => $"{pair[0]}; {pair[1]}"));
        bool IsMisjudged(Instruction[] pair, int line)
        {
            bool isRefused = Sequence.Of(pair).PrefixFindings.Count > 0;
            return isRefused != (rejected.Contains(line) || IsStricter(pair));
        }

        Assert.Empty(
            pairs.Where(IsMisjudged).DistinctBy(pair => pair[1].Form.Row).Select(pair => $"{pair[0]}; {pair[1]}")
        );
        Assert.InRange(pairs.Count - rejected.Count, 1000, pairs.Count - 1000);
    }

    [Fact]
    public void Apples_syntax_assembles_to_the_same_instruction()
    {
        Llvm.Require();

        // In this syntax LLVM prints dot products and FMLAL and its like without any arrangement, which nothing could
        // assemble.
        Instruction[] samples =
        [
            .. Catalogue
                .Forms.Where(form => form.Form.IsAdvSimd && !Regex.IsMatch(form.Mnemonic, "dot$|^b?fml[as]l"))
                .Select(form => form.Sample),
        ];
        Assert.Equal(
            samples,
            Llvm.Disassemble(Array.ConvertAll(samples, sample => sample.Encoding), "apple")
                .Select(text => Instruction.Parse(text!))
        );
    }

    [Theory]
    [InlineData(Feature.AdvSIMD, "+neon")]
    [InlineData(Feature.SHA3 | Feature.PMULL, "+sha3,+aes")]
    [InlineData(Feature.SVE, "+sve")]
    [InlineData(Feature.F64MM, "+f64mm")]
    [InlineData(Feature.SVE2, "+sve2")]
    [InlineData(Feature.SVE_BitPerm | Feature.SVE_PMULL128 | Feature.PMULL, "+sve2,+sve-bitperm,+sve-aes")]
    [InlineData(Feature.SVE_SHA3 | Feature.SHA3, "+sve2,+sve-sha3")]
    [InlineData(Feature.SVE2p1, "+sve2p1")]
    [InlineData(Feature.SVE2p2, "+sve2p2")]
    [InlineData(Feature.SVE2p3, "+sve2p3")]
    [InlineData(Feature.SME, "+sme")]
    [InlineData(Feature.SME2, "+sme2")]
    [InlineData(Feature.SME2p1, "+sme2p1")]
    [InlineData(Feature.SME2p2, "+sme2p2")]
    [InlineData(Feature.SME2p3, "+sme2p3")]
    public void Features_give_the_forms_that_LLVM_assembles_with_them(Feature features, string attributes)
    {
        Llvm.Require();
        var machine = new MachineSettings { Features = features };

        var forms = Catalogue.Forms.Where(form => !form.Form.IsPrefix).ToList();

        // The architecture makes these follow from SVE or SME, and LLVM does not.
        string implied = Requirement.Fcma.IsMetBy(machine.Features) ? ",+complxnum" : "";
        implied += Requirement.Fhm.IsMetBy(machine.Features) ? ",+fp16fml" : "";
        var rejected = Llvm.RejectedLines(forms.Select(form => form.Example), attributes + implied);
        var misjudged = forms.Where(
            (form, line) => form.Form.Row.Requirement.IsMetBy(machine.Features) == rejected.Contains(line)
        );
        var rows = misjudged.DistinctBy(form => form.Form.Row);
        Sources.AssertNone(
            rows.Select(form =>
                $"{attributes} and {features} disagree on {form.Example}, which needs {form.Form.Row.Requirement.Text}."
            )
        );
    }

    [Fact]
    public void A_real_instruction_is_never_called_a_mistake_and_a_skipped_word_writes_all_that_its_text_does()
    {
        Llvm.Require();
        var random = new SeededRandom(52);
        uint[] tops = [0x04, 0x05, 0x24, 0x25, 0x44, 0x45, 0xc1, 0x0e, 0x4f, 0x6e, 0x5f, 0x4c, 0x0d];
        uint NextWord(int i) =>
            i % 2 == 0 ? (uint)random.Next() : (tops[i % tops.Length] << 24) | ((uint)random.Next() >> 8);

        uint[] words =
        [
            .. Enumerable.Range(0, 120_000).Select(NextWord).Where(word => !Instruction.TryDecode(word, out _)),
        ];
        var faults = new Dictionary<string, string>();
        foreach (var (word, text) in words.Zip(Llvm.Disassemble(words)).Where(pair => pair.Second is not null))
        {
            var fromText = SourceReader.ReadAll(text!).Single().Foreign;
            if (fromText is null || !IsSkippedAlike(Statement.FromWord(word), fromText))
            {
                string side = fromText is null ? " (text)" : "";
                faults.TryAdd(text!.Split(' ')[0], $"0x{word:x8} {text}{side}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Values));
    }

    [Fact]
    public void A_word_is_called_cryptography_floating_point_or_ZA_exactly_when_LLVMs_text_is()
    {
        Llvm.Require();
        var random = new SeededRandom(53);
        uint[] tops = [0x04, 0x05, 0x25, 0x45, 0xc1, 0xce, 0x0e, 0x4e, 0x6e, 0x5e, 0x7e, 0x0f, 0x6f, 0x5f, 0xd5];
        uint NextWord(int i) =>
            i % 4 == 0 ? (uint)random.Next() : (tops[i % tops.Length] << 24) | ((uint)random.Next() >> 8);

        uint[] words =
        [
            .. Enumerable.Range(0, 600_000).Select(NextWord).Where(word => !Instruction.TryDecode(word, out _)),
        ];
        var known = words.Zip(Llvm.Disassemble(words)).Where(pair => pair.Second is not null).ToList();
        var wrong = known.Where(pair => Uncovered.FamilyOf(pair.First) != OtherText.Of(pair.Second).Family);
        Sources.AssertNone(
            wrong.DistinctBy(pair => pair.Second!.Split(' ')[0]).Select(pair => $"0x{pair.First:x8} {pair.Second}")
        );
        Assert.Equal(4, known.DistinctBy(pair => Uncovered.FamilyOf(pair.First)).Count());
    }

    /// <summary>Arm allows the pairwise instructions only an unpredicated prefix, and the zeroing CPY none.</summary>
    private static bool IsStricter(Instruction[] pair)
    {
        bool isPairwise = Regex.IsMatch(pair[1].Mnemonic, "^[suf]?(add|max|min)(nm)?p$");
        bool isZeroingCopy = pair[1].Form.Shape == SveMoveShapes.CopyImmediateZeroing;
        return isZeroingCopy || (isPairwise && pair[0].Form.Governing is not null);
    }

    private static bool IsSkippedAlike(Statement word, ForeignCode text)
    {
        var vectorsAndPredicates = text.Writes.Where(slot => slot < Slot.FirstGeneral);
        bool writesThemAll = word.Foreign is null || vectorsAndPredicates.All(word.Foreign.Writes.Contains);
        return word.Error!.Id == ErrorId.UnsupportedInstruction && writesThemAll;
    }
}
