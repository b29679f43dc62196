// repeat(d, a, b, bytes, count) calls a kernel count times, as the timed loop of kernels.c does.
        .globl  repeat
repeat: stp     x29, x30, [sp, #-64]!
        stp     x0, x1, [sp, #16]
        stp     x2, x3, [sp, #32]
1:      str     x4, [sp, #48]
        ldp     x0, x1, [sp, #16]
        ldp     x2, x3, [sp, #32]
        bl      KERNEL
        ldr     x4, [sp, #48]
        subs    x4, x4, #1
        b.ne    1b
        ldp     x29, x30, [sp], #64
        ret
