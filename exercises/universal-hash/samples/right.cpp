// verdict: passed
#include <map>
#include <vector>

long long universal_hash(const std::vector<long long>& keys, long long a, long long b, long long p, long long m) {
    std::map<long long, long long> load;
    long long pairs = 0;
    for (long long key : keys) pairs += load[(a * key + b) % p % m]++;
    return pairs;
}
