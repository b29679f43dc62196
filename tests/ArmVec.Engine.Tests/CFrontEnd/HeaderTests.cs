using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ArmVec.CFrontEnd;
using ArmVec.InstructionSet;

namespace ArmVec.Tests;

/// <summary>
/// Our names and prototypes against clang 22's headers and the SDK's documentation, in build.ps1 Conformance.
/// </summary>
public partial class HeaderTests(ITestOutputHelper output)
{
    [Fact(Explicit = true)]
    public void The_intrinsics_are_those_of_clangs_headers()
    {
        string headers = Preprocessed();
        var declared = Declared(headers);
        var ours = IntrinsicTable.All.ToDictionary(intrinsic => intrinsic.Name);
        var wanted = declared
            .Keys.Where(name =>
                !LeftOut().IsMatch($"{name} {declared[name]}")
                && Uncovered.FamilyOfIntrinsic(name) != OtherFamily.FloatingPoint
            )
            .ToList();
        string[] faults =
        [
            .. ours.Keys.Except(declared.Keys).Select(name => $"{name} is not in the headers"),
            .. wanted.Except(ours.Keys).Select(name => $"{name} is missing"),
            .. ours
                .Values.Where(own =>
                    declared.GetValueOrDefault(own.Name) is { Length: > 0 } types && types != TypesOf(own)
                )
                .Select(own => $"{own.Name} is {declared[own.Name]}, not {TypesOf(own)}"),
            .. ShortNames(headers)
                .Where(pair => ours.TryGetValue(pair.Key, out var own) && own.ShortName != pair.Value)
                .Select(pair => $"{pair.Key} is {pair.Value} for short"),
        ];
        Sources.AssertNone(faults);
        output.WriteLine($"{ours.Count:N0} intrinsics agree.");
    }

    /// <summary>Most intrinsics with an immediate are macros, whose types only the compiler can tell.</summary>
    [Fact(Explicit = true)]
    public void Clang_takes_each_prototype_and_exactly_our_range_of_each_immediate()
    {
        Tools.Require("clang-22");
        var lines = new List<(string Text, bool IsValid)>();
        foreach (
            var intrinsic in IntrinsicTable.All.Where(member =>
                member.Parameters.Any(parameter => parameter.IsConstant) && !ComparableIntrinsics.HasWiderScale(member)
            )
        )
        {
            lines.AddRange(
                Calls(intrinsic).Select((call, i) => (Function(intrinsic, i, call.Constants), call.IsValid))
            );
        }

        using var scratch = new Scratch();
        string source = scratch.Write("calls.c", string.Join('\n', lines.Select(line => line.Text)));
        string header = scratch.Write("all.h", Includes);
        string errors = Tools
            .Run(
                "clang-22",
                [
                    .. Target,
                    "-include",
                    header,
                    "-fsyntax-only",
                    "-flax-vector-conversions=none",
                    "-ferror-limit=0",
                    "-fno-caret-diagnostics",
                    source,
                ]
            )
            .Errors;
        var rejected = Regex
            .Matches(errors, @"calls\.c:(\d+):\d+: error")
            .Select(match => Reference.Number(match.Groups[1].Value) - 1)
            .ToHashSet();
        Sources.AssertNone(
            lines
                .Where((line, number) => line.IsValid == rejected.Contains(number))
                .Select(line => $"{line.IsValid} {line.Text}")
        );
        output.WriteLine($"{lines.Count:N0} calls agree.");
    }

    [Fact(Explicit = true)]
    public void The_methods_are_the_intrinsics_that_the_SDK_documents()
    {
        var faults = new List<string>();
        int bound = 0;
        foreach (var overloads in Documented().GroupBy(method => method.Name))
        {
            var ours = DotNetMethods.DeclaredAs(overloads.Key);
            bound += ours.Length;
            if (ours.Length != overloads.Count() && !MethodLeftOut().IsMatch(overloads.Key))
            {
                faults.Add($"{overloads.Key} has {overloads.Count()} overloads, not {ours.Length}");
            }

            string summaries = string.Join(' ', overloads.Select(method => method.Summary));
            var others = ours.Select(overload => overload.Method!.Intrinsic).Where(own => !IsNamed(own, summaries));
            faults.AddRange(others.Select(own => $"{overloads.Key} is not {own.Name}"));
        }

        Sources.AssertNone(faults);
        output.WriteLine($"{bound:N0} overloads agree.");
    }

