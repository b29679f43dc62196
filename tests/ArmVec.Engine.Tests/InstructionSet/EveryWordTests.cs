using System.Collections.Concurrent;
using ArmVec.InstructionSet;

namespace ArmVec.Tests;

/// <summary>
/// The decoder and the assembler against LLVM on every word. These take minutes: build.ps1 Conformance runs them.
/// </summary>
public class EveryWordTests(ITestOutputHelper output)
{
    private const int Chunk = 1 << 18;

    [Fact(Explicit = true)]
    public void Every_covered_word_has_LLVMs_text_and_assembles_back()
    {
        Llvm.Require();
        var recorded = Reference.Rows("forms");
        var counts = new ConcurrentDictionary<string, int>();
        var faults = Compare(Machines.Forms.SelectMany(CoveredWords), (word, expected) =>
        {
            var instruction = Instruction.Decode(word);
            counts.AddOrUpdate(FormOf(instruction), 1, (_, count) => count + 1);
            return instruction.Text == expected ? ReassemblyFault(instruction) : $"we print '{instruction}'";
        });
        Assert.Empty(faults);
        var integers = recorded.ToDictionary(row => row["Form"].TrimEnd(']'), row => Reference.Number(row["Words"]));
        Assert.Equal(integers, counts.Where(form => integers.ContainsKey(form.Key)).ToDictionary());
        Assert.Equal(
            Reference.Rows("float-forms").Select(row => row["Form"].TrimEnd(']')).Order(),
            counts.Keys.Except(integers.Keys).Order()
        );
        output.WriteLine($"{counts.Values.Sum():N0} words agree.");
    }

    [Fact(Explicit = true)]
    public void No_other_of_the_four_billion_words_decodes_as_an_integer_form()
    {
        long decoded = 0;
        Parallel.For(0, 256, top =>
        {
            long count = 0;
            for (uint rest = 0; rest < 1 << 24; rest++)
            {
                count += InstructionSet.Decoder.Find(((uint)top << 24) | rest)
                    is { IsModeSwitch: false, IsFloatingPoint: false }
                    ? 1
                    : 0;
            }

            Interlocked.Add(ref decoded, count);
        });
        Assert.Equal(
            Reference.Rows("forms").Sum(row => long.Parse(row["Words"], CultureInfo.InvariantCulture)),
            decoded
        );
    }

    [Fact(Explicit = true)]
    public void No_word_that_LLVM_knows_is_called_undefined()
    {
        Llvm.Require();
        var reserved = InstructionTable
            .Rows.SelectMany(row => Words(row.Mask, row.Value))
            .Where(word => InstructionSet.Decoder.Find(word) is null);
        long count = 0;
        Assert.Empty(Compare(reserved, (word, text) =>
            {
                Interlocked.Increment(ref count);
                return text is not null && !Uncovered.HasReserved(word) ? "we call it undefined" : null;
            }));
        output.WriteLine($"{count:N0} words with reserved fields agree.");
    }

    /// <summary>As the recorded forms have it, where a count's pattern makes no form of its own.</summary>
    private static string FormOf(Instruction instruction)
    {
        var count = instruction.Form.Operands[^1] as LaneCountImmediate;
        var plain = count is null
            ? instruction
            : Instruction.Decode((instruction.Encoding & ~count.Mask) | count.ImpliedBits);
        return Catalogue.ShapeOf(plain.Text).TrimEnd(']');
    }

    private static IEnumerable<uint> CoveredWords(Form form) =>
        Words(form.Mask, form.Value).Where(word => form.ReservedOperand(word) is null);

    private static string? ReassemblyFault(Instruction instruction)
    {
        var again = Instruction.Parse(instruction.Text);
        bool hasIgnoredBits =
            instruction.Form.Pattern.Contains('-') || instruction.Form.Shape.SizeCode == SizeCode.Bitmask;
        bool isSame = hasIgnoredBits ? again.Text == instruction.Text : again.Encoding == instruction.Encoding;
        return isSame ? null : $"it assembles to {again.Hex}";
    }

    private static IEnumerable<uint> Words(uint mask, uint value)
    {
        var free = new BitField(0, ~mask);
        return Enumerable.Range(0, 1 << free.Width).Select(bits => value | free.Place(bits));
    }

    /// <summary>One fault for each shape of text that has any.</summary>
    private static string[] Compare(IEnumerable<uint> words, Func<uint, string?, string?> judge)
    {
        var faults = new ConcurrentDictionary<string, string>();
        Parallel.ForEach(
            Partitioner.Create(words.Chunk(Chunk), EnumerablePartitionerOptions.NoBuffering),
            new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
            chunk =>
            {
                foreach (var (word, text) in chunk.Zip(Llvm.Disassemble(chunk)))
                {
                    if (judge(word, text) is { } fault)
                    {
                        faults.TryAdd(Catalogue.ShapeOf(text ?? ""), $"0x{word:x8} is '{text}', but {fault}");
                    }
                }
            }
        );
        Array.ForEach([.. faults.Values.Order()], Console.WriteLine);
        return [.. faults.Values];
    }
}
