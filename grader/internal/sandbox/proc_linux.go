package sandbox

import (
	"os"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

func procPath(pid int, name string) string { return "/proc/" + strconv.Itoa(pid) + "/" + name }

// liveProcPath is procPath for a process whose first thread may have exited. That thread then shows
// no memory and no files, whatever the others hold.
func liveProcPath(pid int, name string) string {
	if !strings.HasPrefix(readProc(procPath(pid, "statm")), "0 ") {
		return procPath(pid, name)
	}
	for _, thread := range names(procPath(pid, "task")) {
		if size := readProc(procPath(pid, "task/"+thread+"/statm")); size != "" && size[0] != '0' {
			return procPath(pid, "task/"+thread+"/"+name)
		}
	}
	return procPath(pid, name)
}

// hasThreadIn reports whether a thread is in one of the states, given as in ps(1).
func hasThreadIn(pid int, states string) bool {
	for _, thread := range names(procPath(pid, "task")) {
		stat := readProc(procPath(pid, "task/"+thread+"/stat"))
		if i := strings.LastIndexByte(stat, ')') + 2; i > 1 && i < len(stat) && strings.IndexByte(states, stat[i]) >= 0 {
			return true
		}
	}
	return false
}

// statFields returns the fields of a stat file from the state on. The name before it may hold anything.
func statFields(path string) []string {
	stat := readProc(path)
	return strings.Fields(stat[strings.LastIndexByte(stat, ')')+1:])
}

// field returns the number after the label that starts a later line of text, or 0.
func field(text, label string) int64 {
	_, rest, _ := strings.Cut(text, "\n"+label)
	line, _, _ := strings.Cut(rest, "\n")
	return number(strings.TrimSuffix(strings.TrimSpace(line), " kB"))
}

func number(text string) int64 {
	n, _ := strconv.ParseInt(text, 10, 64)
	return n
}

// readProc returns a file of /proc, or nothing if its process is gone. It makes half the system
// calls of os.ReadFile.
func readProc(path string) string {
	fd, err := unix.Open(path, unix.O_RDONLY|unix.O_CLOEXEC, 0)
	if err != nil {
		return ""
	}
	defer func() { _ = unix.Close(fd) }()
	var text strings.Builder
	var buffer [4096]byte
	for {
		n, _ := unix.Read(fd, buffer[:])
		if n <= 0 {
			return text.String()
		}
		text.Write(buffer[:n])
	}
}

// names lists a folder, or nothing if it is gone.
func names(dir string) []string {
	folder, err := os.Open(dir)
	if err != nil {
		return nil
	}
	defer closeAll(folder)
	list, _ := folder.Readdirnames(0)
	return list
}
