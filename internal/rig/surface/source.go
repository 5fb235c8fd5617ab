package surface

import (
	"errors"
	"fmt"
	"go/ast"
	"go/constant"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

// source is the type-checked packages of one module.
type source struct {
	module   string
	packages []*packages.Package
}

func load(dir string) (*source, error) {
	const mode = packages.NeedName | packages.NeedModule | packages.NeedImports | packages.NeedTypes | packages.NeedSyntax | packages.NeedTypesInfo
	loaded, err := packages.Load(&packages.Config{Dir: dir, Mode: mode}, "./...")
	if err != nil {
		return nil, fmt.Errorf("load the packages in %s: %w", dir, err)
	}
	if len(loaded) == 0 {
		return nil, fmt.Errorf("%s has no Go packages", dir)
	}
	for _, p := range loaded {
		for _, failure := range p.Errors {
			err = errors.Join(err, failure)
		}
	}
	if err != nil {
		return nil, err
	}
	return &source{loaded[0].Module.Path, loaded}, nil
}

// inspect visits the syntax of the packages that have a name, wherever they are.
func (s *source) inspect(name string, visit func(*packages.Package, ast.Node)) {
	for _, p := range s.packages {
		if p.Name != name {
			continue
		}
		for _, file := range p.Syntax {
			for node := range ast.Preorder(file) {
				visit(p, node)
			}
		}
	}
}

// argumentsOf returns the arguments if node calls a function or method with that name.
func argumentsOf(node ast.Node, name string) []ast.Expr {
	call, isCall := node.(*ast.CallExpr)
	if !isCall {
		return nil
	}
	callee := call.Fun
	if method, isMethod := callee.(*ast.SelectorExpr); isMethod {
		callee = method.Sel
	}
	if !isIdent(callee, name) {
		return nil
	}
	return call.Args
}

func isIdent(e ast.Expr, name string) bool {
	ident, ok := e.(*ast.Ident)
	return ok && ident.Name == name
}

// text returns the value of a constant string expression, or "".
func text(p *packages.Package, e ast.Expr) string {
	if value := p.TypesInfo.Types[e].Value; value != nil && value.Kind() == constant.String {
		return constant.StringVal(value)
	}
	return ""
}

func isInternal(path string) bool { return slices.Contains(strings.Split(path, "/"), "internal") }
