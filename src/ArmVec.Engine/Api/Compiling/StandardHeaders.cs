namespace ArmVec;

/// <summary>
/// The few headers of a C library that a compiler does not bring itself, for a machine that has none for AArch64.
/// </summary>
internal static class StandardHeaders
{
    private const string Opening = """
        #include <stddef.h>
        #ifdef __cplusplus
        extern "C" {
        #endif

        """;

    private const string Closing = """

        #ifdef __cplusplus
        }
        #endif

        """;

    private static readonly Dictionary<string, string> Declarations = new()
    {
        ["string"] = """
            void *memcpy(void *, const void *, size_t), *memmove(void *, const void *, size_t);
            void *memset(void *, int, size_t), *memchr(const void *, int, size_t);
            int memcmp(const void *, const void *, size_t);
            size_t strlen(const char *), strnlen(const char *, size_t);
            int strcmp(const char *, const char *), strncmp(const char *, const char *, size_t);
            char *strchr(const char *, int), *strcpy(char *, const char *);
            """,
        ["stdlib"] = """
            int abs(int);
            long labs(long);
            long long llabs(long long);
            __attribute__((noreturn)) void abort(void), exit(int);
            """,
        ["assert"] = """
            __attribute__((noreturn)) void __assert_fail(const char *, const char *, unsigned, const char *);
            #undef assert
            #ifdef NDEBUG
            #define assert(test) ((void)0)
            #else
            #define assert(test) ((test) ? (void)0 : __assert_fail(#test, __FILE__, __LINE__, __func__))
            #endif
            #if !defined __cplusplus && !defined static_assert
            #define static_assert _Static_assert
            #endif
            """,
    };

    // What each header of C++ brings into the namespace std.
    private static readonly Dictionary<string, string> NamesInStd = new()
    {
        ["string"] = "size_t memcpy memmove memset memchr memcmp strlen strcmp strncmp strchr strcpy",
        ["stdlib"] = "size_t abort exit",
        ["stddef"] = "size_t ptrdiff_t",
        ["stdint"] = "int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t intptr_t uintptr_t",
        ["assert"] = "",
        ["limits"] = "",
    };

    /// <summary>Returns the folder that has them.</summary>
    public static string WriteTo(string parent)
    {
        string folder = Directory.CreateDirectory(Path.Combine(parent, "include")).FullName;
        foreach (var (stem, text) in Declarations)
        {
            File.WriteAllText(Path.Combine(folder, $"{stem}.h"), Opening + text + Closing);
        }

        foreach (var (stem, names) in NamesInStd)
        {
            var usings = names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => $"using ::{name}; ");
            File.WriteAllText(
                Path.Combine(folder, $"c{stem}"),
                $"#include <{stem}.h>\nnamespace std {{ {string.Concat(usings)}}}\n"
            );
        }

        return folder;
    }
}
