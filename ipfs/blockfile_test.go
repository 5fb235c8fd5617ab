package ipfs

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"testing"

	"github.com/ipfs/go-cid"
	"github.com/stretchr/testify/require"
	"golang.org/x/sync/errgroup"
)

// The system gives a closed file's descriptor to the next file, so a file that closed too early would give another's bytes.
func TestBlockFilesGiveTheirOwnBytesWhileOthersCloseThem(t *testing.T) {
	files := newBlockFiles(t.TempDir())
	files.most = 3
	var ids []cid.Cid
	blocks := map[cid.Cid][]byte{}
	for i := range 8 {
		block := bytes.Repeat([]byte{byte(i)}, 1000+i)
		id, err := rawBlock.Sum(block)
		require.NoError(t, err)
		require.NoError(t, os.MkdirAll(filepath.Dir(files.pathOf(id)), 0o700))
		require.NoError(t, os.WriteFile(files.pathOf(id), block, 0o600))
		ids, blocks[id] = append(ids, id), block
	}

	var readers errgroup.Group
	for seed := range uint64(4) {
		readers.Go(func() error {
			random, buffer := rand.New(rand.NewPCG(seed, 0)), make([]byte, 2000)
			for range 2000 {
				id, offset := ids[random.IntN(len(ids))], random.IntN(1000)
				size, err := files.read(id, int64(offset), buffer)
				if err != nil {
					return err
				}
				if !bytes.Equal(blocks[id][offset:], buffer[:size]) {
					return fmt.Errorf("wrong bytes for %s", id)
				}
				if random.IntN(4) == 0 {
					files.close(id)
				}
			}
			return nil
		})
	}
	require.NoError(t, readers.Wait())
	require.LessOrEqual(t, len(files.open), files.most)

	_, err := files.read(ids[0], 0, make([]byte, 1))
	require.NoError(t, err)
	last := files.open[digestOf(ids[0])]
	require.NoError(t, os.Remove(files.pathOf(ids[0])))
	files.closeAll()
	require.Zero(t, last.users.Load())
	_, err = files.read(ids[0], 0, make([]byte, 1))
	require.ErrorIs(t, err, os.ErrNotExist)
}
