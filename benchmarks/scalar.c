// Scalar work of three kinds: branchy, recursive and table-driven. Each function takes random bytes and returns a sum
// that depends on all that it did. With TIMED, main prints each one's name, result and best time.
#include <stdint.h>

enum { BYTES = 1 << 16 };

long collatz(const uint8_t *bytes)
{
    long steps = 0;
    for (int i = 0; i < 30000; i++) {
        for (uint64_t n = i * 256 + bytes[i] + 1; n != 1; steps++) {
            if (n & 1)
                n = 3 * n + 1;
            else
                n /= 2;
        }
    }

    return steps;
}

long insertion_sort(const uint8_t *bytes)
{
    int values[512];
    long sum = 0;
    for (int start = 0; start < BYTES / 2; start += 512) {
        for (int i = 0; i < 512; i++) {
            int value = bytes[start + i], j = i;
            for (; j > 0 && values[j - 1] > value; j--)
                values[j] = values[j - 1];
            values[j] = value;
        }

        sum = sum * 31 + values[100];
    }

    return sum;
}

long words(const uint8_t *bytes)
{
    long count = 0, digits = 0, longest = 0;
    for (int round = 0; round < 40; round++) {
        long length = 0;
        for (int i = 0; i < BYTES; i++) {
            int letter = (bytes[i] + round) & 127;
            if ((letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z'))
                length++;
            else if (letter >= '0' && letter <= '9')
                digits += letter - '0';
            else if (length > 0) {
                longest = length > longest ? length : longest;
                length = 0;
                count++;
            }
        }
    }

    return count + digits + longest;
}

__attribute__((noinline)) static long partitions(int total, int largest)
{
    if (total <= 0 || largest == 0)
        return total == 0;
    return partitions(total - largest, largest) + partitions(total, largest - 1);
}

long recursion(const uint8_t *bytes) { return partitions(52 + (bytes[0] & 1), 52); }

static void quicksort(int *values, int count)
{
    if (count < 2)
        return;
    int pivot = values[count / 2], low = 0, high = count - 1;
    while (low <= high) {
        while (values[low] < pivot)
            low++;
        while (values[high] > pivot)
            high--;
        if (low <= high) {
            int kept = values[low];
            values[low++] = values[high];
            values[high--] = kept;
        }
    }

    quicksort(values, high + 1);
    quicksort(values + low, count - low);
}

long sorting(const uint8_t *bytes)
{
    static int values[BYTES - 4];
    long sum = 0;
    for (int round = 0; round < 3; round++) {
        for (int i = 0; i < BYTES - 4; i++)
            values[i] = bytes[i + round] * 256 + bytes[i + 1];
        quicksort(values, BYTES - 4);
        sum = sum * 31 + values[1000];
    }

    return sum;
}

static long queens(int all, int columns, int left, int right)
{
    long count = columns == all;
    for (int open = all & ~(columns | left | right); open != 0; open &= open - 1) {
        int place = open & -open;
        count += queens(all, columns | place, (left | place) << 1, (right | place) >> 1);
    }

    return count;
}

long backtracking(const uint8_t *bytes) { return queens(4095, 0, 0, 0) + bytes[0]; }

long crc(const uint8_t *bytes)
{
    uint32_t table[256], sum = ~0u;
    for (uint32_t i = 0; i < 256; i++) {
        uint32_t entry = i;
        for (int bit = 0; bit < 8; bit++)
            entry = (entry >> 1) ^ (entry & 1 ? 0xedb88320 : 0);
        table[i] = entry;
    }

    for (int i = 0; i < 64 * BYTES; i++)
        sum = table[(sum ^ bytes[i % BYTES]) & 255] ^ (sum >> 8);
    return sum;
}

long automaton(const uint8_t *bytes)
{
    long counts[16] = { 0 }, sum = 0;
    int state = 0;
    for (int i = 0; i < 48 * BYTES; i++) {
        state = bytes[state * 256 + bytes[i % BYTES]] & 15;
        counts[state]++;
    }

    for (int i = 0; i < 16; i++)
        sum = sum * 31 + counts[i];
    return sum;
}

long bytecode(const uint8_t *bytes)
{
    uint64_t a = 1, b = 2, c = 3;
    for (int i = 0; i < 32 * BYTES; i++) {
        int code = bytes[i % 512];
        switch (code % 16) {
        case 0: a += b; break;
        case 1: b ^= a >> 3; break;
        case 2: c -= code; break;
        case 3: a *= c | 1; break;
        case 4: b = b << 5 | b >> 59; break;
        case 5: c += bytes[a % BYTES]; break;
        case 6: a = a < b ? c : ~a; break;
        case 7: b += i; break;
        case 8: c ^= b * 9; break;
        case 9: a -= c >> 7; break;
        case 10: b |= a & 15; break;
        case 11: c = ~c; break;
        case 12: a ^= 0x5555; break;
        case 13: b -= c; break;
        default: c += a;
        }
    }

    return a + b + c;
}

#ifdef TIMED
#include <stdio.h>
#include <time.h>

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}

static void measure(const char *name, long (*volatile work)(const uint8_t *), const uint8_t *bytes)
{
    double best = 1e9;
    long result = 0;
    for (int round = 0; round < 5; round++) {
        double start = now();
        result = work(bytes);
        double seconds = now() - start;
        best = seconds < best ? seconds : best;
    }

    printf("%s %ld %.6f\n", name, result, best);
}

#define MEASURE(name) measure(#name, name, bytes)

int main(int count, char **paths)
{
    static uint8_t bytes[BYTES];
    if (count != 2 || fread(bytes, 1, BYTES, fopen(paths[1], "rb")) != BYTES)
        return 1;
    MEASURE(collatz);
    MEASURE(insertion_sort);
    MEASURE(words);
    MEASURE(recursion);
    MEASURE(sorting);
    MEASURE(backtracking);
    MEASURE(crc);
    MEASURE(automaton);
    MEASURE(bytecode);
    return 0;
}
#endif
