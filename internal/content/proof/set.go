package proof

import (
	"crypto/sha256"
	"encoding/binary"
	"sort"

	"github.com/ethereum/go-ethereum/common"
)

// Set lays items end to end under one root: a catalogue or a holding. It is immutable.
type Set struct {
	offsets []uint64 // one more than there are items
	tree    Tree
}

// NewSet commits to count items, whose roots and sizes item returns.
func NewSet(count int, item func(index int) (root common.Hash, size uint64)) *Set {
	s := &Set{offsets: make([]uint64, count+1), tree: make(Tree, 0, (2*count+depth(uint64(count)))*nodeSize)}
	for i := range count {
		root, size := item(i)
		s.offsets[i+1] = s.offsets[i] + size
		entry := hashEntry(root, s.offsets[i], size)
		s.tree = append(s.tree, entry[:]...)
	}
	s.tree = s.tree.grow(depth(uint64(count)))
	return s
}

// Root returns the commitment to the whole set.
func (s *Set) Root() common.Hash { return s.tree.Root() }

// Size returns the bytes in the set.
func (s *Set) Size() uint64 { return s.offsets[len(s.offsets)-1] }

// Offset returns the position of an item's first byte.
func (s *Set) Offset(index int) uint64 { return s.offsets[index] }

// Locate returns the item at a position, which must be below Size, and the offset within it.
func (s *Set) Locate(position uint64) (index int, offset uint64) {
	index = sort.Search(len(s.offsets), func(i int) bool { return s.offsets[i] > position }) - 1
	return index, position - s.offsets[index]
}

// Span returns the range of its item that Open needs for a position.
func (s *Set) Span(position uint64) (start, length uint64) {
	index, offset := s.Locate(position)
	start = offset / SpanSize * SpanSize
	return start, min(SpanSize, s.offsets[index+1]-s.offsets[index]-start)
}

// Prove proves the leaf at a position, given its item's tree and the bytes that Span names.
func (s *Set) Prove(position uint64, item Tree, span []byte) Opening {
	index, offset := s.Locate(position)
	size := s.offsets[index+1] - s.offsets[index]
	leaf := offset % SpanSize / LeafSize

	opening := binary.BigEndian.AppendUint64(make([]byte, 0, 1280), s.offsets[index])
	opening = binary.BigEndian.AppendUint64(opening, size)
	opening = binary.BigEndian.AppendUint32(opening, uint32(index))
	opening = append(opening, Leaf(span, offset%SpanSize)...)

	levels := min(spanDepth, depth(ceilDiv(size, LeafSize)))
	lower := appendLeaves(make(Tree, 0, 2*nodeSize<<spanDepth), span).grow(levels)
	opening = lower.appendPath(opening, leaf, ceilDiv(uint64(len(span)), LeafSize), levels)
	spans, items := ceilDiv(size, SpanSize), uint64(len(s.offsets)-1)
	opening = item.appendPath(opening, offset/SpanSize, spans, depth(spans))
	return s.tree.appendPath(opening, uint64(index), items, depth(items))
}

// Leaf returns the leaf that covers offset in data, which must begin at a leaf's start.
func Leaf(data []byte, offset uint64) []byte {
	start := offset / LeafSize * LeafSize
	return data[start:min(start+LeafSize, uint64(len(data)))]
}

func hashEntry(root common.Hash, offset, size uint64) common.Hash {
	input := append(append(make([]byte, 0, 1+nodeSize+16), entryPrefix), root[:]...)
	return sha256.Sum256(binary.BigEndian.AppendUint64(binary.BigEndian.AppendUint64(input, offset), size))
}
