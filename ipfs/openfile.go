package ipfs

import (
	"errors"
	"sync/atomic"
	"syscall"
)

// openFile is a file that closes when its last user releases it. An os.File would take five more
// system calls to open, and at every read two more loads from memory that is not in the processor's cache.
type openFile struct {
	descriptor int
	users      atomic.Int32
}

// openToRead returns a file with one user.
func openToRead(path string) (*openFile, error) {
	const flags = syscall.O_RDONLY | syscall.O_CLOEXEC
	descriptor, err := syscall.Open(path, flags|noAccessTime, 0)
	if errors.Is(err, syscall.EPERM) { // only a file's owner may leave its time of access alone
		descriptor, err = syscall.Open(path, flags, 0)
	}
	if err != nil {
		return nil, err
	}
	file := &openFile{descriptor: descriptor}
	file.retain()
	return file, nil
}

func (f *openFile) retain() { f.users.Add(1) }

func (f *openFile) release() {
	if f.users.Add(-1) == 0 {
		_ = syscall.Close(f.descriptor) // it was only read
	}
}

// readAt fills a buffer, unless the file ends first.
func (f *openFile) readAt(buffer []byte, offset int64) (size int, _ error) {
	for size < len(buffer) {
		n, err := syscall.Pread(f.descriptor, buffer[size:], offset+int64(size))
		if errors.Is(err, syscall.EINTR) {
			continue
		}
		if err != nil || n == 0 {
			return size, err
		}
		size += n
	}
	return size, nil
}
