using ArmVec.Assembly;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Registers;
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
        var pairs = new List<Instruction[]>();
        foreach (var form in Forms.Where(form => !form.IsPrefix && !form.IsAdvSimd))
        {
            for (int i = 0; i < 40; i++)
            {
                pairs.Add([
                    RandomInstruction(
                        prefixes[
                            i % 2 == 0
                                ? Array.FindIndex(prefixes, prefix => prefix.Governing is null)
                                : random.Below(prefixes.Length)
                        ],
                        ref random,
                        2
                    ),
                    RandomInstruction(form, ref random, i % 4 < 2 ? 2 : 3),
                ]);
            }
        }

        var rejected = Llvm.RejectedLines(pairs.Select(pair => $"{pair[0]}; {pair[1]}"));

        // Arm allows the pairwise instructions only an unpredicated prefix, and the zeroing CPY none.
        static bool IsStricter(Instruction[] pair) =>
            (
                pair[1].Mnemonic is "addp" or "smaxp" or "sminp" or "umaxp" or "uminp"
                && pair[0].Form.Governing is not null
            )
            || pair[1].Form.Shape == SveShapes.CopyImmediateZeroing;
        Assert.Empty(
            pairs
                .Where(
                    (pair, i) =>
                        Sequence.Of(pair).PrefixFindings.Count > 0 != (rejected.Contains(i) || IsStricter(pair))
                )
                .DistinctBy(pair => pair[1].Form.Row)
                .Select(pair => $"{pair[0]}; {pair[1]}")
        );
        Assert.InRange(pairs.Count - rejected.Count, 1000, pairs.Count - 1000);
    }

    [Fact]
    public void Apples_syntax_assembles_to_the_same_instruction()
    {
        Llvm.Require();

        // In this syntax LLVM prints dot products without any arrangement, which nothing could assemble.
        Instruction[] samples =
        [
            .. Catalogue
                .Forms.Where(form => form.Form.IsAdvSimd && form.Form.Arithmetic.Operation != Operation.DotProduct)
                .Select(form => form.Sample),
        ];
        Assert.Equal(
            samples,
            Llvm.Disassemble(Array.ConvertAll(samples, sample => sample.Encoding), "apple")
                .Select(text => Instruction.Parse(text!))
        );
    }

    [Fact]
    public void A_real_instruction_is_never_called_a_mistake_and_a_skipped_word_writes_all_that_its_text_does()
    {
        Llvm.Require();
        var random = new SeededRandom(52);
        uint[] tops = [0x04, 0x05, 0x24, 0x25, 0x44, 0x45, 0xc1, 0x0e, 0x4f, 0x6e, 0x5f, 0x4c, 0x0d];
        uint[] words =
        [
            .. Enumerable
                .Range(0, 120_000)
                .Select(i =>
                    i % 2 == 0 ? (uint)random.Next() : (tops[i % tops.Length] << 24) | ((uint)random.Next() >> 8)
                )
                .Where(word => !Instruction.TryDecode(word, out _)),
        ];
        var faults = new Dictionary<string, string>();
        foreach (var (word, text) in words.Zip(Llvm.Disassemble(words)).Where(pair => pair.Second is not null))
        {
            var fromText = SourceReader.ReadAll(text!).Single();
            var fromWord = Statement.FromWord(word);
            if (
                fromText.Foreign is null
                || fromWord.Error!.Id != ErrorId.UnsupportedInstruction
                || fromWord.Foreign?.Writes is { } writes
                    && fromText.Foreign.Writes.Any(slot => slot < Slot.FirstGeneral && !writes.Contains(slot))
            )
            {
                faults.TryAdd(text!.Split(' ')[0], $"0x{word:x8} {text}{(fromText.Foreign is null ? " (text)" : "")}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults.Values));
    }
}
