package cpp

import (
	"slices"

	"example.com/algograde/grader/internal/language/clike"
)

type declarationKind int

const (
	variableKind  declarationKind = iota // or an alias of a type
	functionKind                         // with a body
	prototypeKind                        // without one
	typeKind
	namespaceKind
)

// These bound the namespaces and classes that are looked into, and the names noted.
const (
	mostNesting      = 16
	mostDeclarations = 4000
)

// A declaration is a name that a file declares outside any function.
type declaration struct {
	kind declarationKind
	name string
	// scope is empty, or the enclosing names with :: after each.
	scope  string
	member bool
	// The tokens first..last make the whole of it, and token at is the name.
	first, at, last int
}

// outline lists a file's declarations. It expands no macro and follows no #if,
// so what it says is a guess, which the compiler has the last word on.
func outline(source *clike.Source) []declaration {
	o := outliner{Source: source}
	o.block(0, len(source.Tokens), declaration{}, 0)
	return o.found
}

// findFunction prefers a definition outside any class or namespace.
func findFunction(declarations []declaration, name string) (best declaration, found bool) {
	for _, d := range declarations {
		if d.kind == functionKind && d.name == name && (!found || len(d.scope) < len(best.scope)) {
			best, found = d, true
		}
	}
	return best, found
}

type outliner struct {
	*clike.Source
	found []declaration
}

// block reads the tokens before end, which lie in the scope of the template within.
func (o *outliner) block(i, end int, within declaration, depth int) {
	for i < end && depth < mostNesting {
		switch {
		case o.At(i).Kind == clike.Directive, o.Is(i, ";", "public", "private", "protected", ":"), o.Match(i, "inline", "namespace"):
			i++
		case o.Is(i, "namespace"), o.Is(i, "extern") && o.Is(i+2, "{"):
			i = o.namespace(i, within, depth) + 1
		case o.Is(i, "using") && !o.Is(i+2, "="):
			i = o.Seek(i, ";") + 1
		default:
			i = o.statement(i, end, within, depth) + 1
		}
	}
}

func (o *outliner) namespace(first int, within declaration, depth int) (last int) {
	open := o.Seek(first, "{", ";")
	if !o.Is(open, "{") {
		return open
	}
	for i := first + 1; i < open; i++ {
		if o.At(i).Kind == clike.Word {
			o.add(within, namespaceKind, first, i, o.Partner(open))
			within.scope += o.At(i).Text + "::"
		}
	}
	if within.scope != "algograde::" {
		o.block(open+1, o.Partner(open), within, depth+1)
	}
	return o.Partner(open)
}

func (o *outliner) add(within declaration, kind declarationKind, first, at, last int) {
	within.kind, within.name = kind, o.At(at).Text
	within.first, within.at, within.last = first, at, last
	if len(o.found) < mostDeclarations {
		o.found = append(o.found, within)
	}
}

// statement reads one declaration, or several that share a type, and returns its last token.
func (o *outliner) statement(first, end int, within declaration, depth int) int {
	var variables []int
	class, i := -1, first
	for angles := 0; i < end && !o.Is(i, ";"); i = o.Skip(i) {
		switch {
		case o.Is(i, "operator"):
			return o.function(first, i, within)
		case o.Is(i, "<"):
			angles++
		case o.Is(i, ">"):
			angles--
		case angles > 0:
		case o.Is(i, "struct", "class", "union", "enum"):
			class = i + 1
		case o.Is(i, "{") && class >= 0:
			o.add(within, typeKind, first, class, o.Partner(i))
			inner := declaration{scope: within.scope + o.At(class).Text + "::", member: true}
			o.block(i+1, o.Partner(i), inner, depth+1)
			class = -1
		case o.Is(i, "="):
			i = o.Seek(i, ",", ";") - 1
		case o.At(i).Kind != clike.Word, i == class, o.Is(i, "decltype", "__attribute__", "alignas"):
		case o.Is(i+1, "("):
			return o.function(first, i, within)
		case o.Is(i+1, "=", ";", ",", "[", "{") && class < 0:
			variables = append(variables, i)
		}
	}
	for _, at := range variables {
		o.add(within, variableKind, first, at, i)
	}
	return i
}

func (o *outliner) function(first, at int, within declaration) (last int) {
	last = o.Seek(at, "{", ";")
	// Braces in a constructor's list of initialisers come before the body.
	for o.Is(last, "{") && o.Is(o.Partner(last)+1, ",", "{") {
		last = o.Seek(o.Skip(last), "{", ";")
	}
	kind := prototypeKind
	if o.Is(last, "{") {
		kind, last = functionKind, o.Partner(last)
	}
	if o.Is(at-1, "::") && o.At(at-2).Kind == clike.Word {
		within.scope += o.At(at-2).Text + "::"
		within.member = slices.ContainsFunc(o.found, func(d declaration) bool {
			return d.kind == typeKind && d.name == o.At(at-2).Text
		})
	}
	o.add(within, kind, first, at, last)
	return last
}
