// Package dag builds and reads UnixFS graphs. Whatever it reads is checked against its CID and
// bounded in size and depth, so the graph and its source may both be hostile.
package dag

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"strings"

	"github.com/ipfs/boxo/ipld/merkledag"
	"github.com/ipfs/go-cid"
	ipld "github.com/ipfs/go-ipld-format"
	"github.com/multiformats/go-multicodec"
	"github.com/multiformats/go-multihash"
)

// MaxBlockSize is the largest block that IPFS transfers.
const MaxBlockSize = 2 << 20

var (
	// ErrMissing means that a Blocks set lacks a block.
	ErrMissing = errors.New("block is missing")
	// ErrCorrupt means that bytes do not match their CID.
	ErrCorrupt = errors.New("bytes do not match their CID")
	// ErrMalformed means that a graph is not UnixFS within this package's limits.
	ErrMalformed = errors.New("malformed content")
)

// Source returns a block's bytes, unchecked.
type Source func(ctx context.Context, id cid.Cid) ([]byte, error)

// Get returns a block that matches its CID.
func (s Source) Get(ctx context.Context, id cid.Cid) ([]byte, error) {
	data, err := s(ctx, id)
	if err != nil {
		return nil, err
	}
	return data, Check(id, data)
}

// Recording returns a source that also keeps in blocks what it returns. It is not safe for concurrent use.
func (s Source) Recording(blocks Blocks) Source {
	return func(ctx context.Context, id cid.Cid) ([]byte, error) {
		data, err := s(ctx, id)
		if err == nil {
			blocks.Add(data)
		}
		return data, err
	}
}

// Check returns ErrCorrupt unless id is the SHA-256 CID of data.
func Check(id cid.Cid, data []byte) error {
	if sum := sha256.Sum256(data); !Supported(id) || Digest(id) != sum {
		return fmt.Errorf("%w: %s", ErrCorrupt, id)
	}
	return nil
}

// Supported reports whether id is a raw or dag-pb CID with a whole SHA-256 digest.
func Supported(id cid.Cid) bool {
	if !id.Defined() {
		return false
	}
	prefix := id.Prefix()
	return prefix.MhType == multihash.SHA2_256 && prefix.MhLength == sha256.Size &&
		(prefix.Codec == cid.Raw || prefix.Codec == cid.DagProtobuf)
}

// CheckSupported says why a CID is not supported, and how to get one that is.
func CheckSupported(id cid.Cid) error {
	if Supported(id) {
		return nil
	}
	switch prefix := id.Prefix(); {
	case prefix.MhType == multihash.IDENTITY:
		return fmt.Errorf("%w: %.100s has its bytes inlined in the CID: add the content without --inline", ErrMalformed, id)
	case prefix.MhType != multihash.SHA2_256:
		return fmt.Errorf("%w: %.100s is hashed by %s: add the content with SHA-256", ErrMalformed, id, multicodec.Code(prefix.MhType))
	case prefix.MhLength != sha256.Size:
		return fmt.Errorf("%w: %.100s has only %d bytes of its SHA-256 digest", ErrMalformed, id, prefix.MhLength)
	default:
		return fmt.Errorf("%w: %.100s is a %s block, and not a UnixFS file or folder", ErrMalformed, id, multicodec.Code(prefix.Codec))
	}
}

// RawCID returns the CID of the raw block with that SHA-256 digest.
func RawCID(sum [sha256.Size]byte) cid.Cid {
	return cid.NewCidV1(cid.Raw, append([]byte{multihash.SHA2_256, sha256.Size}, sum[:]...))
}

// Digest returns the hash in a supported CID.
func Digest(id cid.Cid) (sum [sha256.Size]byte) {
	key := id.KeyString()
	copy(sum[:], key[max(len(key)-sha256.Size, 0):])
	return sum
}

// Respell returns the CIDv1 for a CIDv0 and the reverse, or id itself if it has no other version.
func Respell(id cid.Cid) cid.Cid {
	switch {
	case !Supported(id) || id.Type() != cid.DagProtobuf:
		return id
	case id.Version() == 0:
		return cid.NewCidV1(cid.DagProtobuf, id.Hash())
	}
	return cid.NewCidV0(id.Hash())
}

// ParseRef splits "CID[/path]", which may begin with "/ipfs/" or "ipfs://". It drops the query of "CID?filename=NAME".
func ParseRef(ref string) (root cid.Cid, path string, err error) {
	name, path, _ := strings.Cut(strings.TrimPrefix(strings.TrimPrefix(ref, "ipfs://"), "/ipfs/"), "/")
	if before, _, hasQuery := strings.Cut(name, "?"); hasQuery {
		name, path = before, ""
	}
	if root, err = cid.Decode(name); err != nil {
		return root, "", fmt.Errorf("%.100q is not a CID", name)
	}
	return root, strings.Trim(path, "/"), nil
}

// Blocks is a set of blocks in memory, by digest.
type Blocks map[[sha256.Size]byte][]byte

// Add keeps a block.
func (b Blocks) Add(data []byte) { b[sha256.Sum256(data)] = data }

// Block is a Source.
func (b Blocks) Block(_ context.Context, id cid.Cid) ([]byte, error) {
	if data, ok := b[Digest(id)]; ok {
		return data, nil
	}
	return nil, fmt.Errorf("%w: %s", ErrMissing, id)
}

// nodes gives boxo read access to the dag-pb blocks of a Source.
type nodes struct{ source Source }

func (n nodes) proto(ctx context.Context, id cid.Cid) (*merkledag.ProtoNode, error) {
	if id.Type() != cid.DagProtobuf {
		return nil, fmt.Errorf("%w: %s is not a dag-pb node", ErrMalformed, id)
	}
	data, err := n.source.Get(ctx, id)
	if err != nil {
		return nil, err
	}
	node, err := merkledag.DecodeProtobuf(data)
	if err != nil {
		return nil, fmt.Errorf("%w: %s: %w", ErrMalformed, id, err)
	}
	return node, nil
}

func (n nodes) Get(ctx context.Context, id cid.Cid) (ipld.Node, error) {
	node, err := n.proto(ctx, id)
	if err != nil {
		return nil, err
	}
	return node, nil
}

func (n nodes) GetMany(ctx context.Context, ids []cid.Cid) <-chan *ipld.NodeOption {
	out := make(chan *ipld.NodeOption, len(ids))
	defer close(out)
	for _, id := range ids {
		node, err := n.Get(ctx, id)
		out <- &ipld.NodeOption{Node: node, Err: err}
	}
	return out
}
