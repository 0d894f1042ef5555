// The types that the exercises share. The grader builds with its own copy of this file.
#ifndef ALGOGRADE_SUPPORT_HPP
#define ALGOGRADE_SUPPORT_HPP

#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace algograde {

// The distance to a vertex that no path reaches.
inline constexpr long long INF = 1LL << 60;

// A weighted edge between two vertices, which count from 0.
struct Edge {
    long long from;
    long long to;
    long long weight;
};

// An opaque value. Copy it, store it and print it, but compare or combine items
// only through the callback that your function is given.
struct Item {
    // Names the item to the grader, and says nothing about its value.
    long long handle = 0;

    bool operator==(const Item&) const = delete;  // use the callback
    bool operator!=(const Item&) const = delete;  // use the callback
    bool operator<(const Item&) const = delete;   // use the callback
    bool operator<=(const Item&) const = delete;  // use the callback
    bool operator>(const Item&) const = delete;   // use the callback
    bool operator>=(const Item&) const = delete;  // use the callback
};

template <class Char>
std::basic_ostream<Char>& operator<<(std::basic_ostream<Char>& out, const Item& item) {
    return out << "item#" << item.handle;
}

}  // namespace algograde

using algograde::Edge;
using algograde::INF;
using algograde::Item;

#endif  // ALGOGRADE_SUPPORT_HPP
