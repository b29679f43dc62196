using ArmVec.Symbolic;

namespace ArmVec.Analysis;

/// <summary>What code may do with an array that was given, or with its own constants.</summary>
internal static class KnownMemory
{
    /// <param name="area">The memory. Free memory allows anything.</param>
    /// <param name="distances">How far from its start an access may begin.</param>
    /// <param name="bytes">The size of the access.</param>
    /// <param name="isStore">Whether it stores.</param>
    /// <exception cref="ArmVecException">Some input makes it fault, or it cannot be followed.</exception>
    public static void EnsureAllows(MemoryArea area, Interval distances, int bytes, bool isStore)
    {
        if (area.Known is not { } known)
        {
            return;
        }

        if (isStore && area.IsProgram)
        {
            throw new ArmVecException(
                ErrorId.UnsupportedInstruction,
                $"stores to {area.Name}, which comparisons and ranges take to be constant. "
                    + "Store through a pointer that is an input."
            );
        }

        if (area.IsVariable)
        {
            throw new ArmVecException(
                ErrorId.UnsupportedInstruction,
                "reads writable data, which may hold anything by then. Put constants in .rodata, "
                    + "and read a variable through a pointer that is an input."
            );
        }

        var reach = new Interval(distances.Minimum, distances.Maximum + bytes - 1);
        if (area.IsProgram && !Array.Exists(area.Sections, section => section.Intersect(reach) == reach))
        {
            string verb = distances.IsSingle ? "reads" : "may read";
            throw new ArmVecException(
                ErrorId.MemoryFault,
                $"{verb} outside its section of constants, where a linker may put anything. Pad the table, "
                    + "or give its index a range."
            );
        }

        string holder = $"{area.Name}, which has {Prose.Count(known.Length, "byte")}";
        if (distances.Minimum < 0 || distances.Maximum + bytes > known.Length)
        {
            string problem = distances.IsSingle
                ? Invariant($"reaches {Prose.Count(bytes, "byte")} at offset {distances.Minimum} of {holder}. ")
                    + "Pad the array, or leave its pointer free."
                : $"may go outside {holder}: its offset is only known to be within {distances}. "
                    + "Give the index a range.";
            throw new ArmVecException(ErrorId.MemoryFault, problem);
        }

        if (distances.Count > Limits.IndexedTableBytes)
        {
            throw new ArmVecException(
                ErrorId.UnsupportedInstruction,
                Invariant($"has an index that spans more than the limit of {Limits.IndexedTableBytes:N0} bytes ")
                    + $"of {area.Name}. Give the index a smaller range, or leave the pointer free."
            );
        }
    }
}
