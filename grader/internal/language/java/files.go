package java

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"example.com/algograde/grader/internal/intake"
	"example.com/algograde/grader/internal/language/clike"
)

// mostTypes bounds the types noted in one file, and so the work of merging it.
const mostTypes = 200

// A file is one of the student's, with what its tokens show.
type file struct {
	intake.File
	*clike.Source
	// number is its place in the submission; the solution's is 0.
	number int
	// pkg holds the tokens of its package's name.
	pkg   []string
	types []typeDeclaration
	// mains holds the braces around the body of each main method.
	mains [][2]int
}

// A typeDeclaration is a class, record, interface or enum: the tokens first..last.
type typeDeclaration struct {
	name        string
	nested      bool
	first, last int
}

func (f *file) scratch() string { return fmt.Sprintf("algograde-file-%d.java", f.number) }

func readFile(source intake.File, number int) *file {
	f := &file{File: source, Source: clike.Read(source.Text), number: number}
	if f.Is(0, "package") {
		for _, token := range f.Tokens[1:f.Seek(0, ";")] {
			f.pkg = append(f.pkg, token.Text)
		}
	}
	first, topLevelEnd := 0, -1
	for i := range f.Tokens {
		if f.Is(i, ";", "{", "}") {
			first = i + 1
		}
		if f.startsType(i) && len(f.types) < mostTypes {
			last := f.Partner(f.Seek(i, "{"))
			f.types = append(f.types, typeDeclaration{f.At(i + 1).Text, i < topLevelEnd, first, last})
			topLevelEnd = max(topLevelEnd, last)
		}
		if open, found := methodBody(f.Source, i, "main"); found && f.Is(i-1, "void") {
			f.mains = append(f.mains, [2]int{open, f.Partner(open)})
		}
	}
	return f
}

func (f *file) startsType(i int) bool {
	if f.Is(i-1, ".") || f.At(i+1).Kind != clike.Word {
		return false
	}
	return f.Is(i, "class", "interface", "enum") || f.Is(i, "record") && f.Is(i+2, "(", "<")
}

// methodBody returns the opening brace, if token i starts the definition of the named method.
func methodBody(source *clike.Source, i int, name string) (open int, found bool) {
	if !source.Match(i, name, "(") || source.Is(i-1, "new", ".") {
		return 0, false
	}
	if open = source.Skip(i + 1); source.Is(open, "throws") {
		open = source.Seek(open, "{", ";")
	}
	return open, source.Is(open, "{")
}

// declares reports whether the file has a type of this name, at the top level unless nested is set.
func (f *file) declares(name string, nested bool) bool {
	return slices.ContainsFunc(f.types, func(t typeDeclaration) bool { return t.name == name && (nested || !t.nested) })
}

// isSupport reports whether the file is a copy, in whatever state, of a support file.
func (f *file) isSupport() bool {
	own := func(t typeDeclaration) bool { return !t.nested && !isShared(t.name) }
	return f.number > 0 && len(f.types) > 0 && (f.declares("Support", false) || !slices.ContainsFunc(f.types, own))
}

func isShared(name string) bool { return supportTexts[name+".java"] != "" }

// mentions lists the words, outside main, that could name a type in another file.
func (f *file) mentions() []string {
	var names []string
	seen := map[string]bool{}
	for _, t := range f.types {
		seen[t.name] = true
	}
	mains := f.mains
	for i := 0; i < len(f.Tokens); i++ {
		if len(mains) > 0 && i >= mains[0][0] {
			i, mains = max(i, mains[0][1]), mains[1:]
		}
		if f.Is(i, "import") && f.Is(i+1, "java", "javax") {
			i = f.Seek(i, ";")
			seen[f.At(i-1).Text] = true
		}
		if f.Is(i-1, ".") && f.At(i-2).Kind == clike.Word && startsUpper(f.At(i-2).Text) {
			continue // a member of a type
		}
		if word := f.At(i); word.Kind == clike.Word && !seen[word.Text] && (startsUpper(word.Text) || f.Is(i-1, "new") || f.Is(i+1, ".")) {
			seen[word.Text], names = true, append(names, word.Text)
		}
	}
	return names
}

func startsUpper(word string) bool { return word[0] < 'a' || word[0] > 'z' }

// needed returns the solution, and the files that declare the types it mentions,
// and so on. The student's copies of the support files count only if ownSupport is set.
func needed(all []*file, ownSupport bool) []*file {
	files := []*file{all[0]}
	for next := 0; next < len(files); next++ {
		for _, name := range files[next].mentions() {
			if slices.ContainsFunc(files, func(f *file) bool { return f.declares(name, false) }) {
				continue
			}
			if best := supplier(all, files[next], name, ownSupport); best != nil {
				files = append(files, best)
			}
		}
	}
	return files
}

// supplier picks the file that most likely declares the type that user means, if any does.
func supplier(all []*file, user *file, name string, ownSupport bool) *file {
	var best *file
	bestScore := 0
	for _, f := range all {
		// Another solution's private Edge is not the shared one.
		if !f.declares(name, false) || f.isSupport() && !ownSupport || isShared(name) && !f.isSupport() {
			continue
		}
		named := strings.HasPrefix(path.Base(f.Path), name)
		// Nor is its private Stack the one that user imports with java.util.*.
		if !named && slices.Contains(libraryTypes, name) {
			continue
		}
		score := 1
		for weight, holds := range []bool{path.Dir(f.Path) == path.Dir(user.Path), named, path.Base(f.Path) == name+".java"} {
			if holds {
				score += 1 << weight
			}
		}
		if score > bestScore {
			best, bestScore = f, score
		}
	}
	return best
}

// libraryTypes are the library's types whose names students also give to their own.
var libraryTypes = strings.Fields(`ArrayDeque ArrayList Arrays BitSet Collections Comparator Deque Entry HashMap HashSet
	Iterator LinkedList List Map Math PriorityQueue Queue Random Set Stack TreeMap TreeSet Vector`)
