package proof

import (
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/holiman/uint256"
)

// Samples is how many positions a challenge asks for.
const Samples = 16

const (
	headerSize = 20
	// maxOpening allows two paths of 64 levels. It keeps a padded opening from costing gas.
	maxOpening = headerSize + LeafSize + 2*64*nodeSize
)

// ErrBadOpening means that an opening does not lead from the position to the root.
var ErrBadOpening = errors.New("the opening does not match the root")

// Opening shows one leaf of a set: offset:8 size:8 index:4 leaf itemPath setPath.
type Opening []byte

// Verify returns the leaf that covers position in the set with the given root.
func (o Opening) Verify(root common.Hash, position uint64) ([]byte, error) {
	if len(o) <= headerSize || len(o) > maxOpening {
		return nil, ErrBadOpening
	}
	offset, size := binary.BigEndian.Uint64(o), binary.BigEndian.Uint64(o[8:])
	if position < offset || position-offset >= size {
		return nil, ErrBadOpening
	}
	index := (position - offset) / LeafSize
	leafEnd := headerSize + int(min(LeafSize, size-index*LeafSize))
	itemEnd := leafEnd + nodeSize*depth(ceilDiv(size, LeafSize))
	if len(o) < itemEnd || (len(o)-itemEnd)%nodeSize != 0 {
		return nil, ErrBadOpening
	}
	leaf := o[headerSize:leafEnd]
	entry := hashEntry(climb(hashLeaf(leaf), index, o[leafEnd:itemEnd]), offset, size)
	if climb(entry, uint64(binary.BigEndian.Uint32(o[16:])), o[itemEnd:]) != root {
		return nil, ErrBadOpening
	}
	return leaf, nil
}

func climb(node common.Hash, index uint64, path []byte) common.Hash {
	for ; len(path) > 0; path, index = path[nodeSize:], index/2 {
		var pair [2 * nodeSize]byte
		copy(pair[index&1*nodeSize:], node[:])
		copy(pair[(index&1^1)*nodeSize:], path[:nodeSize])
		node = hashNode(pair[:])
	}
	return node
}

// Draw returns the nth number below size, which must not be zero, that seed picks.
func Draw(seed common.Hash, n, size uint64) uint64 {
	var input [2 * nodeSize]byte
	copy(input[:], seed[:])
	binary.BigEndian.PutUint64(input[len(input)-8:], n)
	drawn := new(uint256.Int).SetBytes(crypto.Keccak256(input[:]))
	return drawn.Mod(drawn, uint256.NewInt(size)).Uint64()
}

// CheckPossession checks the answer to a challenge of Samples positions.
func CheckPossession(root common.Hash, size uint64, seed common.Hash, openings []Opening) error {
	if len(openings) != Samples {
		return fmt.Errorf("%d openings for %d samples", len(openings), Samples)
	}
	for i, opening := range openings {
		if _, err := opening.Verify(root, Draw(seed, uint64(i), size)); err != nil {
			return fmt.Errorf("sample %d: %w", i, err)
		}
	}
	return nil
}

// Answer is what a terminal puts in a receipt to show that it has a leaf.
func Answer(nonce common.Hash, leaf []byte) common.Hash {
	return sha256.Sum256(append(nonce[:], leaf...))
}
