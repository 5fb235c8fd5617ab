// Package history is the format of the request counts that edges share. A report is one raw IPFS
// block, so the digest on chain is all it takes to fetch one. It names no terminal.
package history

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
)

const (
	version = 1
	// maxItems keeps a report within one block.
	maxItems = 10_000
	// maxCount bounds what one report can do to a forecast.
	maxCount = 1 << 32
)

// Counts is the number of requests for each item, by CID.
type Counts map[string]uint64

type report struct {
	Version int    `json:"version"`
	Counts  Counts `json:"counts"`
}

// Encode writes the counts of the most requested items.
func Encode(counts Counts) ([]byte, error) {
	items := slices.SortedFunc(maps.Keys(counts), func(a, b string) int {
		return cmp.Or(cmp.Compare(counts[b], counts[a]), cmp.Compare(a, b))
	})
	top := Counts{}
	for _, item := range items[:min(len(items), maxItems)] {
		top[item] = min(counts[item], maxCount)
	}
	return json.Marshal(report{version, top})
}

// Decode reads another edge's report.
func Decode(data []byte) (Counts, error) {
	var r report
	if err := json.Unmarshal(data, &r); err != nil {
		return nil, fmt.Errorf("read a demand report: %w", err)
	}
	if r.Version != version {
		return nil, fmt.Errorf("the demand report has version %d and this program reads version %d", r.Version, version)
	}
	if len(r.Counts) > maxItems {
		return nil, fmt.Errorf("the demand report has more than %d items", maxItems)
	}
	for _, count := range r.Counts {
		if count > maxCount {
			return nil, fmt.Errorf("the demand report has a count above %d", maxCount)
		}
	}
	return r.Counts, nil
}
