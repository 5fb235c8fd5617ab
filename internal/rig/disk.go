package rig

import (
	"os"
	"path/filepath"
	"strconv"
	"sync"
	"testing"

	"github.com/stretchr/testify/require"
	"golang.org/x/sys/unix"
)

// FailWrites makes the system refuse every write to the files of dir that this process has open, as
// a failing disk would, until restore is called or the test ends. Reads go on working, and other
// folders and dir's subfolders are not touched. Call restore before the files are closed.
func FailWrites(t testing.TB, dir string) (restore func()) {
	t.Helper()
	entries, err := os.ReadDir(dir)
	require.NoError(t, err)
	paths := map[[2]uint64]string{}
	for _, entry := range entries {
		var stat unix.Stat_t
		if path := filepath.Join(dir, entry.Name()); entry.Type().IsRegular() && unix.Stat(path, &stat) == nil {
			paths[identity(stat)] = path
		}
	}

	descriptors, err := os.ReadDir("/dev/fd")
	require.NoError(t, err)
	open := map[int]string{}
	for _, entry := range descriptors {
		var stat unix.Stat_t
		if fd, err := strconv.Atoi(entry.Name()); err == nil && unix.Fstat(fd, &stat) == nil && paths[identity(stat)] != "" {
			open[fd] = paths[identity(stat)]
		}
	}
	// A copy keeps each file's lock and position while a read-only descriptor takes its number.
	originals := map[int]int{}
	for fd, path := range open {
		originals[fd], err = unix.FcntlInt(uintptr(fd), unix.F_DUPFD_CLOEXEC, 0)
		require.NoError(t, err)
		readOnly, err := unix.Open(path, unix.O_RDONLY|unix.O_CLOEXEC, 0)
		require.NoError(t, err)
		move(t, readOnly, fd)
	}
	require.NotEmpty(t, originals, "this process has no file of %s open", dir)

	restore = sync.OnceFunc(func() {
		for fd, original := range originals {
			move(t, original, fd)
		}
	})
	t.Cleanup(restore)
	return restore
}

func identity(stat unix.Stat_t) [2]uint64 {
	return [2]uint64{uint64(stat.Dev), stat.Ino} //nolint:unconvert // the type differs between systems
}

// move gives an open file another descriptor's number.
func move(t testing.TB, from, to int) {
	require.NoError(t, unix.Dup2(from, to))
	unix.CloseOnExec(to)
	require.NoError(t, unix.Close(from))
}
