package proof

import (
	"crypto/sha256"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"
)

type fixture struct {
	*Set
	data  [][]byte
	trees []Tree
}

func newFixture(random *rand.Rand, sizes ...int) fixture {
	var f fixture
	for _, size := range sizes {
		data := make([]byte, size)
		_, _ = rand.NewChaCha8([32]byte{byte(random.Uint32())}).Read(data)
		var builder Builder
		for rest := data; len(rest) > 0; {
			n := 1 + random.IntN(min(len(rest), 3*SpanSize))
			_, _ = builder.Write(rest[:n])
			rest = rest[n:]
		}
		f.data, f.trees = append(f.data, data), append(f.trees, builder.Tree())
	}
	f.Set = NewSet(len(sizes), func(i int) (common.Hash, uint64) { return f.trees[i].Root(), uint64(sizes[i]) })
	return f
}

func (f fixture) open(position uint64) Opening {
	i, _ := f.Locate(position)
	start, length := f.Span(position)
	return f.Prove(position, f.trees[i], f.data[i][start:start+length])
}

// plainRoot is the definition, without spans or streaming.
func plainRoot(data []byte) common.Hash {
	var level []common.Hash
	for leaf := range slices.Chunk(data, LeafSize) {
		level = append(level, sha256.Sum256(append([]byte{0}, leaf...)))
	}
	for len(level) > 1 {
		var next []common.Hash
		for pair := range slices.Chunk(append(level, make([]common.Hash, len(level)%2)...), 2) {
			next = append(next, sha256.Sum256(slices.Concat([]byte{1}, pair[0][:], pair[1][:])))
		}
		level = next
	}
	return append(level, common.Hash{})[0]
}

func TestEveryByteOpensAndNoOtherBytesDo(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 60 {
		sizes := []int{1 + random.IntN(LeafSize)}
		for range random.IntN(9) {
			sizes = append(sizes, max(0, []int{0, LeafSize, SpanSize}[random.IntN(3)]*random.IntN(10)+random.IntN(3)-1))
		}
		f := newFixture(random, sizes...)
		for i, data := range f.data {
			require.Equal(t, plainRoot(data), f.trees[i].Root())
			if len(data) == 0 {
				continue
			}
			for _, offset := range []uint64{0, uint64(len(data) - 1), random.Uint64N(uint64(len(data)))} {
				position := f.Offset(i) + offset
				opening := f.open(position)
				leaf, err := opening.Verify(f.Root(), position)
				require.NoError(t, err)
				require.Equal(t, data[offset], leaf[offset%LeafSize])

				_, err = opening.Verify(f.Root(), position+LeafSize)
				require.ErrorIs(t, err, ErrBadOpening)
				opening[headerSize+random.IntN(len(opening)-headerSize)] ^= 1
				_, err = opening.Verify(f.Root(), position)
				require.ErrorIs(t, err, ErrBadOpening)
			}
		}
	}
}

// The threat model's table rests on samples being uniform over bytes and independent.
func TestMissingBytesAreCaughtAsOftenAsStated(t *testing.T) {
	const size, trials = 1_000_000, 4000
	for missing, want := range map[uint64]float64{size / 100: 0.149, size / 10: 0.815, size / 2: 1} {
		caught := 0
		for trial := range trials {
			seed := common.Hash{byte(trial), byte(trial >> 8)}
			for i := range uint64(Samples) {
				if Draw(seed, i, size) < missing {
					caught++
					break
				}
			}
		}
		require.InDelta(t, want, float64(caught)/trials, 0.02)
	}
}

func FuzzOpening(f *testing.F) {
	set := newFixture(rand.New(rand.NewPCG(3, 4)), 700, 0, 40_000, 1)
	whole := slices.Concat(set.data...)
	for _, position := range []uint64{0, 699, 20_000, 40_700} {
		f.Add([]byte(set.open(position)), position)
	}
	f.Fuzz(func(t *testing.T, opening []byte, position uint64) {
		if leaf, err := Opening(opening).Verify(set.Root(), position); err == nil {
			_, offset := set.Locate(position)
			require.Equal(t, whole[position], leaf[offset%LeafSize])
		}
	})
}
