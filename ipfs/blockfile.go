package ipfs

import (
	"context"
	"encoding/base32"
	"errors"
	"io"
	"os"
	"sync"
	"syscall"

	"github.com/hashicorp/golang-lru/v2/simplelru"
	"github.com/ipfs/go-cid"
)

// mostOpenFiles is how many block files stay open, unless that is more than an eighth of what the process may open.
const mostOpenFiles = 4096

var fileNames = base32.StdEncoding.WithPadding(base32.NoPadding)

// StoredInto is Stored for as much of a block, from an offset on, as fits in a buffer. An embedded node's
// block is read from its file into that buffer. Any other gets a new one.
func (c *Client) StoredInto(ctx context.Context, id cid.Cid, offset uint64, buffer []byte) ([]byte, error) {
	if c.Embedded() {
		if size, err := c.files.read(id, int64(offset), buffer); err == nil {
			return buffer[:size], nil
		}
	}
	// Kubo has the last word on a block that is not where it should be.
	block, err := c.Stored(ctx, id)
	block = block[min(offset, uint64(len(block))):]
	return block[:min(len(block), len(buffer))], err
}

// blockFiles reads the files of Kubo's default layout, flatfs with next-to-last/2, and keeps open those that it opened last.
// An open file holds its disk space, so whatever removes a block must close it afterwards.
type blockFiles struct {
	dir string

	mu sync.Mutex
	// open is by digest, and closings counts the calls that may have made a file that is being opened out of date.
	open     *simplelru.LRU[string, *os.File]
	closings uint64
}

func newBlockFiles(dir string) *blockFiles {
	var limit syscall.Rlimit
	_ = syscall.Getrlimit(syscall.RLIMIT_NOFILE, &limit) // without it, one file stays open
	// Only a size below one fails. A file that is being read closes when that ends.
	open, _ := simplelru.NewLRU(int(max(min(limit.Cur/8, mostOpenFiles), 1)), func(_ string, file *os.File) { _ = file.Close() })
	return &blockFiles{dir: dir, open: open}
}

// digestOf is the end of a CID, which tells SHA-256 blocks apart and takes no allocation.
func digestOf(id cid.Cid) string { return id.KeyString()[max(id.ByteLen()-32, 0):] }

func (b *blockFiles) read(id cid.Cid, offset int64, buffer []byte) (int, error) {
	b.mu.Lock()
	file, isOpen := b.open.Peek(digestOf(id))
	closings := b.closings
	b.mu.Unlock()
	if !isOpen {
		name := fileNames.EncodeToString(id.Hash())
		path := b.dir + "/" + name[max(len(name)-3, 0):max(len(name)-1, 0)] + "/" + name + ".data"
		// os.Open would make five more system calls.
		descriptor, err := syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC, 0)
		if err != nil {
			return 0, err
		}
		file = os.NewFile(uintptr(descriptor), path)
		defer b.keep(id, file, closings)
	}
	size, err := file.ReadAt(buffer, offset)
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return size, err
}

func (b *blockFiles) keep(id cid.Cid, file *os.File, closings uint64) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if closings != b.closings || b.open.Contains(digestOf(id)) {
		_ = file.Close() // it was only read
	} else {
		b.open.Add(digestOf(id), file)
	}
}

func (b *blockFiles) close(id cid.Cid) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.closings++
	b.open.Remove(digestOf(id))
}

func (b *blockFiles) closeAll() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.closings++
	b.open.Purge()
}