    internal const string Includes =
        "#include <arm_fp16.h>\n#include <arm_neon.h>\n#include <arm_sve.h>\n#include <arm_neon_sve_bridge.h>\n";

    private static string[] Target =>
        [
            "--target=aarch64-linux-gnu",
            "-ffreestanding",
            "-march=armv9.6-a+sme2p1+sme-fa64+sve2p1+sha3+aes+i8mm+f64mm+sve2-bitperm+sve2-aes+sve2-sha3+fp16+fp16fml",
        ];

    private static string Preprocessed()
    {
        Tools.Require("clang-22");
        using var scratch = new Scratch();
        return Tools.Succeed("clang-22", [.. Target, "-E", "-dD", scratch.Write("all.c", Includes)]);
    }

    /// <summary>Each name's types; empty for a macro.</summary>
    private static Dictionary<string, string> Declared(string headers)
    {
        static string Types(Match declaration) =>
            string.Join(
                ' ',
                TypeWord()
                    .Matches(
                        $"{declaration.Groups["result"]}({declaration.Groups["parameters"]})"
                            .Replace("_Bool", "bool", StringComparison.Ordinal)
                            .Replace("void const", "uint8_t", StringComparison.Ordinal)
                    )
                    .Select(word => word.Value)
            );

        var scalable = SveDeclaration().Matches(headers).Where(match => !IsShort(match));
        var declared = NeonFunction()
            .Matches(headers)
            .Concat(scalable)
            .ToDictionary(match => match.Groups["name"].Value, Types);
        foreach (Match macro in NeonMacro().Matches(headers))
        {
            declared[macro.Groups["name"].Value] = "";
        }

        return declared;
    }

    private static IEnumerable<KeyValuePair<string, string>> ShortNames(string headers) =>
        SveDeclaration()
            .Matches(headers)
            .Where(IsShort)
            .Select(match => KeyValuePair.Create(FullName(match), match.Groups["name"].Value));

    private static string FullName(Match declaration) => $"sv{declaration.Groups["full"]}";

    private static bool IsShort(Match declaration) =>
        declaration.Groups["overloaded"].Success && declaration.Groups["name"].Value != FullName(declaration);

    private static string TypesOf(IntrinsicDefinition intrinsic) =>
        string.Join(' ', TypeWord().Matches(Spelled(intrinsic)).Select(word => word.Value));

    private static string Spelled(IntrinsicDefinition intrinsic) =>
        intrinsic.Prototype.Replace("const int ", intrinsic.Name[0] == 's' ? "int32_t " : "", StringComparison.Ordinal);

    /// <summary>The ends of each immediate's range, and the values next to them.</summary>
    private static IEnumerable<(Int128?[] Constants, bool IsValid)> Calls(IntrinsicDefinition intrinsic)
    {
        var sample = intrinsic.SampleConstants()!;
        var open = intrinsic
            .Parameters.Index()
            .Where(entry => entry.Item.Use is ParameterUse.Immediate or ParameterUse.Index);
        foreach (var (position, _) in open)
        {
            int[] range = intrinsic.RangeOf(position);
            foreach (int value in new[] { range[0] - 1, range[0], range[^1], range[^1] + 1 })
            {
                yield return ([.. sample[..position], value, .. sample[(position + 1)..]], range.Contains(value));
            }
        }
    }

