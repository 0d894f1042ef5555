// verdict: passed
#include <string>
#include <vector>

std::vector<long long> next_search(const std::string& text, const std::string& pattern,
                                   const std::vector<long long>& table) {
    std::vector<long long> shifts;
    long long n = text.size(), m = pattern.size(), j = 1;
    for (long long i = 0; i < n; i++) {
        while (j > 0 && pattern[j - 1] != text[i]) j = table[j - 1];
        if (++j == m + 1) {
            shifts.push_back(i + 1 - m);
            j = table[m];
        }
    }
    return shifts;
}
