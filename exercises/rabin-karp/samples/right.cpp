// verdict: passed
#include <string>
#include <tuple>
#include <vector>

std::tuple<std::vector<long long>, std::vector<long long>> rabin_karp(
    const std::string& text, const std::string& pattern, long long d, long long q) {
    std::vector<long long> shifts, spurious;
    long long n = text.size(), m = pattern.size(), leaving = 1, p = 0, t = 0;
    for (char c : pattern) {
        p = (p * d + c) % q;
        leaving = leaving * d % q;
    }
    for (long long i = 0; i < n; i++) {
        t = (t * d + text[i]) % q;
        if (i >= m) t = (t + text[i - m] * (q - leaving)) % q;
        long long s = i + 1 - m;
        if (s >= 0 && t == p) (text.compare(s, m, pattern) == 0 ? shifts : spurious).push_back(s);
    }
    return {shifts, spurious};
}
