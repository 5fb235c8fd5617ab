package surface

import (
	"fmt"
	"go/types"
	"reflect"
	"slices"
	"strings"
)

// exportWalk lists a module's Go API. A caller cannot name an internal type, but can use its fields
// and methods, so those are listed under each path that leads to them, as in
// "services/edge.Config.Party.Dir". Moving or renaming an internal type therefore changes no line.
type exportWalk struct {
	facts
	module string
	// names has the exported types and aliases, by the names under which callers know them.
	names map[string]types.Type
	// open is the types that are being listed, so that one which refers to itself is listed once.
	open []*types.TypeName
}

func (s *source) exports(found facts) error {
	w := exportWalk{facts: found, module: s.module, names: map[string]types.Type{}}
	objects := map[string]types.Object{}
	for _, p := range s.packages {
		for _, name := range p.Types.Scope().Names() {
			object := p.Types.Scope().Lookup(name)
			if p.Name == "main" || isInternal(p.PkgPath) || !object.Exported() {
				continue
			}
			path := strings.TrimPrefix(p.PkgPath, s.module+"/") + "." + name
			objects[path] = object
			if _, isType := object.(*types.TypeName); isType {
				w.names[path] = object.Type()
			}
		}
	}
	for path, object := range objects {
		switch object := object.(type) {
		case *types.TypeName:
			w.members(path, types.Unalias(object.Type()))
		case *types.Const:
			w.add("%s const %s = %s", path, w.spell(path, object.Type()), object.Val().ExactString())
		case *types.Var:
			w.add("%s var %s", path, w.spell(path, object.Type()))
		default:
			w.add("%s %s", path, w.signature(path, object.Type().(*types.Signature), w.argument))
		}
	}
	return nil
}

// members lists what a type is made of, and its methods.
func (w *exportWalk) members(path string, t types.Type) {
	if named, ok := t.(*types.Named); ok {
		if slices.Contains(w.open, named.Obj()) {
			return
		}
		w.open = append(w.open, named.Obj())
		defer func() { w.open = w.open[:len(w.open)-1] }()
	}
	w.add("%s type %s", path, w.spell(path, t.Underlying()))
	ofValue := types.NewMethodSet(t)
	for method := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		if name := method.Obj().Name(); method.Obj().Exported() {
			w.add("%s.%s method %s", path, name, w.signature(path+"."+name, method.Type().(*types.Signature), w.argument))
			if ofValue.Lookup(nil, name) != nil {
				w.add("%s.%s needs no pointer", path, name)
			}
		}
	}
}

// spell writes a type without the names of parameters, and with "_" for each of the module's own
// types. What those are, and the fields of structs, goes on lines of their own.
func (w *exportWalk) spell(path string, t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Named:
		return w.named(path, t)
	case *types.Pointer:
		return "*" + w.spell(path, t.Elem())
	case *types.Slice:
		return "[]" + w.spell(path, t.Elem())
	case *types.Array:
		return fmt.Sprintf("[%d]%s", t.Len(), w.spell(path, t.Elem()))
	case *types.Chan:
		return [...]string{types.SendRecv: "chan ", types.SendOnly: "chan<- ", types.RecvOnly: "<-chan "}[t.Dir()] + w.spell(path, t.Elem())
	case *types.Map:
		return "map[" + w.spell(path+"(key)", t.Key()) + "]" + w.spell(path, t.Elem())
	case *types.Signature:
		return w.signature(path, t, w.spell)
	case *types.Struct:
		w.fields(path, t)
		return "struct"
	case *types.Interface:
		// The methods share one line, because a new one breaks whoever implements the interface.
		var methods []string
		for method := range t.Methods() {
			methods = append(methods, method.Name()+" "+w.spell(path+"."+method.Name(), method.Type()))
		}
		return "interface{" + strings.Join(methods, "; ") + "}"
	default:
		return t.String()
	}
}

func (w *exportWalk) named(path string, t *types.Named) string {
	if !w.identify(path, t) {
		return t.String()
	}
	if isInternal(t.Obj().Pkg().Path()) || !t.Obj().Exported() {
		w.members(path, t)
	}
	return "_"
}

// identify reports whether a type is the module's own, and if so lists its exported names.
func (w *exportWalk) identify(path string, t *types.Named) bool {
	if home := t.Obj().Pkg(); home == nil || !strings.HasPrefix(home.Path(), w.module+"/") {
		return false
	}
	for name, exported := range w.names {
		if types.Identical(exported, t) {
			w.add("%s is %s", path, name)
		}
	}
	return true
}

// argument spells what a caller passes to a function. It leaves out the members of the module's own
// structs: a caller can only get one from elsewhere in the API, and they are listed there.
func (w *exportWalk) argument(path string, t types.Type) string {
	switch t := types.Unalias(t).(type) {
	case *types.Pointer:
		return "*" + w.argument(path, t.Elem())
	case *types.Named:
		if _, isStruct := t.Underlying().(*types.Struct); isStruct && w.identify(path, t) {
			return "_"
		}
	}
	return w.spell(path, t)
}

type speller func(path string, t types.Type) string

func (w *exportWalk) signature(path string, t *types.Signature, parameter speller) string {
	in := spellTuple(path+"(in", t.Params(), parameter)
	if t.Variadic() {
		in += "..."
	}
	return "func(" + in + ") (" + spellTuple(path+"(out", t.Results(), w.spell) + ")"
}

func spellTuple(path string, tuple *types.Tuple, spell speller) string {
	spelled := make([]string, tuple.Len())
	for i := range spelled {
		spelled[i] = spell(fmt.Sprintf("%s %d)", path, i), tuple.At(i).Type())
	}
	return strings.Join(spelled, ", ")
}

func (w *exportWalk) fields(path string, t *types.Struct) {
	for i := range t.NumFields() {
		field := t.Field(i)
		if !field.Exported() {
			if field.Embedded() {
				w.spell(path, field.Type()) // its exported fields are promoted
			}
			continue
		}
		at := path + "." + field.Name()
		w.add("%s field %s", at, w.spell(at, field.Type()))
		if field.Embedded() {
			w.add("%s is embedded", at)
		}
		if name, _, _ := strings.Cut(reflect.StructTag(t.Tag(i)).Get("json"), ","); name != "" {
			w.add("%s json %s", at, name)
		}
	}
}
