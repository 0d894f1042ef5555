// verdict: passed
#include <string>
#include <tuple>
#include <vector>

std::tuple<std::vector<long long>, std::vector<long long>> automaton_search(
    const std::string& text, const std::string& alphabet, const std::vector<std::vector<long long>>& delta) {
    std::vector<long long> states{0}, shifts;
    long long n = text.size(), m = delta.size() - 1;
    for (long long i = 0; i < n; i++) {
        states.push_back(delta[states.back()][alphabet.find(text[i])]);
        if (states.back() == m) shifts.push_back(i + 1 - m);
    }
    return {states, shifts};
}
