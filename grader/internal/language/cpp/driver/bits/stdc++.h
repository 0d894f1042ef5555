// Stands in for GCC's header of everything: after the prelude it adds nothing, and where the
// library has no such header it gives the usual ones.
#ifndef ALGOGRADE_PRELUDE
#if __has_include_next(<bits/stdc++.h>)
#include_next <bits/stdc++.h>
#else
#include <cfloat>
#include <chrono>
#include <ctime>
#include <forward_list>
#include <fstream>
#include <random>
#include <regex>
#include <variant>

#include "../prelude.hpp"
#endif
#endif
