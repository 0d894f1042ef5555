package cpp

import (
	"slices"

	"example.com/algograde/grader/internal/language/clike"
)

// farthest bounds each look back, in tokens, so that a huge file cannot stall the grader.
const farthest = 4000

// declaredType returns the last word of the type with which token i seems to
// be declared, such as "vector", or nothing if it is only used there.
func declaredType(source *clike.Source, i int) string {
	before := i - 1
	if source.Is(before, "&", "*") {
		before--
	}
	if source.Is(before, "const") && before < i-1 {
		before--
	}
	if source.Is(before, ">") {
		for depth := 0; i-before < 64 && !source.Is(before, ";", "{", "}", ""); {
			if source.Is(before, ">") {
				depth++
			} else if source.Is(before, "<") {
				depth--
			}
			if before--; depth == 0 {
				break
			}
		}
	}
	if word := source.At(before); word.Kind == clike.Word && !slices.Contains(beforeExpressions, word.Text) {
		return word.Text
	}
	return ""
}

// typeBefore guesses the type of the expression that ends just before token
// end. Every kind of string is "string", and an unknown type is empty.
func typeBefore(source *clike.Source, end int) string {
	i := end - 1
	switch token := source.At(i); {
	case token.Kind == clike.String && len(token.Text) > len(`"c"`) && !isEscapedLetter(token.Text):
		return "string"
	case token.Text == ")":
		open := source.Partner(i)
		second := source.Seek(open+1, ",", ")")
		letter := source.Match(second, ",", "1", ")") || source.Match(open, "(", "1", ",")
		if source.Is(open-1, "substr", "string", "string_view") && !letter {
			return "string"
		}
		if source.Is(open-1, "c_str", "data") && source.Is(open-2, ".") {
			return typeBefore(source, open-2)
		}
	case token.Kind == clike.Word:
		return variableType(source, i)
	}
	return ""
}

func isEscapedLetter(literal string) bool { return len(literal) == len(`"\n"`) && literal[1] == '\\' }

// variableType goes by the nearest declaration of the name before token i.
func variableType(source *clike.Source, i int) string {
	for at := i - 1; at >= max(0, i-farthest); at-- {
		if source.At(at).Text != source.At(i).Text || !source.Is(at+1, ",", ")", ";", "=", "(", "{", ":") {
			continue
		}
		declared := declaredType(source, at)
		isString := declared == "string" || declared == "string_view"
		end := source.Seek(at, ";")
		switch {
		case isString && source.Match(at+1, "(", "1", ","), isString && source.Is(at+1, "=") && source.Match(end-3, ",", "1", ")"):
			return "" // one letter
		case isString:
			return "string"
		case declared == "auto" && source.Is(at+1, "=") && end < i:
			return typeBefore(source, end)
		case declared != "":
			return declared
		}
	}
	return ""
}

// seeksSubstring reports whether the call of a string's method at token i looks
// for a string. To look for a character is honest, and so is rfind(prefix, 0).
func seeksSubstring(source *clike.Source, i int) bool {
	end := source.Seek(i+2, ",", ")")
	prefixTest := source.Is(i, "rfind") && source.Match(end, ",", "0", ")")
	return !prefixTest && typeBefore(source, end) == "string"
}
