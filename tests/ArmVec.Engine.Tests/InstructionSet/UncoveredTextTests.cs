using System.Text.RegularExpressions;
using ArmVec.InstructionSet;

namespace ArmVec.Tests;

public class UncoveredTextTests
{
    // LLVM 22's words for each.
    [Theory]
    [InlineData(0x64a2e420u, "fmmla z0.s, z1.s, z2.s")]
    [InlineData(0xb82103e2u, "ldadd w1, w2, [sp]")]
    [InlineData(0xd4207d00u, "brk #1000")]
    [InlineData(0xd53be040u, "mrs x0, CNTVCT_EL0")]
    [InlineData(0x4e284820u, "aese v0.16b, v1.16b")]
    public void A_word_that_stops_a_call_is_shown_as_text_with_its_symbol(uint word, string text)
    {
        var error = Assert.Throws<ArmVecException>(() => ArmLibrary.Parse($"kernel: nop\n.inst {word}").Call("kernel"));
        Assert.StartsWith($"line 2, in kernel: '{text}' ", error.Message);
    }

    [Fact]
    public void Fresh_words_have_LLVMs_text()
    {
        Llvm.Require();
        var words = UncoveredTextRecorder.Uncovered(UncoveredTextRecorder.Sample(new(2), 40_000));
        var wrong = words.Where(entry => !IsAlike(UncoveredText.Of(entry.Word), entry.Text));
        Assert.NotEmpty(words);
        Sources.AssertNone(wrong.Take(20).Select(entry => $"{entry.Text.Text}, not {UncoveredText.Of(entry.Word)}"));
    }

    /// <summary>Dots stand for any number, and a number may be in another base.</summary>
    private static bool IsAlike(string? ours, ListedText expected)
    {
        var pieces = expected.Skeleton.Split(ListedText.Gap).Select(Regex.Escape).ToArray();
        string Choices((string Letters, string Text, long? Value) number) =>
            $@"({Regex.Escape(number.Text)}|{number.Letters}({number.Value}|\.\.\.))";
        var numbers = expected.Numbers.Select(
            (number, index) => pieces[index][..^number.Letters.Length] + Choices(number)
        );
        return ours is not null && Regex.IsMatch(ours, $"^{string.Concat(numbers)}{pieces[^1]}$");
    }
}
