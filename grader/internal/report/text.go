// Package report draws what people and platforms read from a result. It may
// import result and verdict.
package report

import (
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"example.com/algograde/grader/internal/result"
	"example.com/algograde/grader/internal/verdict"
)

// Text writes the feedback that a student reads in a terminal.
func Text(w io.Writer, r result.Result) error {
	var out strings.Builder
	for _, e := range r.Exercises {
		out.WriteString(Headline(e) + "\n")
		if g, failed := e.Failure(); failed {
			out.WriteString(Indent(Feedback(e, g), "    ") + "\n")
		}
	}
	fmt.Fprintf(&out, "Total %s\n", Score(r.Score, r.MaxScore))
	_, err := io.WriteString(w, out.String())
	return err
}

// Headline is an exercise's one line: "✗ kmp-search  0/10  wrong answer".
func Headline(e result.Exercise) string {
	mark := "✗"
	if e.Verdict == verdict.Passed {
		mark = "✓"
	}
	return fmt.Sprintf("%s %s  %s  %s", mark, e.ID, Score(e.Score, e.MaxScore), e.Verdict.Words())
}

// Score spells "6/10", or "?/10" where the grader failed.
func Score(score *float64, maxScore float64) string {
	if score == nil {
		return "?/" + Number(maxScore)
	}
	return Number(*score) + "/" + Number(maxScore)
}

// Number spells a score without needless decimals.
func Number(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// Feedback explains a failing group in plain lines, free of control characters.
// It still holds the student's own words, so markup must escape it.
func Feedback(e result.Exercise, g result.Group) string {
	var out strings.Builder
	line := func(format string, args ...any) { fmt.Fprintf(&out, format+"\n", args...) }
	c := g.Counterexample
	if c != nil && g.Verdict != verdict.TooManyOperations {
		line("%s", c.Call)
		if c.ExpectedText != "" {
			line("expected  %s", c.ExpectedText)
		}
		if c.ActualText != "" {
			line("returned  %s", c.ActualText)
		}
		if c.Difference != "" {
			line("          %s^", strings.Repeat(" ", utf8.RuneCountInString(c.ActualText[:result.CommonPrefix(c.ExpectedText, c.ActualText)])))
		}
	}
	if g.Location != nil {
		line("%s:%d", g.Location.File, g.Location.Line)
	}
	line("%s", g.Message)
	if e.Diagnosis != "" {
		line("%s", e.Diagnosis)
	}
	if c != nil && c.Printed != "" {
		line("It printed:\n%s", strings.TrimSuffix(Indent(c.Printed, "| "), "\n"))
	}
	if len(g.Growth) > 0 && c == nil {
		curve := g.Growth[len(g.Growth)-1]
		for _, p := range curve.Points[max(0, len(curve.Points)-5):] {
			line("%s = %-9.0f %9.2f ms", curve.Variable, p.Size, p.Seconds*1000)
		}
	}
	if g.Replay != "" {
		line("Replay: %s", g.Replay)
	}
	return Clean(out.String())
}

// Indent puts the prefix before each line, and ends the last one.
func Indent(text, prefix string) string {
	var out strings.Builder
	for line := range strings.Lines(text) {
		out.WriteString(prefix + strings.TrimSuffix(line, "\n") + "\n")
	}
	return out.String()
}

// Clean makes text valid UTF-8 with no control characters but newline and tab,
// so that it cannot drive a terminal.
func Clean(text string) string {
	return strings.Map(func(r rune) rune {
		if r != '\n' && r != '\t' && (unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)) {
			return utf8.RuneError
		}
		return r
	}, text)
}
