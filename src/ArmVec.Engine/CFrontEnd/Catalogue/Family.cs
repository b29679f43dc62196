using System.Text.RegularExpressions;
using ArmVec.Assembly;
using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>
/// One of ACLE's naming rules, and the stems that follow it. A member exists for each stem, lane type and width whose
/// recipe the instruction table can assemble.
/// </summary>
/// <param name="Name">
/// The name. Square brackets hold what an overloaded name leaves out. %m is the stem, %t the lane type, %r and %a those
/// of the result and the last register parameter, and %k the lane's letter. %q is <c>q</c> for 128 bits, %l is
/// <c>_lane</c> or <c>_laneq</c>, and %n is <c>_n</c> where the last parameter may be a scalar.
/// </param>
/// <param name="Stems">
/// A stem is its mnemonic, with s, u or f before it if there is such a one. After <c>=</c> comes another mnemonic, in
/// which <c>*</c> is that letter, or a signed and an unsigned one with <c>/</c> between.
/// </param>
/// <param name="Types">s, u, p, f, bf16, or i for both signs; without a number of bits, every size.</param>
/// <param name="Signature">
/// The result and the parameters in <see cref="TypeNotation"/>. A tilde makes a scalar that fills the vector, and three
/// dots as many scalars as fill 128 bits. I is an immediate, J one that is an int even in SVE, T a pattern and H a
/// prefetch hint. L indexes the lanes of the parameter before it, Lp its pairs, Lf its groups of four, and M the
/// members of the first. An exclamation mark is a pointer that is written through.
/// </param>
/// <param name="Recipes">
/// Each a <see cref="Recipe"/>, with bars between; or a <see cref="Regrouping"/> after <c>=</c>. %m is the mnemonic, %b
/// the lane's bytes, and %z its letter in a mnemonic.
/// </param>
internal sealed partial record Family(string Name, string Stems, string Types, string Signature, string Recipes)
{
    private static readonly int[] Sizes = [1, 2, 4, 8];

    /// <summary>The members with this full or overloaded name, or with null all of them.</summary>
    public IEnumerable<IntrinsicDefinition> Members(string? wanted, string? wantedStem = null)
    {
        foreach (string entry in Stems.Split(' '))
        {
            string stem = entry.Split('=')[0];
            if (wanted?.Contains(stem, StringComparison.Ordinal) == false || (wantedStem ?? stem) != stem)
            {
                continue;
            }

            foreach (var (notation, splats) in Variants())
            {
                if (Member(entry, notation, splats, wanted) is { } member)
                {
                    yield return member;
                }
            }
        }
    }

    [GeneratedRegex(@"\[[^\]]*\]")]
    private static partial Regex Optional();

    private static IEnumerable<CType> LanesOf(string types)
    {
        CSign[] signs = types[0] switch
        {
            'i' => [CSign.Signed, CSign.Unsigned],
            's' => [CSign.Signed],
            'u' => [CSign.Unsigned],
            'f' => [CSign.Float],
            'b' => [CSign.BFloat],
            _ => [CSign.Polynomial],
        };
        int[] sizes =
            types.Length == 1
                ? Sizes
                : [int.Parse(types.AsSpan(types.IndexOfAny(['1', '3', '6', '8'])), CultureInfo.InvariantCulture) / 8];
        var lanes = signs.SelectMany(_ => sizes, (sign, size) => new CType(CKind.Scalar, size, sign));
        return lanes.Where(lane => lane.Exists && lane is not { Sign: CSign.Polynomial, LaneBytes: 4 });
    }

    private static string[] Mnemonics(string entry, CType lane)
    {
        string sign = lane.IsSigned ? "s" : "u";
        string letter = lane.Sign == CSign.Float ? "f" : sign;
        if (entry.Split('=') is not [_, var written])
        {
            // The integer instruction of the same name would assemble too.
            bool hasFloatTwin = lane.Sign == CSign.Float && MnemonicIndex.Find(letter + entry) is not null;
            return hasFloatTwin ? [letter + entry] : [letter + entry, entry];
        }

        string[] bySign = written.Replace("*", letter, StringComparison.Ordinal).Split('/');
        return [lane.IsSigned ? bySign[0] : bySign[^1]];
    }

