// verdict: passed
#include <string>
#include <vector>

std::vector<long long> next_table(const std::string& pattern) {
    int m = pattern.size();
    std::vector<long long> border(m);
    for (int q = 1, k = 0; q < m; q++) {
        while (k > 0 && pattern[k] != pattern[q]) k = border[k - 1];
        if (pattern[k] == pattern[q]) k++;
        border[q] = k;
    }
    std::vector<long long> table(m + 1);
    for (int j = 1; j <= m; j++) {
        int k = border[j - 1];
        table[j] = j < m && pattern[k] == pattern[j] ? table[k] : k + 1;
    }
    return table;
}
