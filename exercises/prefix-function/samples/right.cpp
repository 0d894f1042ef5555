// verdict: passed
#include <string>
#include <vector>

std::vector<long long> prefix_function(const std::string& pattern) {
    int m = pattern.size();
    std::vector<long long> border(m);
    for (int q = 1, k = 0; q < m; q++) {
        while (k > 0 && pattern[k] != pattern[q]) k = border[k - 1];
        if (pattern[k] == pattern[q]) k++;
        border[q] = k;
    }
    return border;
}
