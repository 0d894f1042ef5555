// verdict: passed
#include <string>
#include <vector>

std::vector<long long> kmp_search(const std::string& text, const std::string& pattern) {
    int m = pattern.size();
    std::vector<long long> border(m);
    for (int q = 1, k = 0; q < m; q++) {
        while (k > 0 && pattern[k] != pattern[q]) k = border[k - 1];
        if (pattern[k] == pattern[q]) k++;
        border[q] = k;
    }
    std::vector<long long> shifts;
    for (int i = 0, q = 0; i < (int)text.size(); i++) {
        while (q > 0 && pattern[q] != text[i]) q = border[q - 1];
        if (pattern[q] == text[i]) q++;
        if (q == m) {
            shifts.push_back(i + 1 - m);
            q = border[m - 1];
        }
    }
    return shifts;
}
