// verdict: passed
#include <vector>

long long horner(const std::vector<long long>& digits, long long d, long long q) {
    long long value = 0;
    for (long long digit : digits) value = (value * d + digit) % q;
    return value;
}
