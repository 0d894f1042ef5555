// verdict: passed
#include <algorithm>
#include <vector>

using Poly = std::vector<long long>;
const long long MOD = 998244353;

Poly multiply_linear(const Poly& p, long long b0, long long b1) {
    Poly product(p.size() + 1);
    for (size_t i = 0; i < p.size(); i++) {
        product[i] = (product[i] + p[i] * b0) % MOD;
        product[i + 1] = p[i] * b1 % MOD;
    }
    return product;
}
