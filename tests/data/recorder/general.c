// Runs single instructions on whole machine states, for GeneralRecorder.cs.
//
// An instruction lies alone in a page of zeros, so wherever control goes next, a signal arrives. The handler takes the
// general registers from the signal's context, and returns into code that stores the vectors.
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>

enum { CODE = 0x10000000, MEMORY = CODE + 0x10000, MEMORY_BYTES = 0x10000, SET_STREAMING_LENGTH = 63 };

static const uint32_t RETAA = 0xd65f0bff, RETAB = 0xd65f0fff;

static struct { uint32_t word, length, streaming_length, streaming; } header;
struct { uint64_t fpsr, nzcv, x[31], sp; } scalars;
uint8_t vectors[34 * 256];
uint64_t host_sp;
static uint64_t next_pc;
static uint8_t initial[MEMORY_BYTES], signal_stack[1 << 20];

void run(int streaming), landing(void);

// No register is left for a jump, so the loads of the general registers are copied to just before the instruction.
__asm__(
    ".arch armv8-a+sve\n"
    ".macro each_vector op\n"
    "  ldr x1, =vectors\n"
    "  .irp n,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30,31\n"
    "    \\op z\\n, [x1, #\\n, mul vl]\n"
    "  .endr\n"
    "  .irp n,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15\n"
    "    .if \\n == 0\n addvl x1, x1, #16\n addvl x1, x1, #16\n .endif\n"
    "    \\op p\\n, [x1, #\\n, mul vl]\n"
    "  .endr\n"
    ".endm\n"
    ".macro each_saved op\n"
    "  .irp n,19,20,21,22,23,24,25,26,27,28,29,30\n \\op x\\n, [sp, #8 * (\\n - 11)]\n .endr\n"
    "  .irp n,8,9,10,11,12,13,14,15\n \\op d\\n, [sp, #8 * (\\n - 8)]\n .endr\n"
    ".endm\n"
    ".pushsection .launch, \"ax\"\n"
    "launch:\n"
    "  .irp n,0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29,30\n"
    "    ldr x\\n, [x30, #16 + 8 * \\n]\n"
    "  .endr\n"
    "launch_end:\n"
    ".popsection\n"
    "run:\n"
    "  sub sp, sp, #160\n each_saved str\n"
    "  mov x2, sp\n ldr x1, =host_sp\n str x2, [x1]\n"
    "  cbz w0, 1f\n .inst 0xd503437f\n" // smstart sm
    "1: each_vector ldr\n"
    "  ldr x30, =scalars\n"
    "  ldp x1, x2, [x30]\n msr fpsr, x1\n lsl x2, x2, #28\n msr nzcv, x2\n"
    "  ldr x1, [x30, #16 + 8 * 31]\n mov sp, x1\n"
    "  ldr x1, =0x10000000 - 4 * 31\n br x1\n"
    "landing:\n"
    "  each_vector str\n"
    "  ldr x1, =scalars\n mrs x2, fpsr\n str x2, [x1]\n"
    "  .inst 0xd503427f\n" // smstop sm
    "  ldr x1, =host_sp\n ldr x2, [x1]\n mov sp, x2\n"
    "  each_saved ldr\n add sp, sp, #160\n ret\n"
    ".ltorg\n");
extern char launch[], launch_end[];

static void on_signal(int number, siginfo_t *info, void *data) {
    mcontext_t *context = &((ucontext_t *)data)->uc_mcontext;
    memcpy(scalars.x, context->regs, sizeof scalars.x);
    scalars.sp = context->sp;
    scalars.nzcv = (context->pstate >> 28) & 15;
    next_pc = context->pc;
    context->pc = (uint64_t)landing;
}

static void catch_signals(void) {
    stack_t stack = { .ss_sp = signal_stack, .ss_size = sizeof signal_stack };
    struct sigaction action = { .sa_sigaction = on_signal, .sa_flags = SA_SIGINFO | SA_ONSTACK };
    sigaltstack(&stack, NULL);
    sigaction(SIGILL, &action, NULL);
    sigaction(SIGSEGV, &action, NULL);
    sigaction(SIGBUS, &action, NULL);
}

static void map(uint64_t address, size_t bytes, int protection) {
    if (mmap((void *)address, bytes, protection, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0) == MAP_FAILED) {
        exit(2);
    }
}

// Writes each byte that has changed with its address, then a zero address, and puts the bytes back.
static void write_changes(FILE *results) {
    uint8_t *memory = (uint8_t *)MEMORY;
    for (int block = 0; block < MEMORY_BYTES; block += 256) {
        int end = memcmp(memory + block, initial + block, 256) ? block + 256 : block;
        for (int i = block; i < end; i++) {
            uint64_t address = MEMORY + i;
            if (memory[i] != initial[i]) {
                fwrite(&address, 8, 1, results);
                fputc(memory[i], results);
                memory[i] = initial[i];
            }
        }
    }
    fwrite(&(uint64_t){ 0 }, 8, 1, results);
}

// RETAA and RETAB check a signature, which a function's PACIASP or PACIBSP would have made. The hints work on x17.
static void sign_return_address(void) {
    register uint64_t address __asm__("x17") = scalars.x[30], modifier __asm__("x16") = scalars.sp;
    if (header.word == RETAA) __asm__ volatile("hint #8" : "+r"(address) : "r"(modifier));
    if (header.word == RETAB) __asm__ volatile("hint #10" : "+r"(address) : "r"(modifier));
    scalars.x[30] = address;
}

static void strip_return_address(void) {
    if (header.word == RETAA || header.word == RETAB) scalars.x[30] &= UINT32_MAX;
}

int main(int count, char **paths) {
    FILE *cases = fopen(paths[1], "rb"), *results = fopen(paths[2], "wb");
    size_t launch_bytes = launch_end - launch;
    map(CODE - 0x1000, 0x2000, PROT_READ | PROT_WRITE | PROT_EXEC);
    map(MEMORY, MEMORY_BYTES, PROT_READ | PROT_WRITE);
    memcpy((char *)CODE - launch_bytes, launch, launch_bytes);
    fread(initial, 1, MEMORY_BYTES, cases);
    memcpy((void *)MEMORY, initial, MEMORY_BYTES);
    catch_signals();
    while (fread(&header, sizeof header, 1, cases)) {
        fread(&scalars, sizeof scalars, 1, cases);
        fread(vectors, header.length, 34, cases);
        prctl(PR_SVE_SET_VL, header.length);
        prctl(SET_STREAMING_LENGTH, header.streaming_length);
        *(uint32_t *)CODE = header.word;
        __builtin___clear_cache((char *)CODE, (char *)CODE + 4);
        sign_return_address();
        run(header.streaming);
        strip_return_address();
        fwrite(&next_pc, 8, 1, results);
        fwrite(&scalars, sizeof scalars, 1, results);
        fwrite(vectors, header.length, 34, results);
        write_changes(results);
    }
    return fclose(results);
}
