package surface

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
)

// released is a small module that has every part of a surface that is read from source.
var released = map[string]string{
	"go.mod": "module example.org/m\ngo 1.26\n",
	"internal/core/core.go": `package core
		type Config struct { Dir string; Limit Size; hidden int }
		type Size int64
		func (Size) String() string { return "" }`,
	"edge/edge.go": `package edge
		import core "example.org/m/internal/core"
		type Party = core.Config
		type Sink interface { Put(key string) }
		const Port = 7710
		func Run(cfg Party) error { return nil }`,
	"bindings/bindings.go": `package bindings
		var VaultMetaData = struct{ ABI string }{ABI: "[{\"type\":\"event\",\"name\":\"Paid\",\"inputs\":[{\"type\":\"uint96\"}]}]"}`,
	"internal/protocol/protocol.go": `package protocol
		func textHash(string) int { return 0 }
		var claim = textHash("Claim(bytes32 task," + "uint96 total)")`,
	"cmd/get.go": `package main
		func emit(_, _ any) {}
		func main() { emit(nil, struct{ Bytes int "json:\"bytes\"" }{}) }`,
	"packaging/provider.yaml": "", "packaging/coordinator.yaml": "", "packaging/edge.yaml": "# capacity: 10GB\n",
	"internal/openapi/common.json":   `{"components": {"schemas": {"Order": {"required": [], "properties": {"cid": {"type": "string"}}}}}}`,
	"internal/openapi/provider.json": `{"paths": {"/v1/orders": {"post": {"requestBody": {"content": {"application/json": {"schema": {"$ref": "#/components/schemas/Order"}}}}}}}}`,
	"internal/openapi/edge.json":     "{}", "internal/openapi/coordinator.json": "{}",
	"program": "#!/bin/sh\necho '  -o, --output file   where to write'\n",
}

// describe returns the surface of the module after replacing, in paths and in text, each old string by a new one.
func describe(t *testing.T, oldAndNew ...string) Surface {
	files, edit := rig.Files{}, strings.NewReplacer(oldAndNew...)
	for path, text := range released {
		files[edit.Replace(path)] = []byte(edit.Replace(text))
	}
	dir := files.Write(t)
	require.NoError(t, os.Chmod(filepath.Join(dir, "program"), 0o700))
	surface, err := Describe(dir, filepath.Join(dir, "program"))
	require.NoError(t, err)
	return surface
}

func TestAdditionsAndInternalMovesPass(t *testing.T) {
	before := describe(t)
	after := describe(t, "internal/core", "internal/moved/core", "Config", "Settings", "Size", "Bytes", "Order", "Terms", "cfg Party", "party Party",
		"hidden int", "Added bool", "const Port", "type Limit = core.Bytes\nconst Port", `"/v1/orders":`, `"/v1/leases": {"get": {}}, "/v1/orders":`,
		"10GB\n", "10GB\n# lease: 1h\n", "write'", "write'; echo '      --quiet   say less'")
	require.Empty(t, Lost(before, after))
	require.Subset(t, Lost(after, before), []string{
		"go: edge.Party.Added field bool", "routes: provider GET /v1/leases", "config: edge lease", "commands: edgepact --quiet"})
}

func TestRemovalsAndChangesFail(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, describe(t).Write(dir))
	before, err := Read(dir)
	require.NoError(t, err)
	for _, change := range []struct{ old, new, lost string }{
		{"func Run", "func Start", "go: edge.Run func(_) (error)"},
		{"Dir string", "Dir []byte", "go: edge.Party.Dir field string"},
		{"String()", "Text()", "go: edge.Party.Limit.String method func() (string)"},
		{"func (Size)", "func (*Size)", "go: edge.Party.Limit.String needs no pointer"},
		{"key string)", "key string); Close()", "go: edge.Sink type interface{Put func(string) ()}"},
		{"7710", "7711", "go: edge.Port const untyped int = 7710"},
		{`\"uint96\"`, `\"uint96\",\"indexed\":true`, "abi: Vault event Paid(uint96)"},
		{"uint96 total", "uint128 total", "signed: Claim(bytes32 task,uint96 total)"},
		{`\"bytes\"`, `\"size\"`, "output: get $.bytes number"},
		{"capacity", "room", "config: edge capacity"},
		{"--output file", "--output", "commands: edgepact --output VALUE"},
		{"-o,", "   ", "commands: edgepact -o is --output"},
		{`"post"`, `"put"`, "routes: provider POST /v1/orders"},
		{`"string"`, `"integer"`, "routes: provider POST /v1/orders request $.cid string"},
		{`"required": []`, `"required": ["cid"]`, "routes: provider POST /v1/orders request $.cid is optional"},
	} {
		require.Contains(t, Lost(before, describe(t, change.old, change.new)), change.lost)
	}
}
