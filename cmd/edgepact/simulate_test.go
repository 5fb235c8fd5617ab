package main

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
)

func TestSimulateReadsEveryFileOnce(t *testing.T) {
	dir := rig.Files{"a,1.csv": []byte("time,url,size\n1,/a,5\n"), "b.csv": []byte("size,time,url\n7,2,/b\n5,3,/a\n"), ".hidden": {0}}.Write(t)
	a, b, pattern := filepath.Join(dir, "a,1.csv"), filepath.Join(dir, "b.csv"), filepath.Join(dir, "*.csv")
	simulate := func(args ...string) (requests int, err error) {
		var out bytes.Buffer
		root := rootCommand()
		root.SetOut(&out)
		root.SetArgs(append([]string{"simulate", "--json", "--policy", "lru", "--trace"}, args...))
		var outcome struct{ Requests int }
		if err = root.Execute(); err == nil {
			err = json.Unmarshal(out.Bytes(), &outcome)
		}
		return outcome.Requests, err
	}
	for _, args := range [][]string{{a, "--trace", b}, {a, b}, {pattern}, {dir}, {pattern, "--trace", a}} {
		requests, err := simulate(args...)
		require.NoError(t, err)
		require.Equal(t, 3, requests, args)
	}
	_, err := simulate(a, "--trace", pattern+".gz")
	require.ErrorContains(t, err, "stands for no file")
	_, err = simulate(pattern, "--csv", b)
	require.ErrorContains(t, err, "would overwrite")
}
