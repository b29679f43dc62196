// Test vectors from ArmVec, as a self-checking AArch64 Linux program.
//
//   aarch64-linux-gnu-gcc -static -nostdlib vectors.s -o vectors && qemu-aarch64 -cpu max ./vectors
//
// It prints a line for each row that fails and then the totals, and exits with 1 if any row failed. A row also
// fails if the machine lacks its instruction or its vector length.
//
// A row loads its registers, runs its words and stores its results on the stack. Its record follows: six words
// (row number, mode, vector length in bytes, expected QC or 2, bytes of results, 0), then the expected results.
// The next row's code comes straight after those. Mode bits: 1 uses SVE, 2 uses SME, 4 starts in streaming mode.

	.arch armv8-a+sve

	.bss
	.balign 8
state:	.zero 32			// the current record, the stack pointer, rows run, rows failed

	.text
	.balign 4
	.weak _start			// gives way to the C library's, if that is linked in
	.global main
_start:
main:
	sub sp, sp, #16384
	adrp x9, state
	add x9, x9, :lo12:state
	mov x0, sp
	str x0, [x9, #8]
	adr x0, illegal_instruction
	mov x1, #0x40000000		// SA_NODEFER, since the handler never returns
	stp x0, x1, [sp]
	stp xzr, xzr, [sp, #16]
	mov x0, #4			// SIGILL
	mov x1, sp
	mov x2, #0
	mov x3, #8
	mov x8, #134			// rt_sigaction
	svc #0
	b first_row

// x0 is the row's record.
begin_row:
	mov x19, x0
	mov x20, x30
	adrp x9, state
	add x9, x9, :lo12:state
	str x19, [x9]
	ldr w0, [x19, #16]
1:	cbz x0, 2f
	sub x0, x0, #8
	str xzr, [sp, x0]
	b 1b
2:	ldr w21, [x19, #4]
	tbz w21, #0, 3f
	mov x0, #50			// PR_SVE_SET_VL
	bl set_length
3:	tbz w21, #1, 4f
	mov x0, #63			// PR_SME_SET_VL
	bl set_length
4:	tbz w21, #2, 5f
	.inst 0xd503437f		// smstart sm
5:	msr fpsr, xzr
	msr fpcr, xzr
	ret x20

set_length:
	ldr w1, [x19, #8]
	mov x2, #0
	mov x3, #0
	mov x4, #0
	mov x8, #167			// prctl
	svc #0
	and x0, x0, #0xffff
	cmp x0, x1
	adr x22, no_length
	b.ne row_failed
	ret

end_row:
	mrs x2, fpsr
	adrp x9, state
	ldr x19, [x9, :lo12:state]
	ldr w0, [x19, #4]
	tbz w0, #1, 1f
	.inst 0xd503427f		// smstop sm
1:	adr x22, wrong_result
	ldr w0, [x19, #16]
	add x1, x19, #24
2:	cbz x0, 3f
	sub x0, x0, #8
	ldr x3, [sp, x0]
	ldr x4, [x1, x0]
	cmp x3, x4
	b.eq 2b
	b row_failed
3:	ldr w0, [x19, #12]
	tbnz w0, #1, next_row
	ubfx x2, x2, #27, #1
	cmp x0, x2
	b.eq next_row
	adr x22, wrong_qc
	b row_failed

illegal_instruction:
	adrp x9, state
	add x9, x9, :lo12:state
	ldp x19, x0, [x9]
	mov sp, x0
	adr x22, no_instruction

// x19 is the row's record, and x22 the reason.
row_failed:
	adr x1, failed_row
	bl print_text
	ldr w0, [x19]
	bl print_number
	mov x1, x22
	bl print_text
	adrp x9, state
	add x9, x9, :lo12:state
	ldr x0, [x9, #24]
	add x0, x0, #1
	str x0, [x9, #24]
next_row:
	adrp x9, state
	add x9, x9, :lo12:state
	ldr x0, [x9, #16]
	add x0, x0, #1
	str x0, [x9, #16]
	ldr w0, [x19, #16]
	add x0, x0, x19
	add x0, x0, #24
	br x0

finish:
	adrp x9, state
	add x9, x9, :lo12:state
	ldp x0, x19, [x9, #16]
	sub x0, x0, x19
	bl print_number
	adr x1, passed
	bl print_text
	mov x0, x19
	bl print_number
	adr x1, failed
	bl print_text
	cmp x19, #0
	cset x0, ne
	mov x8, #94			// exit_group
	svc #0

print_number:
	add x1, sp, #31
	strb wzr, [x1]
	mov x2, #10
1:	udiv x3, x0, x2
	msub x4, x3, x2, x0
	add x4, x4, #48
	strb w4, [x1, #-1]!
	mov x0, x3
	cbnz x0, 1b
print_text:
	mov x2, #-1
1:	add x2, x2, #1
	ldrb w0, [x1, x2]
	cbnz w0, 1b
	mov x0, #1
	mov x8, #64			// write
	svc #0
	ret

	.balign 4
failed_row:	.asciz "FAIL row "
	.balign 4
wrong_result:	.asciz ": wrong result\n"
	.balign 4
wrong_qc:	.asciz ": wrong QC\n"
	.balign 4
no_instruction:	.asciz ": illegal instruction on this machine\n"
	.balign 4
no_length:	.asciz ": this machine lacks the vector length\n"
	.balign 4
passed:	.asciz " rows passed, "
	.balign 4
failed:	.asciz " failed\n"
	.balign 4

first_row:
