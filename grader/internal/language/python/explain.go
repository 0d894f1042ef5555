package python

import (
	"regexp"
	"strconv"
	"strings"

	"example.com/algograde/grader/internal/language"
)

var framePattern = regexp.MustCompile(`(?m)^  at ((.*):(\d+) in \S+)$`)

// explain reads what serve.py reports. The driver catches every exception, so
// a process that died has little more to say.
func explain(text string) language.Crash {
	report, reported := strings.CutPrefix(text, "raised ")
	if !reported {
		return language.Crash{}
	}
	message, trace, _ := strings.Cut(report, "\n")
	crash := language.Crash{Message: message, NoMemory: strings.HasPrefix(message, "MemoryError")}
	var frames []string
	for i, match := range framePattern.FindAllStringSubmatch(trace, -1) {
		if i == 0 {
			line, _ := strconv.Atoi(match[3])
			crash.Location = language.Location{File: match[2], Line: line}
		}
		frames = append(frames, match[1])
	}
	crash.Trace = strings.Join(frames, "\n")
	return crash
}
