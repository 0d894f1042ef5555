// verdict: too-slow
// note: Dropping the first character of a string moves all the others, so each step costs up to n.
#include <string>
#include <tuple>
#include <vector>

std::tuple<std::vector<long long>, std::vector<long long>> automaton_search(
    std::string text, std::string alphabet, std::vector<std::vector<long long>> delta) {
    std::vector<long long> states{0}, shifts;
    long long m = delta.size() - 1;
    for (long long read = 1; !text.empty(); read++) {
        states.push_back(delta[states.back()][alphabet.find(text.front())]);
        if (states.back() == m) shifts.push_back(read - m);
        text.erase(0, 1);
    }
    return {states, shifts};
}
