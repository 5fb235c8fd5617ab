package ipfs

import (
	"context"
	"encoding/base32"
	"errors"
	"syscall"

	"github.com/ipfs/go-cid"
)

var fileNames = base32.StdEncoding.WithPadding(base32.NoPadding)

// StoredInto is Stored for a caller that has a buffer which is large enough for the block. An embedded node's
// block is read from its file into that buffer, and no more of it than fits. Any other gets a new one.
func (c *Client) StoredInto(ctx context.Context, id cid.Cid, buffer []byte) ([]byte, error) {
	if c.Embedded() {
		if size, err := readInto(c.blockFile(id), buffer); err == nil {
			return buffer[:size], nil
		}
	}
	// Kubo has the last word on a block that is not where it should be.
	return c.Stored(ctx, id)
}

// blockFile is where Kubo's default layout, flatfs with next-to-last/2, keeps a block.
func (c *Client) blockFile(id cid.Cid) string {
	var room [64]byte
	name := fileNames.AppendEncode(room[:0], id.Hash())
	return c.blocksDir + "/" + string(name[max(len(name)-3, 0):max(len(name)-1, 0)]) + "/" + string(name) + ".data"
}

// readInto makes three system calls where package os makes eight.
func readInto(path string, buffer []byte) (size int, _ error) {
	file, err := syscall.Open(path, syscall.O_RDONLY|syscall.O_CLOEXEC, 0)
	if err != nil {
		return 0, err
	}
	for read := 1; read > 0 && size < len(buffer) && err == nil; size += max(read, 0) {
		read, err = syscall.Read(file, buffer[size:])
	}
	return size, errors.Join(err, syscall.Close(file))
}
