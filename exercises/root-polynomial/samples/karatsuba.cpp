// verdict: too-slow
// note: With Karatsuba's products the whole takes about n^1.58 steps; the bound needs the number-theoretic transform.
#include <algorithm>
#include <vector>

using Poly = std::vector<long long>;
const long long MOD = 998244353;

Poly fold(const Poly& p, size_t half) {
    Poly sum(p.begin() + half, p.end());
    sum.resize(std::max(half, sum.size()));
    for (size_t i = 0; i < half; i++) sum[i] = (sum[i] + p[i]) % MOD;
    return sum;
}

Poly multiply(const Poly& a, const Poly& b) {
    Poly product(a.size() + b.size() - 1);
    size_t half = std::max(a.size(), b.size()) / 2;
    if (std::min(a.size(), b.size()) <= std::max<size_t>(half, 32)) {
        for (size_t i = 0; i < a.size(); i++)
            for (size_t j = 0; j < b.size(); j++) product[i + j] = (product[i + j] + a[i] * b[j]) % MOD;
        return product;
    }
    Poly low = multiply(Poly(a.begin(), a.begin() + half), Poly(b.begin(), b.begin() + half));
    Poly high = multiply(Poly(a.begin() + half, a.end()), Poly(b.begin() + half, b.end()));
    Poly middle = multiply(fold(a, half), fold(b, half));
    std::copy(low.begin(), low.end(), product.begin());
    std::copy(high.begin(), high.end(), product.begin() + 2 * half);
    for (size_t i = 0; i < low.size(); i++) middle[i] += MOD - low[i];
    for (size_t i = 0; i < high.size(); i++) middle[i] += MOD - high[i];
    for (size_t i = 0; i < middle.size(); i++) product[half + i] = (product[half + i] + middle[i]) % MOD;
    return product;
}

Poly root_polynomial(const Poly& roots) {
    if (roots.empty()) return {1};
    if (roots.size() == 1) return {(MOD - roots[0] % MOD) % MOD, 1};
    auto middle = roots.begin() + roots.size() / 2;
    return multiply(root_polynomial(Poly(roots.begin(), middle)), root_polynomial(Poly(middle, roots.end())));
}
