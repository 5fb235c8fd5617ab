package surface

import (
	"cmp"
	"go/ast"
	"go/types"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"
)

// output lists the fields that commands print under --json, from the values that they give to emit.
// Each is listed under the name of its source file, which is that of a command or of a group of them.
func (s *source) output(found facts) error {
	s.inspect("main", func(p *packages.Package, node ast.Node) {
		arguments := argumentsOf(node, "emit")
		if len(arguments) < 2 {
			return
		}
		path := strings.TrimSuffix(filepath.Base(p.Fset.Position(node.Pos()).Filename), ".go") + " $"
		value := p.TypesInfo.TypeOf(arguments[1])
		literal, isLiteral := arguments[1].(*ast.CompositeLit)
		if _, isMap := value.(*types.Map); isMap && isLiteral {
			for _, element := range literal.Elts {
				pair := element.(*ast.KeyValueExpr)
				jsonFields(found, path+"."+text(p, pair.Key), p.TypesInfo.TypeOf(pair.Value), nil)
			}
		} else if !types.IsInterface(value) {
			jsonFields(found, path, value, nil)
		}
	})
	return nil
}

// jsonFields lists what encoding/json writes for a type. Open has the types that enclose it.
func jsonFields(found facts, path string, t types.Type, open []types.Type) {
	if slices.Contains(open, t) {
		return
	}
	open = append(open, t)
	methods := types.NewMethodSet(types.NewPointer(t))
	if methods.Lookup(nil, "MarshalJSON") != nil || methods.Lookup(nil, "MarshalText") != nil {
		found.add("%s encodes itself", path)
		return
	}
	switch t := t.Underlying().(type) {
	case *types.Pointer:
		jsonFields(found, path, t.Elem(), open)
	case *types.Map:
		jsonFields(found, path+".*", t.Elem(), open)
	case interface{ Elem() types.Type }:
		jsonFields(found, path+"[]", t.Elem(), open)
	case *types.Struct:
		for i := range t.NumFields() {
			switch name, _, _ := strings.Cut(reflect.StructTag(t.Tag(i)).Get("json"), ","); {
			case name == "" && t.Field(i).Embedded():
				jsonFields(found, path, t.Field(i).Type(), open)
			case name != "-" && t.Field(i).Exported():
				jsonFields(found, path+"."+cmp.Or(name, t.Field(i).Name()), t.Field(i).Type(), open)
			}
		}
	case *types.Basic:
		if t.Info()&types.IsNumeric != 0 {
			found.add("%s number", path)
		} else {
			found.add("%s %s", path, types.Default(t))
		}
	default:
		found.add("%s any", path)
	}
}
