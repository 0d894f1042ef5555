// The precompiled header: the glue, and the standard headers that most solutions use.
// All of <bits/stdc++.h> would double the time of every build.
#define ALGOGRADE_PRELUDE
#include <algorithm>
#include <array>
#include <bitset>
#include <cassert>
#include <cctype>
#include <climits>
#include <cmath>
#include <complex>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <deque>
#include <iomanip>
#include <iostream>
#include <iterator>
#include <limits>
#include <list>
#include <map>
#include <memory>
#include <numeric>
#include <queue>
#include <set>
#include <sstream>
#include <stack>
#include <stdexcept>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <utility>
#if __cplusplus >= 202002L && __has_include(<bit>)
#include <bit>
#endif

#include "glue.hpp"
