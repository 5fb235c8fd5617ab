package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/unicode"
)

// settings returns the edge command's flags as a config file and arguments leave them.
func settings(t *testing.T, name, text string, args ...string) (values map[string]string, _ error) {
	path := filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	root := rootCommand()
	edge, _, _ := root.Find([]string{"edge"})
	edge.RunE = func(cmd *cobra.Command, _ []string) error {
		values = map[string]string{}
		for _, name := range []string{"capacity", "max-unsettled", "allow-network", "plain-http", "log-level", "rate-limit"} {
			values[name] = cmd.Flag(name).Value.String()
		}
		return nil
	}
	root.SetArgs(append([]string{"edge", "--config", path}, args...))
	err := root.Execute()
	return values, err
}

func TestConfigFileMeansTheSameHoweverItIsSaved(t *testing.T) {
	const yaml = "capacity: 2 GB\nmax-unsettled: 2.5e21\nallow-network: [10.0.0.0/8, fd00::/8]\nplain-http: true\n"
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(yaml)
	require.NoError(t, err)
	want, err := settings(t, "empty.yaml", "", "--capacity", "2GB", "--max-unsettled", "2500000000000000000000", "--allow-network", "10.0.0.0/8,fd00::/8", "--plain-http")
	require.NoError(t, err)
	for name, text := range map[string]string{
		"plain.yaml": yaml,
		"wide.YML":   wide,
		"edge.toml":  "\ufeffCapacity = 2000000000\r\nMAX_UNSETTLED = '2.5e21'\r\nallow_network = '10.0.0.0/8, fd00::/8'\r\nplain-http = true\r\n",
		"edge.json":  `{"capacity": 2000000000, "max-unsettled": "2500000000000000000000", "allow-network": ["10.0.0.0/8", "fd00::/8"], "plain-http": true}`,
	} {
		got, err := settings(t, name, text)
		require.NoError(t, err, name)
		require.Equal(t, want, got, name)
	}
}

func TestFlagBeatsVariableBeatsFile(t *testing.T) {
	t.Setenv("EDGEPACT_MAX_UNSETTLED", "2")
	got, err := settings(t, "edge.yaml", "max-unsettled: 1")
	require.NoError(t, err)
	require.Equal(t, "2", got["max-unsettled"])
	got, err = settings(t, "edge.yaml", "max-unsettled: 1", "--max-unsettled", "3")
	require.NoError(t, err)
	require.Equal(t, "3", got["max-unsettled"])
}

func TestBadConfigNamesItsCause(t *testing.T) {
	for text, want := range map[string]string{
		"capasity: 1GB":                                      `did you mean "capacity"`,
		"stake: no\nrate-limit: 4.000":                       `line 2: the setting "rate-limit": 4.000 is ambiguous`,
		"max-unsettled: 1.5":                                 "is not an amount",
		"max_deposit: 1\nmax-deposit: 2":                     "two spellings",
		"capacity: [1GB, 2GB]":                               "takes one value",
		"wallet: 0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAeD": "checksum",
	} {
		_, err := settings(t, "edge.yaml", text)
		require.ErrorContains(t, err, want)
	}
}

func TestSettingsAreReadAsMeant(t *testing.T) {
	got, err := settings(t, "edge.yaml", "log-level: Warning\nplain-http: on\nmax-unsettled: 12345678901234567890123\n"+
		"operator: 0x00000000000000000000000000000000000000ff", "--rate-limit", "0100")
	require.NoError(t, err)
	require.Subset(t, got, map[string]string{"log-level": "WARN", "plain-http": "true", "max-unsettled": "12345678901234567890123", "rate-limit": "100"})
}

func TestDoctorWarnsOfAForgottenUnit(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, folderConfig), []byte("role: edge\ncapacity: 80\nmax-trade: 3\nrpc: "+filepath.Join(dir, "no.ipc")), 0o600))
	var out strings.Builder
	root := rootCommand()
	root.SetOut(&out)
	root.SetArgs([]string{"doctor", "--data", dir, "--listen", "127.0.0.1:0", "--ipfs-listen", "/ip4/127.0.0.1/tcp/0"})
	require.Error(t, root.Execute(), "there is no key")
	require.Regexp(t, `warn +config +capacity is 80 bytes; max-trade is 3 wei`, out.String())
}
