	.arch armv8-a
	.file	"fir-plain.c"
	.text
	.align	2
	.p2align 4,,11
	.global	fir_plain
	.type	fir_plain, %function
fir_plain:
.LFB0:
	.cfi_startproc
	cmp	x3, 0
	ble	.L1
	mov	x5, 0
	mov	w6, 255
	.p2align 3,,7
.L3:
	lsl	x4, x5, 1
	ldr	q2, [x2]
	ldr	q1, [x1, x4]
	smull	v0.4s, v2.4h, v1.4h
	smlal2	v0.4s, v2.8h, v1.8h
	addv	s0, v0.4s
	fmov	w4, s0
	add	w4, w4, 32
	asr	w4, w4, 6
	cmp	w4, 0
	csel	w4, w4, wzr, ge
	cmp	w4, 255
	csel	w4, w4, w6, le
	strb	w4, [x0, x5]
	add	x5, x5, 1
	cmp	x3, x5
	bne	.L3
.L1:
	ret
	.cfi_endproc
.LFE0:
	.size	fir_plain, .-fir_plain
	.ident	"GCC: (Debian 12.2.0-14) 12.2.0"
	.section	.note.GNU-stack,"",@progbits
