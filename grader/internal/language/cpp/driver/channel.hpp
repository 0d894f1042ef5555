// What the precompiled driver offers to the glue, and the one function that it needs back.
#ifndef ALGOGRADE_CHANNEL_HPP
#define ALGOGRADE_CHANNEL_HPP

#include <cstddef>

namespace algograde {

// Read the arguments of the current call.
long long take_word();
const char* take_bytes(std::size_t count);

// Append to its answer.
void put_word(long long word);
void put_bytes(const void* bytes, std::size_t count);

// Stand on either side of the student's function; a timed call pauses in both.
void before_call();
void after_call();

// Puts a question about two items to the grader.
long long ask(long long question, long long first, long long second);

// Decodes the arguments, calls the solution and encodes its answer. Generated for each build.
void serve_call();

}  // namespace algograde

#endif
