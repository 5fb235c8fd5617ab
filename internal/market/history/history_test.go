package history

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"testing"

	"github.com/stretchr/testify/require"
)

func pack(plain []byte) []byte {
	var block bytes.Buffer
	packer := gzip.NewWriter(&block)
	_, _ = packer.Write(plain)
	_ = packer.Close()
	return block.Bytes()
}

func TestReportKeepsTheMostRequestedAndFitsABlock(t *testing.T) {
	var demand Demand
	for i := range uint64(maxItems + 50) {
		hash := sha256.Sum256(fmt.Append(nil, i))
		demand = append(demand, Count{Order: hash, Item: fmt.Sprintf("%x", hash), Requests: i << 20})
	}
	block, err := Encode(demand.Top())
	require.NoError(t, err)
	decoded, err := Decode[Demand](block)
	require.NoError(t, err)
	require.Len(t, decoded, maxItems)
	require.Equal(t, uint64(50<<20), decoded[maxItems-1].Requests)
}

func TestNewerAndOversizedBlocksAreRefused(t *testing.T) {
	_, err := Decode[Demand](pack([]byte(`{"version":2,"body":{}}`)))
	require.ErrorIs(t, err, ErrNewer)
	_, err = Decode[Demand](pack(append(bytes.Repeat([]byte(" "), maxUnpacked), `{"version":1,"body":[]}`...)))
	require.ErrorContains(t, err, "unexpected end")
}

func FuzzDemand(f *testing.F) {
	f.Add([]byte(`{"version":1,"body":[{"item":"a","requests":3}]}`))
	f.Fuzz(func(t *testing.T, plain []byte) {
		if demand, err := Decode[Demand](pack(plain)); err == nil {
			for _, count := range demand {
				require.LessOrEqual(t, count.Requests, uint64(maxCount))
			}
		}
	})
}
