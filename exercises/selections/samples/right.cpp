// verdict: passed
const long long P = 998244353;

long long power(long long x, long long k) {
    long long result = 1;
    for (; k > 0; k /= 2, x = x * x % P)
        if (k % 2) result = result * x % P;
    return result;
}

long long falling(long long n, long long k) {
    long long product = 1;
    for (long long i = 0; i < k; i++) product = product * (n - i) % P;
    return product;
}

long long selections(long long n, long long k, bool ordered, bool repeats) {
    if (ordered) return repeats ? power(n, k) : falling(n, k);
    return falling(repeats ? n + k - 1 : n, k) * power(falling(k, k), P - 2) % P;
}
