package chain

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
)

// keptLogs is about how many final logs a follower keeps for Events.
const keptLogs = 2000

// Event is one of the bindings' events, with its transaction and the time of its block.
type Event struct {
	Value any
	Tx    common.Hash
	Time  time.Time
}

// recentLogs has every log of the final blocks from first to last. It is never changed.
type recentLogs struct {
	first, last uint64
	logs        []types.Log
}

// with adds the logs of further blocks. If those do not follow, it starts again with them.
func (r *recentLogs) with(first, last uint64, logs []types.Log) *recentLogs {
	next := recentLogs{first: first}
	if r != nil && r.last+1 == first {
		next = *r
	}
	// Appending leaves alone the part that r has.
	next.last, next.logs = last, append(next.logs, logs...)
	if extra := len(next.logs) - keptLogs; extra > keptLogs {
		next.first = next.logs[extra].BlockNumber + 1
		next.logs = slices.Clone(next.logs[indexOfBlock(next.logs, next.first):])
	}
	return &next
}

// Events returns the market's events in the final blocks from first to last, for a reader that
// needs each step and not only the state that they lead to. A reader that keeps up costs no
// request. One that asks for blocks which the node has pruned gets the events of the others.
func (f *Follower) Events(ctx context.Context, first, last uint64) (events []Event, err error) {
	recent := f.recent.Load()
	if last > recent.last {
		return nil, fmt.Errorf("block %d is no longer final", last)
	}
	var logs []types.Log
	if first < recent.first {
		if logs, err = f.olderLogs(ctx, first, min(last, recent.first-1)); err != nil {
			return nil, err
		}
	}
	logs = append(logs, recent.logs[indexOfBlock(recent.logs, first):indexOfBlock(recent.logs, last+1)]...)

	times := map[uint64]uint64{}
	for _, log := range logs {
		if len(log.Topics) == 0 || unpackers[log.Topics[0]] == nil {
			continue
		}
		value, err := unpackers[log.Topics[0]](&log)
		if err != nil {
			return nil, fmt.Errorf("decode a log of transaction %s: %w", log.TxHash, err)
		}
		// Older nodes leave the time out of a log.
		if times[log.BlockNumber] = max(times[log.BlockNumber], log.BlockTimestamp); times[log.BlockNumber] == 0 {
			block, err := f.client.headerAt(ctx, log.BlockNumber)
			if err != nil {
				return nil, err
			}
			times[log.BlockNumber] = uint64(block.Time)
		}
		events = append(events, Event{value, log.TxHash, time.Unix(int64(times[log.BlockNumber]), 0).UTC()})
	}
	return events, nil
}

func (f *Follower) olderLogs(ctx context.Context, first, last uint64) ([]types.Log, error) {
	oldest, err := f.client.oldestBlock(ctx, first, last)
	if err != nil {
		return nil, err
	}
	if oldest > first {
		f.Log.Warn("the node has pruned blocks, so the history of orders leaves them out", "first", first, "last", oldest-1)
	}
	reader := newLogReader(f.client, f.deployment, f.Wallet)
	logs, _, err := reader.read(ctx, oldest, last)
	if err != nil {
		return nil, err
	}
	return reader.complete(ctx, logs, oldest, last)
}

// oldestBlock returns the first block from first to last that the node has not pruned, or else last + 1.
func (c *Client) oldestBlock(ctx context.Context, first, last uint64) (uint64, error) {
	for low, high, probe := first, last+1, first; ; probe = (low + high) / 2 {
		if low == high {
			return low, nil
		}
		switch err := c.CheckHistory(ctx, probe); {
		case errors.Is(err, ErrPruned):
			low = probe + 1
		case err != nil:
			return 0, err
		default:
			high = probe
		}
	}
}
