// verdict: too-slow
// note: Inserting at the front moves the whole list each time; fill a list of the right length instead.
#include <algorithm>
#include <vector>

using Poly = std::vector<long long>;
const long long MOD = 998244353;

Poly multiply_linear(const Poly& p, long long b0, long long b1) {
    Poly product{p.back() * b1 % MOD};
    for (size_t i = p.size(); i-- > 0;) {
        long long lower = i > 0 ? p[i - 1] : 0;
        product.insert(product.begin(), (p[i] * b0 + lower * b1) % MOD);
    }
    return product;
}