    private static string Function(IntrinsicDefinition intrinsic, int number, Int128?[] constants)
    {
        var variables = intrinsic.Parameters.Index().Where(entry => !entry.Item.IsConstant);
        string parameters = string.Join(
            ", ",
            variables.Select(entry => entry.Item.Declare(IntrinsicDefinition.ParameterName(entry.Index)))
        );
        var arguments = constants.Select(
            (constant, position) =>
                $"{constant?.ToString(CultureInfo.InvariantCulture) ?? IntrinsicDefinition.ParameterName(position)}"
        );
        bool streams =
            intrinsic.RecipeFor(intrinsic.SampleConstants()!)?.Sample(intrinsic.SampleConstants()!)![^1].Feature
            == "SME2";
        string keyword = intrinsic.Result == CType.Void ? "" : "return ";
        return $"{intrinsic.Result} f_{intrinsic.Name}_{number}({parameters}){(streams ? " __arm_streaming" : "")} {{ "
            + $"{keyword}{intrinsic.Name}({string.Join(", ", arguments)}); }}";
    }

    private static IEnumerable<(string Name, string Summary)> Documented()
    {
        string packs = Path.Combine(
            RuntimeEnvironment.GetRuntimeDirectory(),
            "../../../packs/Microsoft.NETCore.App.Ref"
        );
        string path = Directory.GetFiles(packs, "System.Runtime.Intrinsics.xml", SearchOption.AllDirectories).Max()!;
        foreach (var member in XDocument.Load(path).Descendants("member"))
        {
            var method = ArmMethod().Match(member.Attribute("name")!.Value);
            if (method.Success)
            {
                string summary = member
                    .Element("summary")!
                    .Value.Replace("[", "", StringComparison.Ordinal)
                    .Replace("]", "", StringComparison.Ordinal);
                yield return (method.Groups["name"].Value, summary);
            }
        }
    }

    /// <summary>The documentation often misspells an intrinsic, so its instruction serves too.</summary>
    private static bool IsNamed(IntrinsicDefinition intrinsic, string summaries)
    {
        var mnemonics = new Intrinsic(intrinsic).Mnemonics.Select(mnemonic => mnemonic.ToUpperInvariant());
        string name = Regex.Replace(intrinsic.Name, "_[mxz]$", "");
        return summaries.Contains(name, StringComparison.Ordinal)
            || mnemonics.Any(mnemonic => Regex.IsMatch(summaries, $@"\b{mnemonic}\b"));
    }

    [GeneratedRegex(
        @"(?<overloaded>__overloadable__.*)?builtin_sve_(sv)?(?<full>\w+)\)\)\)\n"
            + @"(?<result>\S+) (?<name>\w+)\((?<parameters>.*)\);"
    )]
    private static partial Regex SveDeclaration();

    [GeneratedRegex(@"\) (?<result>\S+) (?<name>v\w+)\((?<parameters>.*)\) \{")]
    private static partial Regex NeonFunction();

    [GeneratedRegex(@"#define (?<name>v\w+(?=\()|svcvtx?nt_\w+_\w+_x\b)")]
    private static partial Regex NeonMacro();

    [GeneratedRegex(@"\b\w+_t\b|\bbool\b|\bsvp(attern|rfop)\b|\*")]
    private static partial Regex TypeWord();

    [GeneratedRegex(@"^M:System\.Runtime\.Intrinsics\.Arm\.(?<name>(AdvSimd|Rdm|Dp|Sve2?)(\.Arm64)?\.\w+)" + @"(\(|$)")]
    private static partial Regex ArmMethod();

    // docs/intrinsics.md has the same in words.
    [GeneratedRegex(
        """
            mf8|mfloat|fpm
            | ^s?v(aes|sha[125]|sm[34]|luti|pm(la|ul)l_pair_(n_)?u64_x2)
            | ^sv(ld[fn]f1|[a-z]*ffr|(ld|st)[1-4]q_|(ld|st)1u?[wd]q|ld1ro)
            | ^sv(expand|(first|last)p_|compact_b?.(8|16))
            | ^v(ldap1|stl1)
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex LeftOut();

    [GeneratedRegex(
        "Gather|Scatter|Fault|Prefetch|Ffr|Pair(Scalar|Vector|Non|$)"
            + @"|\.Extract(After)?LastActiveElement$|BreakPropagate|ByActiveElementCount|AddSequentialAcross"
    )]
    private static partial Regex MethodLeftOut();
}
