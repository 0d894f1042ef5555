package java

import (
	"fmt"
	"slices"

	"example.com/algograde/grader/internal/language/clike"
)

// A merger edits the needed files so that they compile together as one package.
// No edit moves a line.
type merger struct {
	all, files []*file
	// usesItems means that Item must be the driver's.
	usesItems bool
}

// texts returns the edited files by their scratch names.
func (m merger) texts() map[string]string {
	texts := map[string]string{}
	for i, original := range m.files {
		f := readFile(original.File, original.number) // edits of its own
		for _, body := range f.mains {
			f.Replace(body[0]+1, body[1]-1, "")
		}
		m.separate(f, m.files[:i])
		m.requalify(f)
		opening := packageLine
		if m.needsInfinity(f) {
			opening += "import static submission.Support.INF; "
		}
		texts[f.scratch()] = opening + f.Edited()
	}
	return texts
}

// separate drops a pasted copy of a shared type, and renames a helper's private
// type if an earlier file has one of that name.
func (m merger) separate(f *file, earlier []*file) {
	for _, t := range f.types {
		taken := !t.nested && slices.ContainsFunc(earlier, func(e *file) bool { return e.declares(t.name, false) })
		switch {
		case t.name == "Item" && m.usesItems && (!t.nested || f.number == 0 || f.isSupport()), taken && isShared(t.name):
			f.Replace(t.first, t.last, "")
		case taken:
			for i := range f.Tokens {
				if f.Is(i, t.name) && !f.Is(i-1, ".") {
					f.Replace(i, i, fmt.Sprintf("%s$file%d", t.name, f.number))
				}
			}
		}
	}
}

// requalify removes the package line, and the student's packages from names and imports.
func (m merger) requalify(f *file) {
	for i := 0; i < len(f.Tokens); i++ {
		if f.At(i).Kind != clike.Word || f.Is(i-1, ".") {
			continue
		}
		switch {
		case i == 0 && f.Is(i, "package") && f.isDottedName(1, f.Seek(1, ";")):
			i = f.Seek(i, ";")
			f.Replace(0, i, "")
		case f.Is(i, "import"):
			i = m.reimport(f, i)
		default:
			if name := m.afterQualifier(f, i); name > i {
				f.Replace(i, name-1, "")
			}
		}
	}
}

func (f *file) isDottedName(first, end int) bool {
	for i := first; i < end; i++ {
		if (i-first)%2 == 1 != f.Is(i, ".") {
			return false
		}
	}
	return first < end && f.Is(end, ";")
}

// afterQualifier skips, from token i, one of the student's packages before a
// type, and Support before a type that is not nested in it.
func (m merger) afterQualifier(f *file, i int) int {
	for _, other := range m.files {
		name := i + len(other.pkg) + 1
		if len(other.pkg) > 0 && f.Match(i, other.pkg...) && f.Is(name-1, ".") && m.isOurs(f.At(name).Text) {
			i = name
			break
		}
	}
	if f.Match(i, "Support", ".") && f.Is(i+2, "Edge", "Item") && !m.nestedInSupport(f.At(i+2).Text) {
		return i + 2
	}
	return i
}

func (m merger) nestedInSupport(name string) bool {
	return (name != "Item" || !m.usesItems) && slices.ContainsFunc(m.files, func(f *file) bool {
		return f.declares("Support", false) && f.declares(name, true) && !f.declares(name, false)
	})
}

func (m merger) isOurs(name string) bool {
	return isShared(name) || slices.ContainsFunc(m.files, func(f *file) bool { return f.declares(name, false) })
}

// reimport edits the import at token first, and returns its last token.
func (m merger) reimport(f *file, first int) int {
	start, end := first+1, f.Seek(first, ";")
	if f.Is(start, "static") {
		start++
	}
	if f.Is(start, "java", "javax") || !f.isDottedName(start, end) {
		return first
	}
	for i := start; i < end; i += 2 {
		if m.isOurs(f.At(i).Text) {
			if i = m.afterQualifier(f, i); i == end-1 {
				f.Replace(first, end, "")
			} else {
				f.Replace(start, i, "submission."+f.At(i).Text)
			}
			return end
		}
	}
	isPackage := func(other *file) bool { return len(other.pkg) == end-2-start && f.Match(start, other.pkg...) }
	if f.Is(end-1, "*") && (slices.ContainsFunc(m.all, isPackage) || f.Match(start, "support", ".", "*")) {
		f.Replace(first, end, "")
	}
	return end
}

// needsInfinity reports whether the file uses INF bare, and can get it nowhere
// else. A field of that name, its own or inherited, still comes first.
func (m merger) needsInfinity(f *file) bool {
	bare := false
	for i := range f.Tokens {
		if f.Match(i, "import", "static") && !f.Is(i+2, "java") && f.Is(f.Seek(i, ";")-1, "*", "INF") {
			return false
		}
		bare = bare || f.Is(i, "INF") && !f.Is(i-1, ".")
	}
	ownSupport := slices.ContainsFunc(m.files, func(f *file) bool { return f.declares("Support", false) })
	return bare && !ownSupport
}
