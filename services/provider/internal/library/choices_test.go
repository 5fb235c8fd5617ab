package library

import (
	"bytes"
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"

	"github.com/gin-gonic/gin"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/rig"
)

// choose asks until the library needs no more, and also returns the files that it has read.
func choose(t *testing.T, l *Library, files rig.Files, all bool) (_ ChoiceJSON, read []string, _ error) {
	request := ChoiceRequest{Files: slices.Collect(maps.Keys(files)), Starts: map[string][]byte{}, All: all}
	for {
		body, err := json.Marshal(request)
		require.NoError(t, err)
		answer, err := l.PostChoice(&gin.Context{Request: httptest.NewRequest(http.MethodPost, "/", bytes.NewReader(body))})
		choice, _ := answer.(ChoiceJSON)
		if len(choice.Needs) == 0 {
			return choice, slices.Sorted(maps.Keys(request.Starts)), err
		}
		require.Empty(t, choice.Chosen)
		for _, name := range choice.Needs {
			request.Starts[name] = files[name]
		}
	}
}

func TestAChoiceIsThatOfAnUpload(t *testing.T) {
	l, key := open(t), []byte("-----BEGIN PRIVATE KEY-----")
	files := rig.Files{"page": []byte("p"), "stream.key": []byte("k"), ".env": nil, "a/.DS_Store": nil, "app.map": nil,
		".edgepactignore": []byte("*.map\n!.ssh"), ".ssh/tls.pem": key}
	choice, read, err := choose(t, l, files, false)
	require.NoError(t, err)
	require.Equal(t, []string{".ssh/", "a/", "page", "stream.key"}, choice.Chosen)
	require.Equal(t, []string{".edgepactignore", ".ssh/tls.pem", "stream.key"}, read)
	uploaded, err := postAs(l, "", "application/x-tar", bodies(t, files)["application/x-tar"])
	require.NoError(t, err)
	require.Equal(t, uploaded.LeftOut, choice.LeftOut)
	require.Equal(t, 5, choice.LeftOutCount)

	choice, read, err = choose(t, l, files, true)
	require.NoError(t, err)
	require.Len(t, choice.Chosen, len(files)+2)
	require.Empty(t, read)

	_, _, err = choose(t, l, rig.Files{"tls.pem": key}, false)
	require.ErrorContains(t, err, "every file is left out")
	_, _, err = choose(t, l, rig.Files{"../up": nil}, false)
	require.ErrorContains(t, err, `".." for a name`)
}
