package trace

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/edgepact/edgepact/internal/simulator/table"
	"github.com/edgepact/edgepact/internal/system/units"
)

// longestPause is how long a viewer may ask for no range of an item, and still be in the same viewing.
const longestPause = 30 * time.Minute

// part is a request that was answered 206, by its position.
type part struct {
	position uint32
	size     int64
}

// foldRanges leaves one request for each viewing: a viewer's run of ranges of one item, with the 200 that may begin it.
// It needs the requests in the order of their positions, and keeps that.
func (b *builder) foldRanges() (folded int, _ error) {
	if len(b.parts) == 0 {
		return 0, nil
	}
	hasParts := make([]bool, len(b.sizes))
	for _, p := range b.parts {
		hasParts[b.requests[p.position].Item] = true
	}
	var positions []uint32
	for position, r := range b.requests {
		if hasParts[r.Item] {
			positions = append(positions, uint32(position))
		}
	}
	slices.SortFunc(positions, func(p, q uint32) int {
		first, second := b.requests[p], b.requests[q]
		return cmp.Or(cmp.Compare(first.Item, second.Item), cmp.Compare(b.viewers[p], b.viewers[q]), cmp.Compare(first.Time, second.Time), cmp.Compare(p, q))
	})
	dropped := make([]bool, len(b.requests))
	for len(positions) > 0 {
		item := b.requests[positions[0]].Item
		count := slices.IndexFunc(positions, func(p uint32) bool { return b.requests[p].Item != item })
		if count < 0 {
			count = len(positions)
		}
		b.foldItem(item, positions[:count], dropped)
		positions = positions[count:]
	}
	all := len(b.requests)
	b.requests = slices.DeleteFunc(b.requests, func(r Request) bool { return dropped[r.Edge] })
	if folded = all - len(b.requests); folded > 0 && len(b.users) == 0 {
		return 0, fmt.Errorf("the ranges (status 206) are %w, since no line says whose they are: give --user-column, or --skip-ranges", table.ErrAmbiguous)
	}
	return folded, nil
}

// foldItem also settles the item's size. The log's word for it is best, and next a 200 that no ranges followed, since
// ranges may overlap. Failing both, the item is as large as the most that one viewing took.
func (b *builder) foldItem(item uint32, positions []uint32, dropped []bool) {
	var run, longestRun, largestPart int64
	wholes := 0
	for i, position := range positions {
		at, isPart := slices.BinarySearchFunc(b.parts, position, func(p part, position uint32) int { return cmp.Compare(p.position, position) })
		if !isPart {
			run, wholes = 0, wholes+1
			continue
		}
		previous := positions[max(i-1, 0)]
		dropped[position] = i > 0 && b.viewers[previous] == b.viewers[position] && b.requests[position].Time-b.requests[previous].Time <= longestPause.Microseconds()
		if !dropped[position] {
			run = 0
		} else if run == 0 {
			wholes--
		}
		run = min(run+b.parts[at].size, int64(units.PB))
		longestRun, largestPart = max(longestRun, run), max(largestPart, b.parts[at].size)
	}
	if b.stated[item] || wholes > 0 && b.sizes[item] >= largestPart {
		longestRun = largestPart
	}
	if longestRun > 0 {
		b.sizes[item] = max(b.sizes[item], longestRun)
	}
}
