	.arch armv8-a
	.file	"fir.c"
	.text
	.align	2
	.p2align 4,,11
	.global	fir
	.type	fir, %function
fir:
.LFB4350:
	.cfi_startproc
	cmp	x3, 0
	ble	.L1
	mov	x4, x1
	mov	x5, 0
	.p2align 3,,7
.L3:
	movi	v3.4s, 0
	mov	x1, 0
	mov	v0.16b, v3.16b
	.p2align 3,,7
.L4:
	ldr	q2, [x4, x1]
	ldrsh	w6, [x2, x1]
	add	x1, x1, 2
	fmov	s1, w6
	smlal	v0.4s, v2.4h, v1.h[0]
	smlal2	v3.4s, v2.8h, v1.h[0]
	cmp	x1, 16
	bne	.L4
	sqrshrn	v0.4h, v0.4s, 6
	add	x4, x4, 16
	sqrshrn2	v0.8h, v3.4s, 6
	sqxtun	v0.8b, v0.8h
	str	d0, [x0, x5]
	add	x5, x5, 8
	cmp	x3, x5
	bgt	.L3
.L1:
	ret
	.cfi_endproc
.LFE4350:
	.size	fir, .-fir
	.ident	"GCC: (Debian 12.2.0-14) 12.2.0"
	.section	.note.GNU-stack,"",@progbits
