package dag_test

import (
	"bytes"
	"context"
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/ipfs/go-cid"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
)

func TestMain(m *testing.M) { leaks.Main(m) }

var film = rig.Noise(1, 5<<20+123)

func openFilm(t *testing.T) (*rig.Content, *dag.File) {
	content := rig.Files{"films/film": film, "note": []byte("note")}.Import(t, nil)
	outline, err := dag.ReadOutline(t.Context(), content.Blocks.Block, content.Content, "films/film")
	require.NoError(t, err)
	return content, outline.File
}

func discard(context.Context, [][]byte) error { return nil }

func TestAnyRangeOfAFileReadsBack(t *testing.T) {
	content, file := openFilm(t)
	require.Len(t, file.Leaves, 6)
	for _, r := range [][2]uint64{{0, file.Size}, {0, 0}, {1<<20 - 1, 2}, {1 << 20, 1 << 20}, {77, 5 << 20}, {file.Size - 1, 1}} {
		var got bytes.Buffer
		require.NoError(t, file.Copy(t.Context(), &got, content.Blocks.Block, r[0], r[1]))
		require.True(t, bytes.Equal(film[r[0]:r[0]+r[1]], got.Bytes()), "range %v", r)
	}
}

func TestNoByteOfACorruptBlockIsWritten(t *testing.T) {
	content, file := openFilm(t)
	content.Blocks[dag.Digest(file.Leaves[2].CID)][5] ^= 1
	var got bytes.Buffer
	require.ErrorIs(t, file.Copy(t.Context(), &got, content.Blocks.Block, 0, file.Size), dag.ErrCorrupt)
	require.True(t, bytes.Equal(film[:2<<20], got.Bytes()))
}

func TestAnOutlineGivesAFilesLeavesWithoutItsBytes(t *testing.T) {
	content, file := openFilm(t)
	sent, received := dag.Blocks{}, dag.Blocks{}
	_, err := dag.ReadOutline(t.Context(), dag.Source(content.Blocks.Block).Recording(sent), content.Content, "films/film")
	require.NoError(t, err)
	var archive bytes.Buffer
	require.NoError(t, sent.WriteCAR(t.Context(), &archive, content.Content))
	require.Less(t, archive.Len(), 2000)
	require.NoError(t, received.ReadCAR(&archive))
	outline, err := dag.ReadOutline(t.Context(), received.Block, content.Content, "films/film")
	require.NoError(t, err)
	require.Equal(t, file, outline.File)
	for _, path := range []string{"films/other", "note/below"} {
		_, err = dag.ReadOutline(t.Context(), received.Block, content.Content, path)
		require.ErrorIs(t, err, fs.ErrNotExist, path)
	}
}

func TestAShardedFolderListsAndResolves(t *testing.T) {
	files, name := rig.Files{}, func(i int) string { return fmt.Sprintf("%0250d", i) }
	for i := range 1000 {
		files[name(i)] = fmt.Append(nil, i)
	}
	content := files.Import(t, nil)
	read := dag.Blocks{}
	entries, err := dag.ReadDirectory(t.Context(), dag.Source(content.Blocks.Block).Recording(read), content.Content)
	require.NoError(t, err)
	require.Len(t, entries, 1000)
	require.Greater(t, len(read), 1, "the folder is not sharded")
	id, err := dag.Resolve(t.Context(), content.Blocks.Block, content.Content, name(777))
	require.NoError(t, err)
	require.Equal(t, dag.RawCID(sha256.Sum256([]byte("777"))), id)
	_, err = dag.Resolve(t.Context(), content.Blocks.Block, content.Content, name(1000))
	require.ErrorIs(t, err, fs.ErrNotExist)
}

func TestTheImporterRefusesUnsafePathsAndBrokenUploads(t *testing.T) {
	importer := dag.NewImporter(t.Context(), discard)
	_, err := importer.AddFile("a/b", strings.NewReader("b"))
	require.NoError(t, err)
	for _, path := range []string{"a", "a/b", "a/b/c", "../x", "/x", "x//y", "\xff", strings.Repeat("x", 256), strings.Repeat("x/", dag.MaxDepth) + "x"} {
		_, err := importer.AddFile(path, strings.NewReader("x"))
		require.ErrorIs(t, err, dag.ErrMalformed, path)
	}
	_, err = importer.AddFile("cut", io.MultiReader(strings.NewReader("half"), iotest.ErrReader(io.ErrUnexpectedEOF)))
	require.ErrorIs(t, err, io.ErrUnexpectedEOF)
}

func TestACARIsCheckedBlockByBlock(t *testing.T) {
	content, _ := openFilm(t)
	folder := dag.Blocks{}
	folder.Add(content.Blocks[dag.Digest(content.Content)])
	var archive bytes.Buffer
	require.NoError(t, folder.WriteCAR(t.Context(), &archive, content.Content))
	data := archive.Bytes()
	load := func(data []byte) (cid.Cid, error) { return dag.ImportCAR(t.Context(), bytes.NewReader(data), discard) }

	root, err := load(data)
	require.NoError(t, err)
	require.Equal(t, content.Content, root)
	_, err = load(data[:len(data)-1])
	require.ErrorContains(t, err, "cut short")
	data[len(data)-1] ^= 1
	_, err = load(data)
	require.ErrorIs(t, err, dag.ErrCorrupt)
}
