package history

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestReportKeepsTheMostRequestedAndFitsABlock(t *testing.T) {
	counts := Counts{}
	for i := range uint64(maxItems + 50) {
		counts[fmt.Sprintf("%059d", i)] = i << 18
	}
	block, err := Encode(counts)
	require.NoError(t, err)
	require.Less(t, len(block), 1<<20)
	decoded, err := Decode(block)
	require.NoError(t, err)
	require.Len(t, decoded, maxItems)
	require.NotContains(t, decoded, fmt.Sprintf("%059d", 49))

	_, err = Decode([]byte(`{"version":2,"counts":{}}`))
	require.ErrorContains(t, err, "version 2")
}

func FuzzReport(f *testing.F) {
	f.Add([]byte(`{"version":1,"counts":{"a":3}}`))
	f.Fuzz(func(t *testing.T, block []byte) {
		counts, _ := Decode(block)
		for _, count := range counts {
			require.LessOrEqual(t, count, uint64(maxCount))
		}
	})
}
