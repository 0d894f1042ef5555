package golang

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/token"
	"regexp"
	"slices"
	"strings"
)

// renameMark, a letter that nobody types, sets apart names that would clash.
const renameMark = "ᐧ"

var renamePattern = regexp.MustCompile(renameMark + `\d+`)

// lineDirective finds the comments that would make the compiler name another place.
var lineDirective = regexp.MustCompile(`(?m)(^//|/\*)line `)

// glueNames are used by the generated main.
var glueNames = []string{"main", "driver", "algogradeDriver", "in", "out"}

// symbol is one package-level name of one file.
type symbol struct {
	source *source
	name   string
}

// unit is the text that the compiler gets for one source.
type unit struct {
	source  *source
	text    string
	imports []*ast.ImportSpec
}

// finalNames gives every picked name a spelling that is unique in the package.
func (p *selection) finalNames() map[symbol]string {
	taken := map[string]bool{}
	for _, name := range slices.Concat(predeclared, glueNames) {
		taken[name] = true
	}
	for _, d := range p.order {
		for _, spec := range d.source.tree.Imports {
			taken[importName(spec)] = true
		}
	}
	names := map[symbol]string{}
	for _, d := range p.order {
		for _, name := range d.names {
			final := name.Name
			if taken[final] && final != "_" {
				final += fmt.Sprint(renameMark, slices.Index(p.sources, d.source))
			}
			taken[final], names[symbol{d.source, name.Name}] = true, final
		}
	}
	return names
}

// edit replaces the bytes from start to end.
type edit struct {
	start, end int
	text       string
}

// render returns each source that has a picked declaration, with all else
// blanked, so that every line keeps its number.
func (p *selection) render(names map[symbol]string) []unit {
	var units []unit
	for _, s := range p.sources {
		if slices.ContainsFunc(s.decls, func(d *decl) bool { return p.picked[d] }) {
			units = append(units, p.renderSource(s, names))
		}
	}
	return units
}

func (p *selection) renderSource(s *source, names map[symbol]string) unit {
	page := blank(s)
	var edits []edit
	var used []reference
	for _, d := range s.decls {
		if !p.picked[d] {
			continue
		}
		page.keep(d.node, d.group)
		for _, r := range s.references(d.node) {
			used = append(used, r)
			name := r.name
			if s.importOf(r) != nil {
				name = r.member
			}
			if target := p.targets[name]; target != nil {
				edits = append(edits, edit{s.offset(r.name.Pos()), s.offset(name.End()), names[symbol{target.source, name.Name}]})
			}
		}
	}
	rendered := unit{source: s}
	for _, node := range s.tree.Decls {
		if group, ok := node.(*ast.GenDecl); ok && group.Tok == token.IMPORT {
			for _, spec := range group.Specs {
				if spec := spec.(*ast.ImportSpec); p.keepsImport(s, spec, used) {
					page.keep(spec, group)
					rendered.imports = append(rendered.imports, spec)
				}
			}
		}
	}
	rendered.text = "package main;" + lineDirective.ReplaceAllString(page.apply(edits), "$1 line ")
	return rendered
}

// keepsImport drops the imports that only blanked code used. One that the
// solution never uses stays, and fails as it would for the student.
func (p *selection) keepsImport(s *source, spec *ast.ImportSpec, used []reference) bool {
	uses := func(r reference) bool { return s.importOf(r) == spec }
	switch {
	case len(p.localPackage(s, spec)) > 0, importName(spec) == "_":
		return false
	case importName(spec) == ".":
		return slices.ContainsFunc(used, func(r reference) bool {
			return !r.key && r.name.IsExported() && p.targets[r.name] == nil && r.name.Obj == nil
		})
	case slices.ContainsFunc(used, uses):
		return true
	}
	return s == p.solution && !slices.ContainsFunc(s.references(s.tree), uses)
}

// page is a source's text in which parts are restored one by one.
type page struct {
	source *source
	text   []byte
}

func blank(s *source) page {
	text := []byte(s.file.Text)
	for i, b := range text {
		if b != '\n' {
			text[i] = ' '
		}
	}
	return page{s, text}
}

// keep restores a node, a semicolon after it, and the keyword and brackets of its group.
func (p page) keep(node ast.Node, group *ast.GenDecl) {
	p.restore(node.Pos(), node.End())
	if group != nil && group.Lparen.IsValid() {
		p.restore(group.Pos(), group.Lparen+1)
		p.restore(group.Rparen, group.End())
	} else if group != nil {
		p.restore(group.Pos(), group.End())
	}
}

func (p page) restore(from, to token.Pos) {
	original := p.source.file.Text
	start, end := p.source.offset(from), p.source.offset(to)
	if rest := strings.TrimLeft(original[end:], " \t"); strings.HasPrefix(rest, ";") {
		end = len(original) - len(rest) + 1
	}
	if start < end {
		copy(p.text[start:end], original[start:end])
	}
}

func (p page) apply(edits []edit) string {
	slices.SortFunc(edits, func(a, b edit) int { return cmp.Compare(a.start, b.start) })
	var out strings.Builder
	done := 0
	for _, e := range edits {
		if e.start >= done {
			out.Write(p.text[done:e.start])
			out.WriteString(e.text)
			done = e.end
		}
	}
	out.Write(p.text[done:])
	return out.String()
}
