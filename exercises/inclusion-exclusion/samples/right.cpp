// verdict: passed
#include <numeric>
#include <vector>

static long long spared(long long limit, const std::vector<long long>& divisors, size_t i, long long multiple) {
    if (multiple > limit) return 0;
    if (i == divisors.size()) return limit / multiple;
    return spared(limit, divisors, i + 1, multiple) - spared(limit, divisors, i + 1, std::lcm(multiple, divisors[i]));
}

long long inclusion_exclusion(long long limit, const std::vector<long long>& divisors) {
    return spared(limit, divisors, 0, 1);
}
