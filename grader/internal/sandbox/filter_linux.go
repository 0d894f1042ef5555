package sandbox

import (
	"slices"
	"strings"
	"syscall"

	"golang.org/x/sys/unix"
)

// Offsets in the kernel's seccomp_data.
const (
	offsetNumber = 0
	offsetArch   = 4
	offsetArgs   = 16
)

const allBits = 1<<32 - 1

// A block is classic BPF that ends every path with an answer.
type block = []syscall.SockFilter

// A filter is a seccomp program in the making. It compares only the low half of an argument: the
// kernel ignores the high half of every argument that the rules look at.
type filter struct {
	numbers map[string]int
	code    block
}

// newFilter refuses calls made by another architecture's convention, whose numbers mean other things.
func newFilter(architecture uint32, numbers map[string]int) *filter {
	code := block{load(offsetArch), jumpIfEqual(architecture, 1, 0)}
	return &filter{numbers: numbers, code: slices.Concat(code, answer(unknown), block{load(offsetNumber)})}
}

// when runs then for the named calls, of which there may be up to 255.
func (f *filter) when(names string, then block) {
	var numbers []uint32
	for name := range strings.FieldsSeq(names) {
		if number, ok := f.numbers[name]; ok {
			numbers = append(numbers, uint32(number))
		}
	}
	if len(numbers) > 0 {
		f.code = slices.Concat(f.code, matchAny(numbers, len(then)), then)
	}
}

func (f *filter) finish() block {
	isNew := syscall.SockFilter{Code: unix.BPF_JMP | unix.BPF_JGT | unix.BPF_K, K: lastOldCall, Jf: 1}
	return slices.Concat(f.code, block{isNew}, answer(unknown), answer(deny))
}

// oneOf answers match if the masked argument is among the values, and otherwise if not.
func oneOf(argument, mask, match, otherwise uint32, values ...uint32) block {
	masked := block{load(offsetArgs + 8*argument), {Code: unix.BPF_ALU | unix.BPF_AND | unix.BPF_K, K: mask}}
	return slices.Concat(masked, matchAny(values, 1), answer(match), answer(otherwise))
}

// only allows a call if the argument is among the values.
func only(argument uint32, values ...uint32) block {
	return oneOf(argument, allBits, allow, deny, values...)
}

// matchAny goes on if the loaded word is among the values, and skips that many instructions if not.
func matchAny(values []uint32, skip int) block {
	code := make(block, len(values))
	for i, value := range values {
		code[i] = jumpIfEqual(value, len(values)-1-i, 0)
	}
	code[len(code)-1].Jf = uint8(skip)
	return code
}

func load(offset uint32) syscall.SockFilter {
	return syscall.SockFilter{Code: unix.BPF_LD | unix.BPF_W | unix.BPF_ABS, K: offset}
}

func jumpIfEqual(value uint32, ifSo, ifNot int) syscall.SockFilter {
	return syscall.SockFilter{Code: unix.BPF_JMP | unix.BPF_JEQ | unix.BPF_K, K: value, Jt: uint8(ifSo), Jf: uint8(ifNot)}
}

func answer(action uint32) block { return block{{Code: unix.BPF_RET | unix.BPF_K, K: action}} }
