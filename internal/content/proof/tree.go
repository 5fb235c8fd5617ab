// Package proof commits to content with SHA-256 Merkle trees and opens single bytes of it.
// It does no I/O, and contracts/src/Verifier.sol checks what it produces.
//
// An item is a tree over 256-byte leaves. A set is a tree over items laid end to end, so one
// position names one byte of one item. A node without a right sibling is paired with zeros.
package proof

import (
	"crypto/sha256"
	"math/bits"

	"github.com/ethereum/go-ethereum/common"
)

const (
	// LeafSize is how many bytes an opening reveals.
	LeafSize = 256
	// SpanSize is how many bytes must be read to open a leaf. A Tree keeps no nodes below a span,
	// which makes it 0.4% of its item.
	SpanSize = LeafSize << spanDepth

	spanDepth = 6
	nodeSize  = common.HashLength
)

// The prefixes keep a hash of one kind from passing as another.
const (
	leafPrefix byte = iota
	nodePrefix
	entryPrefix
)

// Tree is the levels of a Merkle tree, lowest first, as one run of hashes.
type Tree []byte

// Root returns the top of the tree, or zero for an empty one.
func (t Tree) Root() common.Hash {
	if len(t) == 0 {
		return common.Hash{}
	}
	return common.Hash(t[len(t)-nodeSize:])
}

// grow adds the given number of levels above t, which must hold the lowest level alone.
func (t Tree) grow(levels int) Tree {
	start := 0
	for range levels {
		end := len(t)
		for ; start < end; start += 2 * nodeSize {
			parent := hashNode(t[start:min(start+2*nodeSize, end)])
			t = append(t, parent[:]...)
		}
		start = end
	}
	return t
}

// appendPath appends the siblings of node index, in a tree whose lowest level has width nodes.
func (t Tree) appendPath(path []byte, index, width uint64, levels int) []byte {
	for range levels {
		var sibling common.Hash
		if index^1 < width {
			sibling = common.Hash(t[(index^1)*nodeSize:])
		}
		path = append(path, sibling[:]...)
		t, index, width = t[width*nodeSize:], index/2, (width+1)/2
	}
	return path
}

// Builder computes an item's Tree from the bytes written to it. The zero value is ready.
type Builder struct {
	pending []byte
	spans   Tree
	scratch Tree
	size    uint64
}

// Write never fails.
func (b *Builder) Write(data []byte) (int, error) {
	written := len(data)
	b.size += uint64(written)
	for len(data) > 0 {
		// A full span waits for the next byte, because an item of one span has a shallower tree.
		if len(b.pending) == SpanSize {
			b.flush(spanDepth)
		}
		n := min(len(data), SpanSize-len(b.pending))
		b.pending, data = append(b.pending, data[:n]...), data[n:]
	}
	return written, nil
}

// Tree finishes the item. Nothing may be written afterwards.
func (b *Builder) Tree() Tree {
	if b.size == 0 {
		return nil
	}
	b.flush(min(spanDepth, depth(ceilDiv(b.size, LeafSize))))
	return b.spans.grow(depth(ceilDiv(b.size, SpanSize)))
}

func (b *Builder) flush(levels int) {
	b.scratch = appendLeaves(b.scratch[:0], b.pending).grow(levels)
	b.spans = append(b.spans, b.scratch[len(b.scratch)-nodeSize:]...)
	b.pending = b.pending[:0]
}

func appendLeaves(t Tree, data []byte) Tree {
	for start := 0; start < len(data); start += LeafSize {
		hash := hashLeaf(data[start:min(start+LeafSize, len(data))])
		t = append(t, hash[:]...)
	}
	return t
}

func hashLeaf(leaf []byte) common.Hash {
	input := [1 + LeafSize]byte{leafPrefix}
	return sha256.Sum256(input[:1+copy(input[1:], leaf)])
}

// hashNode hashes two nodes, or one and zeros.
func hashNode(children []byte) common.Hash {
	input := [1 + 2*nodeSize]byte{nodePrefix}
	copy(input[1:], children)
	return sha256.Sum256(input[:])
}

// depth is the number of levels above the lowest in a tree of that width.
func depth(width uint64) int { return bits.Len64(max(width, 1) - 1) }

func ceilDiv(a, b uint64) uint64 { return a/b + min(a%b, 1) }