    private IEnumerable<(TypeNotation Notation, bool Splats)> Variants()
    {
        int[] widths = Has("%q") ? [8, 16] : [16];
        int[] laneWidths = Has("%l") ? [8, 16] : [16];
        bool[] splatting = Has("%n") ? [false, true] : [false];
        return from lane in Types.Split(' ').SelectMany(LanesOf)
            from width in widths
            from laneWidth in laneWidths
            from splats in splatting
            select (new TypeNotation(lane, width, laneWidth), splats);
    }

    private bool Has(string mark) => Name.Contains(mark, StringComparison.Ordinal);

    private IntrinsicDefinition? Member(string entry, TypeNotation notation, bool splats, string? wanted)
    {
        bool isScalable = Name[0] == 's';
        if (FamilySignature.Read(Signature, notation, splats, isScalable) is not { } signature)
        {
            return null;
        }

        string stem = entry.Split('=')[0];
        string marked = Spell(stem, notation, splats, signature);
        string name = string.Concat(marked.Where(character => character is not ('[' or ']')));
        string shortName = Optional().Replace(marked, "");
        if (wanted is not null && wanted != name && wanted != shortName)
        {
            return null;
        }

        var bare = new IntrinsicDefinition(name, shortName, stem, signature.Result, signature.Parameters)
        {
            Lane = notation.Lane,
        };
        if (Recipes[0] == '=')
        {
            return bare with { Regrouping = Enum.Parse<Regrouping>(Recipes[1..]) };
        }

        // A mnemonic that does not exist keeps only the recipes that do not name it, which are for special cases.
        var candidates = Mnemonics(entry, notation.Lane)
            .Select(mnemonic => bare with { Recipes = RecipesOf(mnemonic, notation, bare) })
            .OrderByDescending(candidate => candidate.Recipes.Length);
        return candidates.FirstOrDefault(candidate => candidate.SampleConstants() is not null);
    }

    private string Spell(string stem, TypeNotation notation, bool splats, FamilySignature signature)
    {
        var last = Array.FindLast(signature.Parameters, parameter => !parameter.IsConstant);
        return new StringBuilder(Name)
            .Replace("%m", stem)
            .Replace("%t", notation.Lane.Suffix)
            .Replace("%r", signature.Result.Suffix)
            .Replace("%a", last?.Type.Suffix)
            .Replace("%k", $"{LaneSize.Letter(notation.Lane.LaneBytes)}")
            .Replace("%q", notation.Width == 16 ? "q" : "")
            .Replace("%l", notation.LaneWidth == 16 ? "_laneq" : "_lane")
            .Replace("%n", splats ? "_n" : "")
            .ToString();
    }

    private Recipe[] RecipesOf(string mnemonic, TypeNotation notation, IntrinsicDefinition member)
    {
        int size = notation.Lane.LaneBytes;
        string text = new StringBuilder(Recipes)
            .Replace("%m", mnemonic)
            .Replace("%b", Invariant($"{size}"))
            .Replace("%z", $"{"bhwdq"[BitOperations.Log2((uint)size)]}")
            .ToString();
        var held = Array.ConvertAll(member.Parameters, parameter => parameter.Held);
        var known = text.Split(" | ").Where(template => template.Split("; ").All(HasKnownMnemonic));
        return [.. known.Select(template => new Recipe(template, notation, member.Result, held))];
    }

    private static bool HasKnownMnemonic(string line)
    {
        string mnemonic = line.Split(' ')[0];
        return MnemonicIndex.Find(mnemonic) is not null || GeneralTable.HasMnemonic(mnemonic);
    }
}
