namespace ArmVec.Elf;

/// <summary>A relocation, whose symbol is an index.</summary>
internal readonly record struct ElfPatch(long Offset, uint Type, int Symbol, long Addend);

/// <summary>A section. Its size is more than its bytes if it is filled with zeros.</summary>
internal sealed record ElfPart(string Name, byte[] Bytes, long Size, long Alignment)
{
    public bool IsLoaded { get; init; }

    public bool IsCode { get; init; }

    public bool IsWritable { get; init; }

    public List<ElfPatch> Relocations { get; } = [];

    public Dictionary<long, ElfPatch> RelocationsByOffset =>
        field ??= Relocations.DistinctBy(patch => patch.Offset).ToDictionary(patch => patch.Offset);
}

/// <summary>A symbol, whose section is an index or one of the constants.</summary>
internal sealed record ElfName(string Name, int Section, long Value, long Size, bool IsGlobal, bool IsWeak)
{
    public const int Undefined = -1;
    public const int Absolute = -2;
    public const int Common = -3;

    /// <summary>Its code is not the function, but picks one when a program starts.</summary>
    public bool IsIndirect { get; init; }
}

/// <summary>What linking needs of an object file, in types that do not name the library that read it.</summary>
internal sealed record ElfObject(ElfPart[] Sections, ElfName[] Symbols);
