package chain

import (
	"context"
	"fmt"
	"time"

	"github.com/ethereum/go-ethereum/common"
)

// Event is one of the bindings' events, with its transaction and the time of its block.
type Event struct {
	Value any
	Tx    common.Hash
	Time  time.Time
}

// Events returns the market's events in the blocks from first to last, for a reader that needs
// each step and not only the state that they lead to.
func (d Deployment) Events(ctx context.Context, client *Client, first, last uint64) (events []Event, _ error) {
	logs, err := newLogReader(client, d.Contracts).read(ctx, first, last)
	if err != nil {
		return nil, err
	}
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
			block, err := client.headerAt(ctx, log.BlockNumber)
			if err != nil {
				return nil, err
			}
			times[log.BlockNumber] = uint64(block.Time)
		}
		events = append(events, Event{value, log.TxHash, time.Unix(int64(times[log.BlockNumber]), 0).UTC()})
	}
	return events, nil
}
