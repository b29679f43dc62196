namespace ArmVec.Emulation;

/// <summary>The functions of string.h, and the versions of them that compilers choose.</summary>
internal static class StringFunctions
{
    public static (string Names, Action<ProvidedCall> Run)[] All =>
        [
            ("memcpy memmove __arm_sc_memcpy __arm_sc_memmove", Move),
            ("memset __arm_sc_memset", Fill),
            ("__memcpy_chk __memmove_chk", call => Checked(call, Move)),
            ("__memset_chk", call => Checked(call, Fill)),
            ("bzero", call => call.Write(call[0], call[1]).Clear()),
            ("memset_pattern4", call => Repeat(call, 4)),
            ("memset_pattern8", call => Repeat(call, 8)),
            ("memset_pattern16", call => Repeat(call, 16)),
            ("memcmp bcmp", call => call[0] = Order(call.Read(call[0], call[2]), call.Read(call[1], call[2]))),
            ("memchr __arm_sc_memchr", FindByte),
            ("strlen", call => call[0] = (ulong)call.Until(call[0], [0]).Length),
            ("strnlen", call => call[0] = (ulong)call.Until(call[0], [0], call[1]).Length),
            ("strcmp", call => CompareTexts(call, ulong.MaxValue)),
            ("strncmp", call => CompareTexts(call, call[2])),
            ("strchr", FindCharacter),
            ("strcpy", CopyText),
        ];

    private static void Move(ProvidedCall call) => call.Read(call[1], call[2]).CopyTo(call.Write(call[0], call[2]));

    private static void Fill(ProvidedCall call) => call.Write(call[0], call[2]).Fill((byte)call[1]);

    private static void Checked(ProvidedCall call, Action<ProvidedCall> work)
    {
        if (call[2] > call[3])
        {
            throw new ArmVecException(
                ErrorId.MemoryFault,
                Invariant($"is to write {call[2]} bytes into an object of {call[3]}. Check the count.")
            );
        }

        work(call);
    }

    private static void Repeat(ProvidedCall call, int length)
    {
        byte[] pattern = [.. call.Read(call[1], (ulong)length)];
        var target = call.Write(call[0], call[2]);
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = pattern[i % length];
        }
    }

    /// <summary>The difference of the first bytes that differ. Past its end, a text has a zero.</summary>
    private static ulong Order(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
    {
        int same = first.CommonPrefixLength(second);
        int left = same < first.Length ? first[same] : 0;
        int right = same < second.Length ? second[same] : 0;
        return (ulong)(left - right);
    }

    private static void FindByte(ProvidedCall call)
    {
        ulong before = (ulong)call.Until(call[0], [(byte)call[1]], call[2]).Length;
        call[0] = before < call[2] ? call[0] + before : 0;
    }

    private static void FindCharacter(ProvidedCall call)
    {
        ulong end = call[0] + (ulong)call.Until(call[0], [0, (byte)call[1]]).Length;
        call[0] = call.Read(end, 1)[0] == (byte)call[1] ? end : 0;
    }

    /// <summary>It looks twice as far each time, so that an early difference in long texts is cheap.</summary>
    private static void CompareTexts(ProvidedCall call, ulong most)
    {
        for (ulong reach = 1; ; reach *= 2)
        {
            var first = call.Until(call[0], [0], Math.Min(reach, most));
            ulong order = Order(first, call.Until(call[1], [0], Math.Min(reach, most)));
            if (order != 0 || (ulong)first.Length < reach)
            {
                call[0] = order;
                return;
            }
        }
    }

    private static void CopyText(ProvidedCall call)
    {
        ulong bytes = (ulong)call.Until(call[1], [0]).Length + 1;
        call.Read(call[1], bytes).CopyTo(call.Write(call[0], bytes));
    }
}
