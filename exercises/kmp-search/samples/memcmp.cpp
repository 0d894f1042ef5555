// verdict: too-slow
// note: One memcmp at every shift is quick for its length, but still reads up to m characters.
#include <cstring>
#include <string>
#include <vector>

std::vector<long long> kmp_search(const std::string& text, const std::string& pattern) {
    std::vector<long long> shifts;
    for (size_t s = 0; s + pattern.size() <= text.size(); s++) {
        if (std::memcmp(text.data() + s, pattern.data(), pattern.size()) == 0) shifts.push_back(s);
    }
    return shifts;
}
