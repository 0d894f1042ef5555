// Package launcher is the first code of every sandboxed process on Linux. The grader starts its own
// executable again with Marker in the environment. This package's init then reads a Plan, confines
// the process and replaces it with the program, so every limit holds before the program's first
// instruction.
//
// It may import only syscall and unsafe. Go then initialises it before package os, and so before
// any package of a course's test binary that could have an effect or take long.
package launcher
