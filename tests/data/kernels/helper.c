// What kernels.c needs from another file.
int shared_scale = 7;

static int twice(int value) { return 2 * value; }
static int negated(int value) { return -value; }

int (*choices[])(int) = { twice, negated };

int scaled(int value) { return choices[value & 1](value) * shared_scale; }
