package journal

import (
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestConcurrentWritesAllLastAndDeleteGoesByPrefix(t *testing.T) {
	dir := t.TempDir()
	j, err := Open(dir)
	require.NoError(t, err)
	table := NewTable[int](j, "numbers")
	var writers sync.WaitGroup
	for i := range 200 {
		writers.Go(func() {
			key := []byte{byte(i % 2), byte(i)}
			assert.NoError(t, j.Write(table.Put(key, i)))
			stored, found, err := table.Get(key)
			assert.True(t, err == nil && found && stored == i, "Write returned before its commit")
		})
	}
	writers.Wait()
	require.NoError(t, j.Write(table.Delete([]byte{0})))

	_, err = Open(dir)
	require.ErrorContains(t, err, "in use by another process")
	require.NoError(t, j.Close())
	j, err = Open(dir)
	require.NoError(t, err)
	defer j.Close()
	numbers, err := NewTable[int](j, "numbers").List(nil)
	require.NoError(t, err)
	require.Len(t, numbers, 100)
	require.Equal(t, []int{1, 3, 5}, numbers[:3])
}

func TestNewerFormatIsRefusedUntouched(t *testing.T) {
	dir := t.TempDir()
	j, err := Open(dir)
	require.NoError(t, err)
	require.NoError(t, j.Write(j.Bytes(string(metaBucket)).Put(versionKey, []byte("2"))))
	require.NoError(t, j.Close())
	before, _ := os.ReadFile(filepath.Join(dir, "journal.db"))

	_, err = Open(dir)
	require.ErrorContains(t, err, "use a newer edgepact")
	after, _ := os.ReadFile(filepath.Join(dir, "journal.db"))
	require.Equal(t, before, after)
}
