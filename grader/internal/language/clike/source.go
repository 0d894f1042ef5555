package clike

import (
	"cmp"
	"slices"
	"strings"
)

// Tokens is a run of tokens that can be read past either end.
type Tokens []Token

// At returns token i, or a token of kind None.
func (t Tokens) At(i int) Token {
	if i < 0 || i >= len(t) {
		return Token{}
	}
	return t[i]
}

// Match reports whether the tokens from i on have these texts.
func (t Tokens) Match(i int, texts ...string) bool {
	for offset, text := range texts {
		if t.At(i+offset).Text != text {
			return false
		}
	}
	return true
}

// Is reports whether token i has one of these texts.
func (t Tokens) Is(i int, texts ...string) bool { return slices.Contains(texts, t.At(i).Text) }

// Has reports whether any token has this text.
func (t Tokens) Has(text string) bool {
	return slices.ContainsFunc(t, func(token Token) bool { return token.Text == text })
}

// Source is a file's text, its tokens, and the edits made so far. Edits never
// move a line, so a compiler's line numbers hold for the original too. It is
// not safe for concurrent use.
type Source struct {
	Tokens
	text     string
	partners map[int]int
	edits    []edit
	// patience is how many more steps Seek may take in all.
	patience int
}

type edit struct {
	start, end  int
	replacement string
}

// Read scans a file and pairs its brackets.
func Read(text string) *Source {
	s := &Source{Tokens: Scan(text), text: text, partners: map[int]int{}}
	s.patience = 1<<20 + 32*len(s.Tokens)
	var open [3][]int
	for i, token := range s.Tokens {
		if token.Kind != Symbol {
			continue
		}
		if shape := strings.Index("([{", token.Text); shape >= 0 {
			open[shape] = append(open[shape], i)
		} else if shape := strings.Index(")]}", token.Text); shape >= 0 && len(open[shape]) > 0 {
			last := len(open[shape]) - 1
			s.partners[i], s.partners[open[shape][last]] = open[shape][last], i
			open[shape] = open[shape][:last]
		}
	}
	return s
}

// Partner returns the bracket that pairs with token i, or i if none does.
func (s *Source) Partner(i int) int {
	if partner, ok := s.partners[i]; ok {
		return partner
	}
	return i
}

// Skip returns the token after i, or after the brackets that i opens.
func (s *Source) Skip(i int) int { return max(i, s.Partner(i)) + 1 }

// Seek returns the first token from i on, outside brackets, that has one of the
// texts, or the number of tokens. Once a file has taken far more seeking than
// any real code does, nothing more is found, so no file can stall its reader.
func (s *Source) Seek(i int, texts ...string) int {
	for i < len(s.Tokens) && !s.Is(i, texts...) {
		if s.patience--; s.patience < 0 {
			return len(s.Tokens)
		}
		i = s.Skip(i)
	}
	return i
}

// Replace puts one line of text in place of the tokens first..last.
func (s *Source) Replace(first, last int, replacement string) {
	if last = min(last, len(s.Tokens)-1); first <= last {
		s.edits = append(s.edits, edit{s.Tokens[first].Start, s.Tokens[last].End(), replacement})
	}
}

// Edited returns the text with its edits. Of two that overlap, the one that
// starts first counts.
func (s *Source) Edited() string {
	slices.SortStableFunc(s.edits, func(a, b edit) int { return cmp.Compare(a.start, b.start) })
	var out strings.Builder
	done := 0
	for _, e := range s.edits {
		if e.start < done {
			continue
		}
		out.WriteString(s.text[done:e.start] + e.replacement)
		out.WriteString(strings.Repeat("\n", strings.Count(s.text[e.start:e.end], "\n")))
		done = e.end
	}
	return out.String() + s.text[done:]
}
