using ArmVec.Emulation;
using ArmVec.Linking;

namespace ArmVec.CFrontEnd;

/// <summary>Finds the type among the words of a declaration.</summary>
internal sealed class PassedTypes(Platform platform)
{
    /// <summary>The type, or null if it is not known, and the words that name it.</summary>
    public (PassedType? Type, List<string> Words) Find(List<string> words)
    {
        var integer = words.FindAll(CTypeNames.IsIntegerWord);
        if (
            words.Find(word =>
                word is "__int128" or "_Complex" or "complex" || (word == "double" && integer.Count > 0)
            ) is
            { } wide
        )
        {
            return (null, [.. integer, wide]);
        }

        if (words is ["enum", var tag, ..])
        {
            return (Of(CType.Int), ["enum", tag]);
        }

        if (integer.Count > 0)
        {
            return (Of(IntegerOf(integer)), integer);
        }

        // The last of several words is the name, and those before the type are macros.
        var candidates = words.Count > 1 ? words[..^1] : words;
        string known = candidates.Find(word => Named(word) is not null) ?? candidates[^1];
        return (Named(known), [known]);
    }

    private static PassedType? Named(string word) => Of(CTypeNames.Find(word));

    private static PassedType? Of(CType? type)
    {
        if (type is null or { LaneBytes: > 8 })
        {
            return null;
        }

        var kind = type.Kind switch
        {
            CKind.Void => PassedKind.Void,
            CKind.Scalar when type.HasFloats => PassedKind.Float,
            CKind.Scalar => type.Sign == CSign.Boolean ? PassedKind.Truth : PassedKind.Integer,
            CKind.Vector => PassedKind.Vector,
            CKind.Scalable => PassedKind.Scalable,
            CKind.Predicate or CKind.Counter => PassedKind.Predicate,
            CKind.Pointer => PassedKind.Pointer,
        };
        return new(kind, type.LaneBytes)
        {
            IsSigned = type.IsSigned || type.HasFloats,
            HasFloats = type.HasFloats,
            Lanes = type.Lanes,
            Count = type.Count,
        };
    }

    private CType IntegerOf(List<string> words)
    {
        var type = CTypeNames.OfWords(words);
        if (words is ["char"])
        {
            return CType.Integer(1, signed: platform != Platform.Linux);
        }

        return platform == Platform.Windows && words.Count(word => word == "long") == 1
            ? type with
            {
                LaneBytes = 4,
            }
            : type;
    }
}
