using System.Text.RegularExpressions;

namespace ArmVec.CFrontEnd;

/// <summary>Reads the names of types, as C and C# spell them on 64-bit Arm.</summary>
internal static partial class CTypeNames
{
    /// <summary>The words that C puts together into the name of an integer.</summary>
    public static bool IsIntegerWord(string word) =>
        word is "signed" or "unsigned" or "char" or "short" or "int" or "long";

    /// <summary>A plain <c>char</c> has no sign on Arm.</summary>
    public static CType OfWords(List<string> words)
    {
        if (words.Contains("char"))
        {
            return CType.Integer(1, signed: words.Contains("signed"));
        }

        int longer = words.Contains("long") ? 8 : 4;
        return CType.Integer(words.Contains("short") ? 2 : longer, signed: !words.Contains("unsigned"));
    }

    /// <summary>Null for a word that names no type by itself.</summary>
    public static CType? Find(string word) =>
        word switch
        {
            "void" => CType.Void,
            "bool" or "_Bool" => CType.Bool,
            "svbool_t" => CType.Predicate,
            "svboolx2_t" => CType.Predicate with { Count = 2 },
            "svboolx4_t" => CType.Predicate with { Count = 4 },
            "svcount_t" => CType.Counter,
            "size_t" or "uintptr_t" or "ulong" => CType.Integer(8, signed: false),
            "ptrdiff_t" or "intptr_t" or "ssize_t" => CType.Long,
            "uint" => CType.Integer(4, signed: false),
            "ushort" => CType.Integer(2, signed: false),
            "byte" => CType.Integer(1, signed: false),
            "sbyte" => CType.Integer(1, signed: true),
            "_Float16" or "__fp16" => CType.Float(2),
            "float" => CType.Float(4),
            "double" => CType.Float(8),
            "__bf16" => new(CKind.Scalar, 2, CSign.BFloat),
            _ => Sized(SizedName().Match(word)),
        };

    /// <summary>A generic vector of .NET; null for another name.</summary>
    public static CType? Generic(string name, CType lane) =>
        name switch
        {
            "Vector64" => lane.InBytes(8),
            "Vector128" => lane.InBytes(16),
            "Vector" => lane.As(CKind.Scalable),
            _ => null,
        };

    private static CType? Sized(Match name)
    {
        if (!name.Success)
        {
            return null;
        }

        static int Number(Capture digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

        var sign = name.Groups["sign"].Value switch
        {
            "int" => CSign.Signed,
            "uint" => CSign.Unsigned,
            "poly" => CSign.Polynomial,
            "float" => CSign.Float,
            _ => CSign.BFloat,
        };
        var lane = new CType(CKind.Scalar, Number(name.Groups["bits"]) / 8, sign);
        if (!lane.Exists)
        {
            return null;
        }

        int[] counts = [.. name.Groups["count"].Captures.Select(Number)];
        if (name.Groups["scalable"].Success)
        {
            return counts is [] or [2 or 3 or 4]
                ? lane.As(CKind.Scalable) with
                {
                    Count = counts.FirstOrDefault(1),
                }
                : null;
        }

        if (counts.Length == 0)
        {
            return lane;
        }

        bool exists = counts is [_] or [_, 2 or 3 or 4] && counts[0] * lane.LaneBytes is 8 or 16;
        return exists ? new(CKind.Vector, lane.LaneBytes, sign, counts[0], counts.Skip(1).FirstOrDefault(1)) : null;
    }

    [GeneratedRegex(
        "^(?<scalable>sv)?(?<sign>u?int|poly|b?float)(?<bits>8|16|32|64|(?<=poly)128)(x(?<count>[0-9]{1,2}))*_t$"
    )]
    private static partial Regex SizedName();
}
