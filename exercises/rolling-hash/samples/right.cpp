// verdict: passed
#include <string>
#include <vector>

std::vector<long long> rolling_hash(const std::string& text, long long m, long long d, long long q) {
    std::vector<long long> hashes;
    long long n = text.size(), leaving = 1, t = 0;
    for (long long i = 0; i < n; i++) {
        t = (t * d + text[i]) % q;
        if (i < m) {
            leaving = leaving * d % q;
        } else {
            t = (t + text[i - m] * (q - leaving)) % q;
        }
        if (i >= m - 1) hashes.push_back(t);
    }
    return hashes;
}
