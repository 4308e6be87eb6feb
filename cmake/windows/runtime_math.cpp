// MinGW's own exp and log run on the x87 unit, and took a sixth of a search. These take their place, and call
// the C runtime's.
#ifdef __MINGW64__
extern double (*runtimeExp)(double) asm("__imp_exp");
extern double (*runtimeLog)(double) asm("__imp_log");

extern "C" double exp(double x) {
    // Wine 8.0 returns 1 + x from -1024 down. The true value is 0 from -746 down.
    return x < -1000 ? 0 : runtimeExp(x);
}

extern "C" double log(double x) {
    return runtimeLog(x);
}
#endif
