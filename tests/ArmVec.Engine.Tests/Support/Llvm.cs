using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace ArmVec.Tests;

/// <summary>LLVM 22's assembler and disassembler.</summary>
internal static class Llvm
{
    public static void Require() => Tools.Require("llvm-mc-22", "llvm-objdump-22", "llvm-objcopy-22");

    /// <summary>Each word's text with one space after the mnemonic, or null where it is no instruction.</summary>
    public static string?[] Disassemble(uint[] words, string syntax = "generic")
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["words.bin"], MemoryMarshal.AsBytes(words.AsSpan()));
        Tools.Succeed(
            "llvm-objcopy-22",
            "-I",
            "binary",
            "-O",
            "elf64-littleaarch64",
            "--rename-section=.data=.text,code",
            "--strip-all",
            scratch["words.bin"],
            scratch["words.o"]
        );
        string listing = Tools.Succeed(
            "llvm-objdump-22",
            "-d",
            "-z",
            "--mattr=+all",
            "--no-leading-addr",
            "--no-show-raw-insn",
            "--no-print-imm-hex",
            "-mllvm",
            $"-aarch64-neon-syntax={syntax}",
            scratch["words.o"]
        );
        string?[] texts =
        [
            .. listing
                .Split('\n')
                .Where(line => line.AsSpan().TrimStart(' ') is ['\t', ..])
                .Select(line => line.Split("//")[0].Trim().Replace('\t', ' '))
                .Select(text => text == "<unknown>" ? null : text),
        ];
        Assert.Equal(words.Length, texts.Length);
        return texts;
    }

    /// <summary>The text of each word that is an instruction, with a branch's target as a distance.</summary>
    public static Dictionary<uint, string> DisassembleRelative(IEnumerable<uint> words)
    {
        // With +all, LLVM leaves out the aliases that came with a version, such as BFC.
        const string Features = "-mattr=+v9.6a,+sve2p1,+sme2,+gcs,+spe,+pauth-lr,+cssc";
        static string AsBytes(uint word) =>
            string.Join(' ', BitConverter.GetBytes(word).Select(value => $"0x{value:x2}"));

        using var scratch = new Scratch();
        uint[] all = [.. words];
        string input = scratch.Write("words.txt", string.Join('\n', all.Select(AsBytes)));
        var (_, listing, warnings) = Tools.Run("llvm-mc-22", "--disassemble", "-triple=aarch64", Features, input);
        var invalid = Regex
            .Matches(warnings, @":(\d+):\d+: warning: invalid")
            .Select(match => Reference.Number(match.Groups[1].Value) - 1)
            .ToHashSet();
        var texts = listing
            .Split('\n')
            .Select(line => line.Split("//")[0].Trim().Replace('\t', ' '))
            .Where(text => text.Length > 0 && text != ".text");
        return all.Where((_, line) => !invalid.Contains(line)).Zip(texts).ToDictionary();
    }

    /// <summary>The numbers, from 0, of the lines that do not assemble.</summary>
    public static HashSet<int> RejectedLines(IEnumerable<string> lines, string features = "+all")
    {
        using var scratch = new Scratch();
        string source = scratch.Write("lines.s", string.Join('\n', lines));
        string messages = Tools
            .Run("llvm-mc-22", "-triple=aarch64", $"-mattr={features}", "-filetype=null", source)
            .Errors;
        var errors = Regex.Matches(messages, $@"(?m)^{Regex.Escape(source)}:(\d+):\d+: error:");
        return [.. errors.Select(error => Reference.Number(error.Groups[1].Value) - 1)];
    }
}
