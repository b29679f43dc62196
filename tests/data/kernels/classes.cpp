// C++ that needs constructors in their order, templates, virtual calls, guarded statics and weak symbols.
#include <arm_neon.h>
#include <stdint.h>

extern "C" int scaled(int value);
extern "C" int absent(int value) __attribute__((weak));

static int64_t history;

struct Noted {
    explicit Noted(int digit) { history = 10 * history + digit; }
    ~Noted() { history = -1; }
};

static Noted second(2);
#if !defined(__APPLE__)
static Noted first __attribute__((init_priority(200))) (1);
#define EARLY 0
#else
#define EARLY 100
#endif
static Noted third(3);
static const int16x8_t bias = vdupq_n_s16(scaled(2));

struct Shape {
    virtual int area() const { return 1; }
};

struct Square : Shape {
    int side;
    explicit Square(int length) : side(length) {}
    int area() const override { return side * side; }
};

namespace demo {
template <typename T, int Shift> __attribute__((noinline)) T shifted(T value)
{
    return (value << Shift) + (T)history % 100;
}

template int shifted<int, 3>(int);
}

#ifndef _MSC_VER
static int once()
{
    static int value = scaled(4);
    return value++;
}
#else
// Microsoft guards a static with the thread's own storage.
static int value_once = scaled(4);
static int once() { return value_once++; }
#endif

extern "C" __attribute__((weak)) int fallback(int value) { return value + 1000; }

extern "C" int64_t classes(int16_t *lanes, int64_t side)
{
    Shape plain;
    Square square((int)side);
    Shape *volatile shapes[] = { &plain, &square };
    vst1q_s16(lanes, vqaddq_s16(vld1q_s16(lanes), bias));
    int64_t sum = history + EARLY + shapes[0]->area() + shapes[1]->area() + once();
    sum = sum * 7 + once() + demo::shifted<int, 3>(5) + demo::shifted<int64_t, 33>(side);
    return sum + fallback(1) + (absent ? absent(1) : 5);
}
