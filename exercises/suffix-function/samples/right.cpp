// verdict: passed
#include <string>
#include <vector>

long long suffix_function(const std::string& pattern, const std::string& x) {
    int m = pattern.size();
    std::vector<long long> border(m);
    for (int q = 1, k = 0; q < m; q++) {
        while (k > 0 && pattern[k] != pattern[q]) k = border[k - 1];
        if (pattern[k] == pattern[q]) k++;
        border[q] = k;
    }
    int q = 0;
    for (char c : x) {
        while (q > 0 && (q == m || pattern[q] != c)) q = border[q - 1];
        if (pattern[q] == c) q++;
    }
    return q;
}
