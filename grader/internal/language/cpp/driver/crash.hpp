// Reports crashes. A report ends in a line of raw return addresses, innermost first, which the
// grader turns into the student's lines; the first address is that of algograde_anchor.
#ifndef ALGOGRADE_CRASH_HPP
#define ALGOGRADE_CRASH_HPP

#include <unwind.h>

#include <csignal>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <iostream>

extern "C" void algograde_anchor();

namespace algograde {

class Trace {
public:
    void capture() {
        depth_ = 0;
        _Unwind_Backtrace(add_frame, this);
    }

    // Allocates nothing, as the heap may be corrupt. The text lasts until the next call.
    const char* text() const {
        static char line[64 + 20 * most];
        int length = std::snprintf(line, 64, "\nalgograde-trace: %llx",
                                   1ULL * reinterpret_cast<std::uintptr_t>(&algograde_anchor));
        for (int i = 0; i < depth_; i++) length += std::snprintf(line + length, 20, " %llx", frames_[i]);
        return line;
    }

private:
    static _Unwind_Reason_Code add_frame(_Unwind_Context* context, void* self) {
        Trace& trace = *static_cast<Trace*>(self);
        int interrupted = 0;
        unsigned long long address = _Unwind_GetIPInfo(context, &interrupted);
        // A return address lies just after the call.
        trace.frames_[trace.depth_++] = interrupted ? address : address - 1;
        return trace.depth_ < most ? _URC_NO_REASON : _URC_END_OF_STACK;
    }

    static constexpr int most = 32;
    unsigned long long frames_[most] = {};
    int depth_ = 0;
};

// Where the latest exception was thrown, if that is known.
inline thread_local Trace thrown_at;

// The lowest address of the solution's stack, roughly.
inline std::uintptr_t stack_end = 0;

inline void flush_prints() {
    std::cout.flush();
    std::clog.flush();
    std::fflush(stdout);
}

[[noreturn]] inline void die(const char* cause) {
    flush_prints();
    std::fprintf(stderr, "\nalgograde-crash: %s", cause);
    Trace trace;
    trace.capture();
    std::fprintf(stderr, "%s\n", trace.text());
    std::_Exit(70);
}

#ifdef _WIN32
inline void catch_signals() {}
#else
inline void on_signal(int signal, siginfo_t* info, void*) {
    constexpr std::uintptr_t slack = 2 << 20;
    auto address = reinterpret_cast<std::uintptr_t>(info->si_addr);
    if (signal == SIGABRT) die("abort");
    if (signal == SIGFPE) die("division");
    if (signal == SIGILL || signal == SIGTRAP) die("trap");
    die(stack_end != 0 && address + slack > stack_end && address < stack_end + slack ? "stack" : "memory");
}

// Gives the calling thread a spare stack, so that an overflow of its own can be reported.
inline void catch_signals() {
    stack_t spare{};
    spare.ss_size = 256 << 10;
    spare.ss_sp = std::malloc(spare.ss_size);
    sigaltstack(&spare, nullptr);
    struct sigaction action {};
    action.sa_sigaction = on_signal;
    action.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND;
    for (int signal : {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGTRAP}) sigaction(signal, &action, nullptr);
}
#endif

}  // namespace algograde

#endif
