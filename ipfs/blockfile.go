package ipfs

import (
	"context"
	"encoding/base32"
	"sync"
	"syscall"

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

// blockFiles reads the files of Kubo's default layout, flatfs with next-to-last/2, and keeps many of them open.
// An open file holds its disk space, so whatever removes a block must close it afterwards.
type blockFiles struct {
	dir  string
	most int

	mu sync.Mutex
	// open is by digest, and closings counts the calls that may have made a file that is being opened out of date.
	open     map[digest]*openFile
	closings uint64
}

func newBlockFiles(dir string) *blockFiles {
	var limit syscall.Rlimit
	_ = syscall.Getrlimit(syscall.RLIMIT_NOFILE, &limit) // without it, one file stays open
	return &blockFiles{dir: dir, most: int(max(min(limit.Cur/8, mostOpenFiles), 1)), open: map[digest]*openFile{}}
}

// digest is the end of a CID, which tells SHA-256 blocks apart.
type digest [32]byte

func digestOf(id cid.Cid) (d digest) {
	copy(d[:], id.KeyString()[max(id.ByteLen()-len(d), 0):])
	return d
}

func (b *blockFiles) pathOf(id cid.Cid) string {
	name := fileNames.EncodeToString(id.Hash())
	return b.dir + "/" + name[max(len(name)-3, 0):max(len(name)-1, 0)] + "/" + name + ".data"
}

func (b *blockFiles) read(id cid.Cid, offset int64, buffer []byte) (int, error) {
	key := digestOf(id)
	b.mu.Lock()
	file, closings := b.open[key], b.closings
	if file != nil {
		file.retain()
	}
	b.mu.Unlock()
	if file == nil {
		var err error
		if file, err = openToRead(b.pathOf(id)); err != nil {
			return 0, err
		}
		b.keep(key, file, closings)
	}
	defer file.release()
	return file.readAt(buffer, offset)
}

func (b *blockFiles) keep(key digest, file *openFile, closings uint64) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if closings != b.closings || b.open[key] != nil {
		return
	}
	if len(b.open) == b.most {
		// A file at random makes room, since to keep the order of use would cost every read.
		for other := range b.open {
			b.drop(other)
			break
		}
	}
	file.retain()
	b.open[key] = file
}

func (b *blockFiles) drop(key digest) {
	if file := b.open[key]; file != nil {
		delete(b.open, key)
		file.release()
	}
}

func (b *blockFiles) close(id cid.Cid) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.closings++
	b.drop(digestOf(id))
}

func (b *blockFiles) closeAll() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.closings++
	for key := range b.open {
		b.drop(key)
	}
}
