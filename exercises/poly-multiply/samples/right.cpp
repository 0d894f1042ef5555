// verdict: passed
#include <algorithm>
#include <vector>

using Poly = std::vector<long long>;
const long long MOD = 998244353;

long long power(long long x, long long k) {
    long long result = 1;
    for (; k > 0; k /= 2, x = x * x % MOD)
        if (k % 2) result = result * x % MOD;
    return result;
}

void ntt(Poly& a, long long root) {
    int n = a.size();
    for (int i = 1, j = 0; i < n; i++) {
        int bit = n / 2;
        for (; j & bit; bit /= 2) j ^= bit;
        j ^= bit;
        if (i < j) std::swap(a[i], a[j]);
    }
    for (int half = 1; half < n; half *= 2) {
        long long step = power(root, (MOD - 1) / (2 * half));
        for (int start = 0; start < n; start += 2 * half) {
            long long w = 1;
            for (int i = start; i < start + half; i++, w = w * step % MOD) {
                long long x = a[i], y = a[i + half] * w % MOD;
                a[i] = (x + y) % MOD;
                a[i + half] = (x - y + MOD) % MOD;
            }
        }
    }
}

Poly poly_multiply(Poly a, Poly b) {
    size_t length = a.size() + b.size() - 1, size = 1;
    if (std::min(a.size(), b.size()) <= 60) {
        Poly product(length);
        for (size_t i = 0; i < a.size(); i++)
            for (size_t j = 0; j < b.size(); j++) product[i + j] = (product[i + j] + a[i] * b[j]) % MOD;
        return product;
    }
    while (size < length) size *= 2;
    a.resize(size);
    b.resize(size);
    ntt(a, 3);
    ntt(b, 3);
    long long scale = power(size, MOD - 2);
    for (size_t i = 0; i < size; i++) a[i] = a[i] * b[i] % MOD * scale % MOD;
    ntt(a, (MOD + 1) / 3);
    a.resize(length);
    return a;
}
