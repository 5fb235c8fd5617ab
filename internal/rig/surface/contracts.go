package surface

import (
	"encoding/json"
	"errors"
	"go/ast"
	"strings"

	"golang.org/x/tools/go/packages"
)

// contracts lists the ABIs in the bindings, which CI holds to the Solidity source.
func (s *source) contracts(found facts) (err error) {
	var contract string
	s.inspect("bindings", func(p *packages.Package, node ast.Node) {
		switch node := node.(type) {
		case *ast.ValueSpec:
			contract = strings.TrimSuffix(node.Names[0].Name, "MetaData")
		case *ast.KeyValueExpr:
			if isIdent(node.Key, "ABI") {
				err = errors.Join(err, abiEntries(found, contract, text(p, node.Value)))
			}
		}
	})
	return err
}

type abiValue struct {
	Type       string
	Indexed    bool
	Components []abiValue
}

func abiEntries(found facts, contract, abi string) error {
	var entries []struct {
		Type, Name, StateMutability string
		Inputs, Outputs             []abiValue
	}
	if err := json.Unmarshal([]byte(abi), &entries); err != nil {
		return err
	}
	for _, e := range entries {
		line := contract + " " + e.Type + " " + e.Name + abiTuple(e.Inputs) + " " + e.StateMutability
		if len(e.Outputs) > 0 {
			line += " returns " + abiTuple(e.Outputs)
		}
		found.add("%s", strings.TrimSpace(line))
	}
	return nil
}

func abiTuple(values []abiValue) string {
	spelled := make([]string, len(values))
	for i, value := range values {
		spelled[i] = strings.Replace(value.Type, "tuple", abiTuple(value.Components), 1)
		if value.Indexed {
			spelled[i] += " indexed"
		}
	}
	return "(" + strings.Join(spelled, ",") + ")"
}

// signedTypes lists the texts that are hashed into EIP-712 signatures: each message's type, and the
// name and version of the signing domain.
func (s *source) signedTypes(found facts) error {
	s.inspect("protocol", func(p *packages.Package, node ast.Node) {
		if arguments := argumentsOf(node, "textHash"); len(arguments) == 1 && text(p, arguments[0]) != "" {
			found.add("%s", text(p, arguments[0]))
		}
	})
	return nil
}
