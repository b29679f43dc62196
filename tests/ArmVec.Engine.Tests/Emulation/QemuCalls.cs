using System.Runtime.InteropServices;

namespace ArmVec.Tests;

/// <summary>A call whose arguments are arrays and numbers.</summary>
internal sealed record SampleCall(string Name, params object[] Arguments)
{
    public bool ReturnsValue { get; init; }

    public string? Prototype { get; init; }

    public bool JoinsAtOnce { get; init; }

    public static byte[] BytesOf(Array array) =>
        MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(array), Buffer.ByteLength(array)).ToArray();

    /// <summary>The arrays afterwards and then the return value, from a run on copies.</summary>
    public byte[] RunIn(ArmLibrary library, int vectorLength)
    {
        object[] copies = Array.ConvertAll(Arguments, argument => (argument as Array)?.Clone() ?? argument);
        var state = new ArmState(new() { VectorLength = vectorLength });
        var function = Prototype is null ? library.Function(Name) : library.Function(Name).WithPrototype(Prototype);
        var result = function.Call(
            copies,
            new()
            {
                Run = new() { State = state, Warn = Assert.Fail },
                JoinsAtOnce = JoinsAtOnce,
            }
        );
        long value = ReturnsValue ? (long)result.Return : 0;
        return [.. copies.OfType<Array>().SelectMany(BytesOf), .. BitConverter.GetBytes(value)];
    }
}

/// <summary>Makes calls under qemu-aarch64, from a C program that is written for them.</summary>
internal static class QemuCalls
{
    public const string Compiler = "aarch64-linux-gnu-gcc";

    /// <summary>For each call, what <see cref="SampleCall.RunIn"/> should give.</summary>
    public static byte[][] Run(Scratch scratch, SampleCall[] calls, int vectorLength, params string[] files)
    {
        string input = scratch.Write(
            "input",
            [.. calls.SelectMany(call => call.Arguments.OfType<Array>()).SelectMany(SampleCall.BytesOf)]
        );
        Tools.Succeed(
            Compiler,
            ["-static", "-w", scratch.Write("main.c", Driver(calls)), .. files, "-o", scratch["main"]]
        );
        Tools.Succeed(
            "qemu-aarch64",
            "-cpu",
            $"max,sve-default-vector-length={vectorLength / 8}",
            scratch["main"],
            input,
            scratch["output"]
        );

        using var output = new BinaryReader(File.OpenRead(scratch["output"]));
        return Array.ConvertAll(calls, call =>
            output.ReadBytes(call.Arguments.OfType<Array>().Sum(Buffer.ByteLength) + 8)
        );
    }

    private static string Driver(SampleCall[] calls) =>
        $$"""
            #include <stdio.h>
            #include <stdlib.h>
            static FILE *in, *out;
            static void *take(long size) {
                void *data = aligned_alloc(256, size + 256);
                fread(data, 1, size, in);
                return data;
            }
            {{string.Concat(calls.DistinctBy(call => call.Name).Select(call => $"long {call.Name}();\n"))}}
            int main(int count, char **paths) {
                in = fopen(paths[1], "rb");
                out = fopen(paths[2], "wb");
                {{string.Concat(calls.Select(Block))}}
                return fclose(out);
            }
            """;

    private static string Block(SampleCall call)
    {
        var arrays = call
            .Arguments.Index()
            .Where(entry => entry.Item is Array)
            .Select(entry => (entry.Index, Size: Buffer.ByteLength((Array)entry.Item)))
            .ToList();
        var arguments = call.Arguments.Select(
            (argument, index) => argument is Array ? $"a{index}" : Invariant($"{argument}L")
        );
        string reads = string.Concat(arrays.Select(array => $"void *a{array.Index} = take({array.Size}); "));
        string writes = string.Concat(arrays.Select(array => $"fwrite(a{array.Index}, 1, {array.Size}, out); "));
        string result = $"long result = {call.Name}({string.Join(", ", arguments)}) * {(call.ReturnsValue ? 1 : 0)};";
        return $"{{ {reads}{result} {writes}fwrite(&result, 8, 1, out); }}\n";
    }
}
