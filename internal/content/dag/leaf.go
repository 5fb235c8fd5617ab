package dag

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"

	"github.com/ipfs/boxo/ipld/merkledag"
	"github.com/ipfs/boxo/ipld/unixfs"
	"github.com/ipfs/go-cid"
)

// Leaf is a block of a file's bytes. A raw leaf is only those bytes. A dag-pb leaf has them in an
// envelope that follows from their length, so that whoever has the bytes can check them
// without being sent the block.
type Leaf struct {
	CID    cid.Cid
	Offset uint64
	Size   uint64
	// Attributes is the UnixFS fields for a mode and a time, as they stand at the end of the envelope. Only the
	// leaf of a file of one block can have them. They do not follow from the bytes, so a terminal has to be told.
	Attributes string
}

// MaxAttributesSize fits any mode and time.
const MaxAttributesSize = 32

// soleLeaf describes a node that has all of a file's bytes.
func soleLeaf(id cid.Cid, node *merkledag.ProtoNode, data []byte) (Leaf, error) {
	leaf := Leaf{CID: id, Size: uint64(len(data))}
	before, _ := envelope(leafKinds[0], leaf.Size, "")
	plain, _ := binary.Uvarint(before[1:]) // the length of the node's data, were there no attributes
	if fields := uint64(len(node.Data())); fields > plain && fields-plain <= MaxAttributesSize {
		leaf.Attributes = string(node.Data()[plain:])
	}
	unwrapped, err := leaf.Unwrap(node.RawData())
	if err == nil && !bytes.Equal(unwrapped, data) {
		err = fmt.Errorf("%w: %s has two sets of file bytes", ErrMalformed, id)
	}
	return leaf, err
}

// Importers mark a dag-pb leaf as a file or as raw data, and some use both within one file.
var leafKinds = [...]byte{byte(unixfs.TFile), byte(unixfs.TRaw)}

// envelope returns what goes before and after size bytes in a dag-pb leaf.
func envelope(kind byte, size uint64, attributes string) (before, after []byte) {
	// The protobuf tags of the node's data, and within that of the type, the bytes and their count.
	const nodeData, fileType, fileData, fileSize = 0x0a, 0x08, 0x12, 0x18
	inner := []byte{fileType, kind}
	if size > 0 {
		inner = binary.AppendUvarint(append(inner, fileData), size)
	}
	after = append(binary.AppendUvarint([]byte{fileSize}, size), attributes...)
	return append(binary.AppendUvarint([]byte{nodeData}, uint64(len(inner)+len(after))+size), inner...), after
}

// wrappedSize returns the size of the dag-pb leaf for size bytes.
func wrappedSize(size uint64) uint64 {
	before, after := envelope(leafKinds[0], size, "")
	return uint64(len(before)+len(after)) + size
}

// CheckLeaf returns ErrCorrupt unless id is the CID of a leaf with those file bytes and no attributes.
func CheckLeaf(id cid.Cid, data []byte) error { return Leaf{CID: id}.Check(data) }

// Check returns ErrCorrupt unless data is the leaf's file bytes.
func (l Leaf) Check(data []byte) error {
	id := l.CID
	if !Supported(id) || id.Type() == cid.Raw {
		return Check(id, data)
	}
	for _, kind := range leafKinds {
		before, after := envelope(kind, uint64(len(data)), l.Attributes)
		hash := sha256.New()
		hash.Write(before)
		hash.Write(data)
		hash.Write(after)
		if [sha256.Size]byte(hash.Sum(nil)) == Digest(id) {
			return nil
		}
	}
	return fmt.Errorf("%w: %s", ErrCorrupt, id)
}

// EmptyFile is a Source of the blocks of files without bytes or attributes, which nobody needs to store.
func EmptyFile(_ context.Context, id cid.Cid) ([]byte, error) {
	blocks := Blocks{}
	blocks.Add(nil)
	for _, kind := range leafKinds {
		before, after := envelope(kind, 0, "")
		blocks.Add(append(before, after...))
	}
	return blocks.Block(context.Background(), id)
}

// Unwrap returns the file bytes in the leaf's block, which must have been checked against the CID.
func (l Leaf) Unwrap(block []byte) ([]byte, error) {
	if l.CID.Type() == cid.Raw {
		if uint64(len(block)) != l.Size {
			return nil, fmt.Errorf("%w: %s has not the size that its file states", ErrMalformed, l.CID)
		}
		return block, nil
	}
	for _, kind := range leafKinds {
		before, after := envelope(kind, l.Size, l.Attributes)
		if uint64(len(block)) == uint64(len(before)+len(after))+l.Size && bytes.HasPrefix(block, before) && bytes.HasSuffix(block, after) {
			return block[len(before) : len(block)-len(after)], nil
		}
	}
	return nil, fmt.Errorf("%w: %s is not a leaf of %d bytes in the standard encoding", ErrMalformed, l.CID, l.Size)
}

// Read returns a leaf's checked bytes.
func (l Leaf) Read(ctx context.Context, source Source) ([]byte, error) {
	block, err := source.Get(ctx, l.CID)
	if err != nil {
		return nil, err
	}
	return l.Unwrap(block)
}

// Part returns those of the leaf's bytes that lie between two offsets of its file.
func (l Leaf) Part(data []byte, offset, end uint64) []byte {
	return data[offset-l.Offset : min(end-l.Offset, l.Size)]
}
