package library

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"os"
	"testing"

	"github.com/gin-gonic/gin"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/folder"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/ipfs"
)

func postAs(l *Library, query, contentType string, body []byte) (UploadJSON, error) {
	request := httptest.NewRequest(http.MethodPost, "/?"+query, bytes.NewReader(body))
	request.Header.Set("Content-Type", contentType)
	answer, err := l.PostContent(&gin.Context{Request: request})
	described, _ := answer.(UploadJSON)
	return described, err
}

// bodies returns the files in each form that an upload of a folder can have, by its type.
func bodies(t *testing.T, files rig.Files) map[string][]byte {
	var tarred, zipped, posted bytes.Buffer
	tarWriter, zipWriter, form := tar.NewWriter(&tarred), zip.NewWriter(&zipped), multipart.NewWriter(&posted)
	for name, data := range files {
		require.NoError(t, tarWriter.WriteHeader(&tar.Header{Name: name, Size: int64(len(data))}))
		member, _ := zipWriter.Create(name)
		part, _ := form.CreateFormFile("file", name)
		_, err := io.MultiWriter(tarWriter, member, part).Write(data)
		require.NoError(t, err)
	}
	for _, w := range []io.Closer{tarWriter, zipWriter, form} {
		require.NoError(t, w.Close())
	}
	return map[string][]byte{"application/x-tar": tarred.Bytes(), "application/zip": zipped.Bytes(), form.FormDataContentType(): posted.Bytes()}
}

func TestEveryFormOfUploadLeavesOutTheSame(t *testing.T) {
	l, secret := open(t), []byte("TOKEN=1")
	whole := rig.Files{"film": rig.Noise(1, 3<<20), "sub/page": []byte("p"), "app.map": []byte("m"), ".env": secret}
	want := rig.Files{"film": whole["film"], "sub/page": whole["sub/page"]}.Import(t, nil).Content.String()
	for contentType, body := range bodies(t, whole) {
		got, err := postAs(l, "unpack&exclude=*.map", contentType, body)
		require.NoError(t, err)
		require.Equal(t, want, got.CID, contentType)
		require.Equal(t, []folder.Omission{{Path: ".env", Reason: folder.Secret}, {Path: "app.map", Reason: folder.Excluded}}, got.LeftOut)
	}
	_, err := l.node.Stored(t.Context(), dag.RawCID(sha256.Sum256(secret)))
	require.ErrorIs(t, err, ipfs.ErrNotStored, "a secret never reaches the IPFS node")

	for contentType, body := range bodies(t, whole) {
		got, err := postAs(l, "unpack=true&all=true", contentType, body)
		require.NoError(t, err)
		require.Equal(t, whole.Import(t, nil).Content.String(), got.CID, contentType)
	}
	adopted, err := postAs(l, "cid="+whole.Import(t, nil).Content.String(), "", nil)
	require.NoError(t, err)
	require.Equal(t, []string{".env"}, adopted.Sensitive)

	bomb := bodies(t, rig.Files{"zeros": make([]byte, 9<<20)})["application/zip"]
	_, err = postAs(l, "", "application/x-tar", bomb)
	require.Equal(t, "too-large", problem.Code(err))
	lone, err := postAs(l, "", "application/zip", bomb)
	require.NoError(t, err)
	require.EqualValues(t, len(bomb), lone.Size, "a zip that is not to be unpacked stays one file")
	left, _ := os.ReadDir(l.spoolDir)
	require.Empty(t, left)
}
