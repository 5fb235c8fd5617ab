package config

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/pflag"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/system/units"
)

// load writes a file in dir and applies it to flags of every kind.
func load(t *testing.T, dir, name, text string) (*pflag.FlagSet, error) {
	flags := pflag.NewFlagSet("", pflag.ContinueOnError)
	flags.Int("count", 0, "")
	flags.Float64("share", 0, "")
	flags.Bool("on", false, "")
	flags.String("text", "", "")
	flags.String("data", "", "`folder`")
	flags.StringArray("pattern", nil, "")
	flags.Var(new(money.Amount), "price", "")
	flags.Var(new(units.Size), "room", "")
	path := filepath.Join(dir, name)
	require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	settings, err := Read(path)
	for i := 0; err == nil && i < len(settings); i++ {
		err = Apply(flags.Lookup(settings[i].Key), settings[i], dir)
	}
	return flags, err
}

func TestNoValueChangesOnItsWayToTheFlag(t *testing.T) {
	const long = "123456789012345678901234567"
	for _, c := range [][4]string{
		{"yaml", "count: 0750", "count", "750"},
		{"yaml", "count: '0089'", "count", "89"},
		{"yaml", "count: 1e3", "count", "1000"},
		{"yaml", "count: 4.0", "count", "4"},
		{"yaml", "price: 010", "price", "10"},
		{"yaml", "price: 0x20", "price", "32"},
		{"yaml", "price: " + long, "price", long},
		{"toml", "price = " + long, "price", long},
		{"json", `{"price": ` + long + `}`, "price", long},
		{"json", `{"price": 1.000000000000000003e+18}`, "price", "1000000000000000003"},
		{"toml", "room = 3_000_000", "room", "3MB"},
		{"yaml", "room: 1.250 GB", "room", "1250MB"},
		{"yaml", "share: 0.125", "share", "0.125"},
		{"yaml", "on: Yes", "on", "true"},
		{"yaml", "on: off", "on", "false"},
		{"toml", "on = true", "on", "true"},
		{"yaml", "text: 0x00000000000000000000000000000000000000aB", "text", "0x00000000000000000000000000000000000000aB"},
		{"yaml", "text: 1.10", "text", "1.10"},
		{"yaml", "text: 2031-04-05", "text", "2031-04-05"},
		{"yaml", "text: 30 gwei", "text", "30 gwei"},
		{"yaml", "text: no", "text", "no"},
		{"yaml", "---\ncount: &n 7\ntext: *n\n---\n", "text", "7"},
		{"yaml", "  count: 1\n  text: both", "text", "both"},
		{"yaml", "text: ~\ncount:", "text", ""},
		{"yaml", "pattern: ['a,b', 007]", "pattern", `["a,b",007]`},
	} {
		flags, err := load(t, t.TempDir(), "c."+c[0], c[1])
		require.NoError(t, err, c[1])
		require.Equal(t, c[3], flags.Lookup(c[2]).Value.String(), c[1])
	}
}

func TestRefusalNamesTheCauseAndTheLine(t *testing.T) {
	for _, c := range [][3]string{
		{"yaml", "count: 3.000", "ambiguous, since the point may group digits or start decimals: write 3000 or 3"},
		{"json", `{"price": 250.000}`, "ambiguous"},
		{"toml", "room = 1.500", "ambiguous"},
		{"yaml", "count: 99999999999999999999", "out of range"},
		{"yaml", "# note\n  count: 1\non: true\n", "line 3: it is indented less"},
		{"yaml", "count: 1\n---\non: true\n", "line 3: a second document"},
		{"yaml", "text: a: b\n", "line 1: "},
		{"yaml", "count: 1\non: true\n\ttext: a\nshare: 1\n", "line 3: "},
		{"yaml", "count: 1\non: true\n- text\nshare: 1\n", "line 3: "},
		{"yaml", "count: 1\ntext: \"open\non: true\n", "line 2: "},
		{"yaml", "count: 1\ntext: *.map\n", "line 2: "},
		{"yaml", "count: 1\ntext: !keep\n", "line 2: YAML takes"},
		{"yaml", "count=1\n", "line 1: a setting is written"},
		{"yaml", "count: 1\nedge:\n  on: true\n", `line 2: "edge" has keys`},
		{"yaml", "data: ~", "ambiguous"},
		{"yaml", "data: $STATE/edge", "not expanded"},
		{"toml", "count = 1\n\nroom = 20GB\n", "line 3: "},
		{"toml", "count = 1\ntext = \"open\n", "line 2: "},
		{"toml", "count = 1\ntext =", "line 2: "},
		{"toml", "count = 1\n[edge]\n", "line 2: "},
		{"toml", "count = " + strings.Repeat("[", 500_000), "brackets"},
		{"json", "{\n\"count\": 1,\n}\n", "line 3: "},
		{"json", "{\"count\": 1,\n\"count\": 2}", `line 2: the key "count" is there twice: see line 1`},
		{"json", "{}\n{\"count\": 2}", "line 2: "},
		{"json", "[]", "one object"},
	} {
		_, err := load(t, t.TempDir(), "c."+c[0], c[1])
		require.ErrorContains(t, err, c[2], "%.80s", c[1])
	}
}

func TestTildeIsTheHomeFolderUnlessVersion1MadeAFolderOfThatName(t *testing.T) {
	home, dir := t.TempDir(), t.TempDir()
	t.Setenv("HOME", home)
	require.NoError(t, os.MkdirAll(filepath.Join(dir, "~", "old"), 0o700))
	for text, want := range map[string]string{"~/edge": home + "/edge", "$HOME/edge": home + "/edge", "edge~": dir + "/edge~", "~/old": dir + "/~/old"} {
		flags, err := load(t, dir, "c.yaml", "data: "+text)
		require.NoError(t, err)
		require.Equal(t, want, flags.Lookup("data").Value.String())
	}
}

func TestCommandLineHasNeitherOctalNorALiteralTilde(t *testing.T) {
	t.Setenv("HOME", "/home/ada")
	flags, err := load(t, t.TempDir(), "c.yaml", "")
	require.NoError(t, err)
	flags.VisitAll(UseDecimal)
	require.NoError(t, flags.Parse([]string{"--count=0100", "--data=~/edge"}))
	require.NoError(t, ExpandHome(flags.Lookup("data")))
	require.Equal(t, "100", flags.Lookup("count").Value.String())
	require.Equal(t, "/home/ada/edge", flags.Lookup("data").Value.String())
}

func TestSmallBareNumbersAreDoubted(t *testing.T) {
	flags, err := load(t, t.TempDir(), "c.yaml", "room: 250\nprice: 2\ncount: 3")
	require.NoError(t, err)
	require.Equal(t, []string{"price is 2 wei, or as many of a token's smallest unit", "room is 250 bytes"}, Unitless(flags))
	flags, err = load(t, t.TempDir(), "c.yaml", "room: 250B\nprice: 2e15")
	require.NoError(t, err)
	require.Empty(t, Unitless(flags))
}
