package golang

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
)

// isCharacter reports whether a search for expr may well be a search for one
// character or for a constant, neither of which can find a pattern. There are no
// types to go by, so doubt counts for the student.
func (p *selection) isCharacter(expr ast.Expr, visited map[any]bool) bool {
	switch expr := ast.Unparen(expr).(type) {
	case *ast.BasicLit, *ast.IndexExpr, *ast.CompositeLit:
		return true
	case *ast.SliceExpr:
		return isOneLong(expr)
	case *ast.CallExpr:
		switch types.ExprString(expr.Fun) {
		case "byte", "rune":
			return true
		}
		return len(expr.Args) != 1 || p.isCharacter(expr.Args[0], visited)
	case *ast.BinaryExpr:
		return p.isCharacter(expr.X, visited) && p.isCharacter(expr.Y, visited)
	case *ast.Ident:
		return p.holdsCharacter(expr, visited)
	}
	return false
}

// isOneLong recognises s[:1], s[i:i+1], s[i-1:i], s[len(s)-1:] and the like.
func isOneLong(slice *ast.SliceExpr) bool {
	low, start := splitOffset(slice.Low)
	high, end := splitOffset(slice.High)
	if slice.High == nil {
		high = "+len(" + types.ExprString(slice.X) + ")"
	}
	return low == high && end-start == 1
}

// splitOffset splits i + 1 into +i and 1.
func splitOffset(expr ast.Expr) (string, int) {
	switch expr := ast.Unparen(expr).(type) {
	case nil:
		return "", 0
	case *ast.BasicLit:
		number, _ := strconv.Atoi(expr.Value)
		return "", number
	case *ast.BinaryExpr:
		left, a := splitOffset(expr.X)
		right, b := splitOffset(expr.Y)
		switch {
		case expr.Op == token.ADD:
			return left + right, a + b
		case expr.Op == token.SUB && right == "":
			return left, a - b
		case expr.Op == token.SUB:
			return left + "-(" + right + ")", a - b
		}
	}
	return "+" + types.ExprString(expr), 0
}

// holdsCharacter follows a name to where it got its value.
func (p *selection) holdsCharacter(name *ast.Ident, visited map[any]bool) bool {
	if target := p.targets[name]; target != nil {
		_, constant := target.node.(*ast.GenDecl)
		return constant
	}
	if name.Obj == nil {
		return false
	}
	if visited[name.Obj] {
		return true
	}
	visited[name.Obj] = true
	var values []ast.Expr
	switch declared := name.Obj.Decl.(type) {
	case *ast.Field:
		if isCharacterType(declared.Type) {
			return true
		}
		values = p.argumentsFor(declared, name.Name)
	case *ast.ValueSpec:
		if isCharacterType(declared.Type) {
			return true
		}
		values = slices.Clone(declared.Values)
	case *ast.AssignStmt:
		// The parser gives a range loop's variables this form.
		if _, ranged := declared.Rhs[0].(*ast.UnaryExpr); ranged {
			return true
		}
	}
	p.inspectReached(func(n ast.Node) {
		if assignment, ok := n.(*ast.AssignStmt); ok && len(assignment.Lhs) == len(assignment.Rhs) {
			for i, left := range assignment.Lhs {
				if left, ok := left.(*ast.Ident); ok && left.Obj == name.Obj {
					values = append(values, assignment.Rhs[i])
				}
			}
		}
	})
	return !slices.ContainsFunc(values, func(value ast.Expr) bool { return !p.isCharacter(value, visited) })
}

func isCharacterType(expr ast.Expr) bool {
	name, ok := expr.(*ast.Ident)
	return ok && slices.Contains([]string{"byte", "rune", "uint8", "int32", "int"}, name.Name)
}

// argumentsFor returns what the reached calls pass for a parameter. The grader's
// own call counts as a nil argument, which is no character.
func (p *selection) argumentsFor(parameter *ast.Field, name string) []ast.Expr {
	callee, position := "", 0
	consider := func(function ast.Expr, kind *ast.FuncType) {
		if slices.Contains(kind.Params.List, parameter) {
			callee = types.ExprString(function)
			position = slices.IndexFunc(flatten(kind.Params), func(f field) bool { return f.name == name })
		}
	}
	var calls []*ast.CallExpr
	p.inspectReached(func(n ast.Node) {
		switch n := n.(type) {
		case *ast.FuncDecl:
			consider(n.Name, n.Type)
		case *ast.AssignStmt:
			if literal, ok := n.Rhs[0].(*ast.FuncLit); ok {
				consider(n.Lhs[0], literal.Type)
			}
		case *ast.CallExpr:
			calls = append(calls, n)
		}
	})
	var arguments []ast.Expr
	if callee == p.order[0].names[0].Name {
		arguments = append(arguments, nil)
	}
	for _, call := range calls {
		if called := calleeName(call); called != nil && called.Name == callee && position < len(call.Args) {
			arguments = append(arguments, call.Args[position])
		}
	}
	return arguments
}
