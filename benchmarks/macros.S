// A made-up codec kernel in the style of real ones: C macros, assembler macros within each other, conditions, repeats,
// register aliases and local labels, around loads, stores, scalar code and vector arithmetic. The benchmark adds calls
// of the last macro.
#define ROUNDING(depth) (14 - (depth))
#define LABEL(name) .L ## name

dst     .req x0
src     .req x1
stride  .req x2

.macro butterfly a, b, t, size=8h
        sqsub   \t\().\size, \a\().\size, \b\().\size
        sqadd   \a\().\size, \a\().\size, \b\().\size
        mov     \b\().16b, \t\().16b
.endm

.macro rotate a, b, lane, shift
        smull   v28.4s, \a\().4h, v0.h[\lane]
        smull2  v29.4s, \a\().8h, v0.h[\lane]
        smlal   v28.4s, \b\().4h, v0.h[(\lane + 1) & 7]
        smlal2  v29.4s, \b\().8h, v0.h[(\lane + 1) & 7]
        sqrshrn \a\().4h, v28.4s, #\shift
        sqrshrn2 \a\().8h, v29.4s, #\shift
.endm

.macro load_rows first, others:vararg
        ld1     {\first\().8h}, [src], stride
.ifnb \others
        load_rows \others
.endif
.endm

.macro store_row r, depth
.if \depth == 8
        sqrshrun \r\().8b, \r\().8h, #ROUNDING(\depth)
        st1     {\r\().8b}, [dst], stride
.else
        srshr   \r\().8h, \r\().8h, #ROUNDING(\depth)
        smin    \r\().8h, \r\().8h, v31.8h
        str     q30, [dst, #16 * \depth]
.endif
.endm

.macro kernel name, a, b, c, d, depth=8, rows=16
        .globl  \name
\name:  mov     w4, #\rows
LABEL(row)\@:
        load_rows \a, \b, \c, \d
.rept 2
        butterfly \a, \b, v30
        butterfly \c, \d, v30
        rotate  \a, \c, \depth & 7, 12
.endr
.irp r, \a, \b, \c, \d
        store_row \r, \depth
.endr
        add     src, src, stride, lsl #1
        subs    w4, w4, #4
        b.gt    LABEL(row)\@
        ret
.endm
