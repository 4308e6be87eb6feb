// MinGW's own exp and log run on the x87 unit, and took a sixth of a search. These take their place, and call
// the C runtime's.
#ifdef __MINGW64__
asm(R"(
    .text
    .globl exp, log
exp:
    jmp *__imp_exp(%rip)
log:
    jmp *__imp_log(%rip)
)");
#endif
