// verdict: passed
#include <algorithm>
#include <vector>

std::vector<long long> lis(const std::vector<long long>& values) {
    // Going backwards, starts[k] is the position of the greatest value that starts k + 1 of them.
    std::vector<long long> starts, next(values.size(), -1), positions;
    for (long long i = static_cast<long long>(values.size()) - 1; i >= 0; i--) {
        auto at = std::partition_point(starts.begin(), starts.end(), [&](long long j) { return values[j] > values[i]; });
        if (at != starts.begin()) next[i] = at[-1];
        if (at == starts.end()) starts.push_back(i);
        else *at = i;
    }
    for (long long i = starts.empty() ? -1 : starts.back(); i >= 0; i = next[i]) positions.push_back(i);
    return positions;
}
