// Package benchmark measures the built command: how steady its verdicts are, and
// how fast it checks. docs/performance.md gives the commands and the figures.
// It holds only benchmarks, which may import anything of ours.
package benchmark
