package rig

import (
	"fmt"
	"sync"

	"github.com/ethereum/go-ethereum/common/hexutil"
)

const (
	fillerSeconds = 2
	fillerPrefix  = "0xf111f111f111f111"
)

// Pass shows so many more blocks, two seconds apart, with full blooms and nothing of the market's.
// Anvil would take minutes to mine a day of them, so only the node has them. Contracts do not see
// them, which makes challenges and elections fail from then on.
func (n *Node) Pass(blocks uint64) {
	after := n.anvilHead()
	f := &n.fillers
	f.mu.Lock()
	defer f.mu.Unlock()
	if last := len(f.runs) - 1; last >= 0 && f.runs[last].after == after {
		f.runs[last].count += blocks
	} else {
		f.runs = append(f.runs, run{after, blocks})
	}
}

// fillers translates between anvil's block numbers and those that a node shows.
type fillers struct {
	mu   sync.Mutex
	runs []run
}

// run is so many filler blocks after one of anvil's.
type run struct{ after, count uint64 }

func fillerHash(number uint64) string { return fmt.Sprintf("%s%048x", fillerPrefix, number) }

func (f *fillers) shown(mined uint64) uint64 {
	f.mu.Lock()
	defer f.mu.Unlock()
	number := mined
	for _, r := range f.runs {
		if r.after < mined {
			number += r.count
		}
	}
	return number
}

// inAnvil returns anvil's last block up to one that is shown, and how many fillers past that it is.
func (f *fillers) inAnvil(shown uint64) (mined, past uint64) {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, r := range f.runs {
		if shown <= r.after {
			break
		}
		if shown <= r.after+r.count {
			return r.after, shown - r.after
		}
		shown -= r.count
	}
	return shown, 0
}

// renumber rewrites the block numbers in one of anvil's results.
func (f *fillers) renumber(result any) any {
	switch value := result.(type) {
	case []any:
		for _, element := range value {
			f.renumber(element)
		}
	case map[string]any:
		for key, field := range value {
			if field != nil && (key == "number" || key == "blockNumber") {
				value[key] = hexutil.EncodeUint64(f.shown(quantity(field)))
			} else {
				f.renumber(field)
			}
		}
	}
	return result
}
