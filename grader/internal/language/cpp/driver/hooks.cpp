// Functions that compiled code calls when something goes wrong.
#include "crash.hpp"

#ifdef __GLIBC__
#include <dlfcn.h>
#endif

extern "C" {

void algograde_anchor() {}

// The -fsanitize checks end in these, so no sanitizer library is needed.
void __ubsan_handle_missing_return(void*) { algograde::die("return"); }
void __ubsan_handle_out_of_bounds_abort(void*, void*) { algograde::die("bounds"); }
void __ubsan_handle_divrem_overflow_abort(void*, void*, void*) { algograde::die("division"); }

#ifdef __GLIBC__
// Stands in for the library's own, to see the thrower's frames before they are unwound.
__attribute__((weak)) void algograde_throw(void*, void*, void (*)(void*)) __asm__("__cxa_throw");
void algograde_throw(void* exception, void* type, void (*destroy)(void*)) {
    static auto original = reinterpret_cast<decltype(&algograde_throw)>(dlsym(RTLD_NEXT, "__cxa_throw"));
    algograde::thrown_at.capture();
    original(exception, type, destroy);
    std::abort();
}
#endif
}
