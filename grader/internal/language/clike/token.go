// Package clike holds what the languages with C's syntax share: a tokenizer,
// edits that keep line numbers, and the way a confined compiler is run. It may
// import language and whatever that package may.
package clike

import (
	"regexp"
	"strings"
)

// Kind is the class of a token.
type Kind int

// The kinds of token. Comments and white space make none.
const (
	None      Kind = iota // what lies before the first token and after the last
	Word                  // an identifier or a keyword
	Number                //
	String                // with its quotes
	Character             // with its quotes
	Symbol                // one character, or :: or ->
	Directive             // a whole preprocessor line
)

// Token is a piece of source text that starts at byte Start, on line Line.
type Token struct {
	Kind        Kind
	Text        string
	Start, Line int
}

// End is the offset of the first byte after the token.
func (t Token) End() int { return t.Start + len(t.Text) }

var rawOpening = regexp.MustCompile(`^(?:u8|[uUL])?R"([^\s()\\]{0,16})\(`)

// Scan splits any text into tokens, in linear time. It never fails: an
// unfinished literal ends with its line, and an unfinished comment with the text.
func Scan(text string) Tokens {
	var tokens Tokens
	for start, line := 0, 1; start < len(text); {
		kind, length := next(text[start:])
		piece := text[start : start+length]
		if kind != None {
			tokens = append(tokens, Token{kind, piece, start, line})
		}
		start, line = start+length, line+strings.Count(piece, "\n")
	}
	return tokens
}

// next classifies and measures the first piece of a text that is not empty.
func next(text string) (Kind, int) {
	switch c := text[0]; {
	case c <= ' ':
		return None, 1
	case strings.HasPrefix(text, "//"):
		return None, through(text, 2, "\n")
	case strings.HasPrefix(text, "/*"):
		return None, through(text, 2, "*/")
	case c == '#':
		return Directive, directiveLength(text)
	case strings.HasPrefix(text, "\"\"\"\n"), strings.HasPrefix(text, "\"\"\" \n"):
		return String, through(text, 3, `"""`)
	case c == '"':
		return String, quotedLength(text)
	case c == '\'':
		return Character, quotedLength(text)
	case '0' <= c && c <= '9':
		return Number, wordLength(text, ".'")
	case isWordByte(c):
		length := wordLength(text, "")
		if text[length-1] == 'R' {
			if opening := rawOpening.FindStringSubmatch(text[:min(len(text), 24)]); opening != nil {
				return String, through(text, len(opening[0]), ")"+opening[1]+`"`)
			}
		}
		return Word, length
	case strings.HasPrefix(text, "::"), strings.HasPrefix(text, "->"):
		return Symbol, 2
	}
	return Symbol, 1
}

func isWordByte(c byte) bool {
	return c == '_' || c == '$' || c >= 0x80 || '0' <= c && c <= '9' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
}

func wordLength(text, extra string) int {
	length := 1
	for length < len(text) && (isWordByte(text[length]) || strings.IndexByte(extra, text[length]) >= 0) {
		length++
	}
	return length
}

// through measures text up to and including the first closing at or after from.
func through(text string, from int, closing string) int {
	if at := strings.Index(text[from:], closing); at >= 0 {
		return from + at + len(closing)
	}
	return len(text)
}

func quotedLength(text string) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '\n':
			return i
		case text[0]:
			return i + 1
		}
	}
	return len(text)
}

// directiveLength follows continued lines, and stops short of a // comment.
func directiveLength(text string) int {
	for i := 1; i < len(text); i++ {
		switch rest := text[i:]; {
		case rest[0] == '\n', strings.HasPrefix(rest, "//"):
			return i
		case rest[0] == '\\':
			i++
		case rest[0] == '"':
			i += quotedLength(rest) - 1
		case strings.HasPrefix(rest, "/*"):
			i += through(rest, 2, "*/") - 1
		}
	}
	return len(text)
}
