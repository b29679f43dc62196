using ArmVec.CFrontEnd;

namespace ArmVec.Tests;

public class RecordedCallTests
{
    [Theory]
    [InlineData("intrinsics")]
    [InlineData("float-intrinsics")]
    public void Every_recorded_call_gives_clangs_result_and_type(string table)
    {
        var calls = Reference.Rows(table).GroupBy(row => row["Call"]);
        Sources.AssertNone(calls.AsParallel().SelectMany(FaultsOf).Take(100));
    }

    [Fact]
    public void Every_intrinsic_has_a_name_of_its_own_and_code_that_assembles()
    {
        Assert.Distinct(IntrinsicCatalogue.All.Select(intrinsic => intrinsic.Name));
        var broken = IntrinsicCatalogue
            .All.AsParallel()
            .Where(intrinsic => !ArmProgram.TryParse(intrinsic.Instruction, out _, out _));
        Sources.AssertNone(broken.Select(intrinsic => intrinsic.Name));
    }

    private static IEnumerable<string> FaultsOf(IGrouping<string, Dictionary<string, string>> rows)
    {
        if (!ArmProgram.TryParse(rows.Key, out var program, out var error))
        {
            return [error.Message];
        }

        return rows.Select(row => FaultOf(program, row)).OfType<string>().Take(1);
    }

    private static string? FaultOf(ArmProgram program, Dictionary<string, string> row)
    {
        var block = program.Sequence.Signature!;
        var values = new List<RegisterValue>();
        foreach (string argument in row["Arguments"].Split("; ", StringSplitOptions.RemoveEmptyEntries))
        {
            string[] parts = argument.Split(' ', '=');
            var input = Array.Find(block.Inputs, variable => variable.Name == parts[1]);
            if (input?.Type != parts[0])
            {
                return $"{row["Call"]}: {parts[1]} is {input?.Type}, not {parts[0]}";
            }

            values.Add(
                Blocks.FromBytes(
                    program.RegisterOf(parts[1]),
                    CTypeNames.Find(parts[0])!,
                    [.. Convert.FromHexString(parts[2][2..]).Reverse()]
                )
            );
        }

        var result = program
            .Run(values, new() { VectorLength = Reference.Number(row["VectorLength"]) })
            .Registers.Single();
        string actual = $"{block.Outputs[0].Type} 0x{Convert.ToHexStringLower([.. Blocks.BytesOf(result).Reverse()])}";
        string expected = $"{row["ResultType"]} {row["Result"]}";
        return actual == expected ? null : $"{row["Call"]} gives {actual}, not {expected}";
    }
}
