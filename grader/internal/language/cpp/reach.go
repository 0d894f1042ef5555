package cpp

import "example.com/algograde/grader/internal/language/clike"

// A passage is a declaration, or the body of a macro, as tokens first..last of source.
type passage struct {
	file        *file
	source      *clike.Source
	first, last int
	// line is added to those of the tokens.
	line int
}

// passages files a unit's code under the names that lead to it. A member is
// filed under its name, and under that name with a dot before it.
func passages(files unit) map[string][]passage {
	byName := map[string][]passage{}
	for _, f := range files {
		for _, d := range f.declarations {
			p := passage{f, f.source, d.first, d.last, 0}
			if d.kind == typeKind {
				p.last = f.source.Seek(d.at, "{") // its members are reached one by one
			}
			if d.kind != namespaceKind {
				byName[d.name] = append(byName[d.name], p)
			}
			if d.member {
				byName["."+d.name] = append(byName["."+d.name], p)
			}
		}
		for name, body := range f.macros {
			source := clike.Read(body.Text)
			byName[name] = append(byName[name], passage{f, source, 0, len(source.Tokens) - 1, body.Line - 1})
		}
	}
	return byName
}

// reach returns the function, what it names, what that names, and so on.
func reach(files unit, function string) []passage {
	byName, seen := passages(files), map[passage]bool{}
	var reached []passage
	take := func(name string) {
		for _, p := range byName[name] {
			if !seen[p] {
				seen[p], reached = true, append(reached, p)
			}
		}
		delete(byName, name)
	}
	take(function)
	take("operator")
	for next := 0; next < len(reached); next++ {
		p, locals := reached[next], map[string]bool{}
		for i := p.first; i <= p.last; i++ {
			switch name := p.source.At(i).Text; {
			case p.source.Is(i-1, ".", "->"):
				take("." + name)
			case p.source.Is(i+1, "=", ";", ":") && !p.source.Is(i-1, "*", "&") && declaredType(p.source, i) != "":
				locals[name] = true
			case !locals[name]:
				take(name)
			}
		}
	}
	return reached
}
