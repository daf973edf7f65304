#pragma once

#ifdef __SSE__
#include <xmmintrin.h>
#endif

namespace auricle {

/// Treats the tiniest numbers as zero on this thread while it lives. Filters decay into them in
/// silence, and x86 processors then run up to a hundred times slower.
class DenormalGuard {
public:
    DenormalGuard(const DenormalGuard&) = delete;
    DenormalGuard& operator=(const DenormalGuard&) = delete;

#ifdef __SSE__
    DenormalGuard() { _mm_setcsr(m_before | kFlushResultsAndInputs); }
    ~DenormalGuard() { _mm_setcsr(m_before); }

private:
    static constexpr unsigned kFlushResultsAndInputs = 0x8040;
    unsigned m_before = _mm_getcsr();
#else
    DenormalGuard() = default;
#endif
};

} // namespace auricle
