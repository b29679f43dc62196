using ArmVec.InstructionSet;

namespace ArmVec.CFrontEnd;

/// <summary>A place in the tokens of a block, and the reading of a type there.</summary>
internal sealed class CWords(List<CWord> words)
{
    private static readonly string[] Qualifiers =
    [
        "const",
        "constexpr",
        "static",
        "volatile",
        "register",
        "restrict",
        "__restrict",
        "__restrict__",
        "inline",
        "__inline",
        "__inline__",
    ];

    private readonly CWord end = words[^1] with { Text = "", Offset = words[^1].Line.TrimEnd().Length };
    private int position;

    public CWord Next => Ahead(0);

    public bool AtEnd => position >= words.Count;

    public static bool StartsType(string word) =>
        Qualifiers.Contains(word)
        || CTypeNames.IsIntegerWord(word)
        || CTypeNames.Find(word) is not null
        || Uncovered.FamilyOfType(word) is not null
        || CTypeNames.Generic(word, CType.Int) is not null;

    public CWord Ahead(int distance) => words.ElementAtOrDefault(position + distance) ?? end;

    /// <summary>A generic vector's name alone may be a class with methods.</summary>
    public bool HasTypeAt(int distance) =>
        StartsType(Ahead(distance).Text) && Ahead(distance + 1).Text is not ("." or "=");

    /// <summary>As in <c>Vector128&lt;byte&gt;.Zero</c>.</summary>
    public bool HasGenericMemberAt(int distance) =>
        (Ahead(distance + 1).Text, Ahead(distance + 3).Text, Ahead(distance + 4).Text) is ("<", ">", ".");

    public CWord Take()
    {
        var word = Next;
        position++;
        return word;
    }

    public bool Take(string text)
    {
        bool isNext = Next.Text == text;
        position += isNext ? 1 : 0;
        return isNext;
    }

    public void Expect(string text)
    {
        if (!Take(text))
        {
            throw Unexpected($"'{text}'");
        }
    }

    public CWord ExpectName()
    {
        if (!Next.IsName)
        {
            throw Unexpected("a name");
        }

        return Take();
    }

    public CFault Unexpected(string wanted) =>
        Next.Fault($"{wanted} should come here, not {(AtEnd ? "the end of the code" : Prose.Quote(Next.Text))}");

    /// <summary>The type that a declaration starts with; null for <c>auto</c> and <c>var</c>.</summary>
    public CType? ReadBaseType()
    {
        SkipQualifiers();
        var type = Take("auto") || Take("var") ? null : ReadNamedType();
        SkipQualifiers();
        return type;
    }

    /// <summary>
    /// Applies the stars that follow. A pointer to a vector moves by that vector's size, which is not kept.
    /// </summary>
    public CType? ReadPointer(CType? type)
    {
        var star = Next;
        if (!Take("*"))
        {
            Take("&");
            return type;
        }

        SkipQualifiers();
        if (type is { Kind: not (CKind.Scalar or CKind.Void) } || Next.Text == "*")
        {
            throw star.NeedsCompiler("this points to something other than numbers");
        }

        return type == CType.Void ? CType.Address : type?.As(CKind.Pointer);
    }

    public CType ReadType()
    {
        var start = Next;
        if (ReadPointer(ReadBaseType()) is not { } type)
        {
            throw start.Fault("a type must be named here");
        }

        return type;
    }

    private void SkipQualifiers()
    {
        while (Qualifiers.Contains(Next.Text))
        {
            position++;
        }
    }

    private CType ReadNamedType()
    {
        var integer = new List<string>();
        while (CTypeNames.IsIntegerWord(Next.Text))
        {
            integer.Add(Take().Text);
        }

        if (integer.Count > 0)
        {
            return CTypeNames.OfWords(integer);
        }

        var name = Take();
        if (Uncovered.FamilyOfType(name.Text) is { } family)
        {
            throw name.Fault($"this {family.Refusal()}", ErrorId.UnsupportedInstruction);
        }

        var type = Take("<") ? ReadGeneric(name) : CTypeNames.Find(name.Text);
        if (type is null)
        {
            throw name.Fault(
                $"{Prose.Quote(name.Text)} is no type that intrinsics use, such as int16x8_t or svuint8_t"
            );
        }

        return type;
    }

    private CType? ReadGeneric(CWord name)
    {
        var lane = Ahead(1).Text == "<" ? CType.Void : ReadNamedType();
        Expect(">");
        return lane.IsScalar ? CTypeNames.Generic(name.Text, lane) : null;
    }
}
