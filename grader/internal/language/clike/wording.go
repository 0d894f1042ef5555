package clike

import (
	"fmt"
	"strings"

	"example.com/algograde/grader/internal/intake"
	"example.com/algograde/grader/internal/language"
)

const (
	mostFrames = 6
	mostRunes  = 300
)

// Head returns the first lines of a text, each cut to a readable length.
func Head(text string, count int) string {
	lines := strings.SplitN(strings.TrimSpace(text), "\n", count+1)
	lines = lines[:min(count, len(lines))]
	for i, line := range lines {
		if runes := []rune(line); len(runes) > mostRunes {
			lines[i] = string(runes[:mostRunes]) + "..."
		}
	}
	return strings.Join(lines, "\n")
}

// Quote returns a line of a file, indented on a line of its own, or nothing if
// that line is blank or absent.
func Quote(file intake.File, line int) string {
	lines := strings.Split(file.Text, "\n")
	if line < 1 || line > len(lines) || strings.TrimSpace(lines[line-1]) == "" {
		return ""
	}
	return "\n    " + Head(lines[line-1], 1)
}

// Comment wraps plain text into lines that start with prefix and end in LF.
func Comment(prefix, text string) string {
	const width = 100
	var out strings.Builder
	for paragraph := range strings.SplitSeq(strings.TrimSpace(text), "\n") {
		line := prefix
		for _, word := range strings.Fields(paragraph) {
			if line != prefix && len(line)+1+len(word) > width {
				out.WriteString(line + "\n")
				line = prefix
			}
			line += " " + word
		}
		out.WriteString(line + "\n")
	}
	return out.String()
}

// Frame is a call in progress in one of the student's files.
type Frame struct {
	language.Location
	Function string
}

// Crash describes a failure whose frames, innermost first, are the student's.
// Its trace is short, and shows a frame that repeats only once.
func Crash(message string, frames []Frame) language.Crash {
	crash := language.Crash{Message: Head(message, 1)}
	var lines []string
	for i, frame := range frames {
		if i == 0 {
			crash.Location = frame.Location
		} else if frame == frames[i-1] {
			continue
		}
		line := fmt.Sprintf("%s:%d", frame.File, frame.Line)
		if frame.Function != "" {
			line += " in " + frame.Function
		}
		lines = append(lines, line)
	}
	crash.Trace = Head(strings.Join(lines, "\n"), mostFrames)
	return crash
}

// Unfit rejects a solution that has no function like the declaration. Named
// says whether it has one of that name.
func Unfit(name, declaration string, named bool, at language.Location) *language.Rejection {
	problem := "There is no function named " + name + "."
	if named {
		problem = "The parameters or the result of " + name + " are not those of the exercise."
	}
	return &language.Rejection{Message: problem + " Declare it as\n    " + declaration, Location: at}
}

// Forbidden rejects a solution for the use of a banned name.
func Forbidden(name string, at language.Location) *language.Rejection {
	message := name + " is not allowed in this exercise, as it would do the work for you. Write that part yourself."
	return &language.Rejection{Forbidden: true, Message: message, Location: at}
}

// Banned lists a language's banned names: the members of each set that is
// named, and the entries that start with the language's name and a colon.
func Banned(entries []string, name string, sets map[string][]string) []string {
	var names []string
	for _, entry := range entries {
		if explicit, ok := strings.CutPrefix(entry, name+":"); ok {
			names = append(names, explicit)
		}
		names = append(names, sets[entry]...)
	}
	return names
}
