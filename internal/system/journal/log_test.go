package journal

import (
	"os"
	"path/filepath"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func openNumbers(t *testing.T, dir string) (*Journal, Table[int]) {
	j, err := Open(dir)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, j.Close()) })
	return j, NewTable[int](j, "numbers")
}

// crash returns the folder as a process that was killed now would leave it.
func crash(t *testing.T, dir string) string {
	left := t.TempDir()
	require.NoError(t, os.CopyFS(left, os.DirFS(dir)))
	return left
}

func numbersIn(t *testing.T, dir string) []int {
	_, table := openNumbers(t, dir)
	numbers, err := table.List(nil)
	require.NoError(t, err)
	return numbers
}

func TestLoggedRecordsAreReadAndOutliveACrash(t *testing.T) {
	dir := t.TempDir()
	_, table := openNumbers(t, dir)
	// One writer alone fills the log, so it starts over at least once.
	const last = logSize/logPage + 10
	var writers sync.WaitGroup
	for key := range byte(3) {
		writers.Go(func() {
			for n := range last + 1 {
				assert.NoError(t, table.Log([]byte{key}, n))
			}
		})
	}
	writers.Wait()
	require.Equal(t, []int{last, last, last}, numbersIn(t, crash(t, dir)))
	n, _, err := table.Get([]byte{1})
	require.NoError(t, err)
	require.Equal(t, last, n)
}

func TestTheLogDoesNotUndoALaterWrite(t *testing.T) {
	dir := t.TempDir()
	j, table := openNumbers(t, dir)
	for key := range byte(3) {
		require.NoError(t, table.Log([]byte{key}, 1))
	}
	require.NoError(t, j.Write(table.Delete([]byte{1}), table.Put([]byte{2}, 2)))
	require.Equal(t, []int{1, 2}, numbersIn(t, crash(t, dir)))

	require.NoError(t, table.Log([]byte{0}, 3))
	second := crash(t, dir)
	_, table = openNumbers(t, second)
	require.NoError(t, table.Log([]byte{4}, 4))
	require.Equal(t, []int{3, 2, 4}, numbersIn(t, crash(t, second)))
}

func TestATornRecordCostsOnlyItself(t *testing.T) {
	dir := t.TempDir()
	_, table := openNumbers(t, dir)
	require.NoError(t, table.Log([]byte{0}, 1))
	require.NoError(t, table.Log([]byte{0}, 2))
	left := crash(t, dir)
	data, err := os.ReadFile(filepath.Join(left, logName))
	require.NoError(t, err)
	clear(data[logPage+logHeader:])
	require.NoError(t, os.WriteFile(filepath.Join(left, logName), data, 0o600))
	require.Equal(t, []int{1}, numbersIn(t, left))
}

func TestATableThatDoesNotLogIsReadWithoutACommit(t *testing.T) {
	j, table := openNumbers(t, t.TempDir())
	require.NoError(t, table.Log([]byte{1}, 1))
	_, err := NewTable[int](j, "others").List(nil)
	require.NoError(t, err)
	require.True(t, j.behind.Load())
}
