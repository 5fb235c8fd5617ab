package chain

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/ethereum/go-ethereum"
	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/edgepact/edgepact/internal/market/money"
)

const (
	maxLogRange = 10_000
	// retryWideAfter is how many ranges are read within a node's cap before a wider one is tried
	// again. A cap on an answer's size binds only where the logs are dense.
	retryWideAfter = 200
	// recentBlocks is how far back every full node can answer eth_call. Geth keeps 128 states.
	recentBlocks = 100
)

// logReader fetches a market's logs from a node that may cap ranges or lag. It is for one goroutine.
type logReader struct {
	client     *Client
	deployment Deployment
	addresses  []common.Address
	wallet     common.Address

	// span is the widest range to ask for. tooWide is the last that was refused, answered ranges ago.
	span, tooWide uint64
	answered      int
	// last is the latest reading that moneyMoved took.
	last reading
}

func newLogReader(client *Client, d Deployment, wallet common.Address) *logReader {
	return &logReader{client: client, deployment: d, addresses: d.Contracts.withEvents(), wallet: wallet, span: maxLogRange}
}

// read returns what the node gives as the logs from first to last. A node that lags leaves out the
// end of a range and says nothing of it. After an error, next is the first block that was not read.
func (r *logReader) read(ctx context.Context, first, last uint64) (all []types.Log, next uint64, _ error) {
	for before := r.span; first <= last; {
		end := min(last, first+r.span-1)
		logs, err := r.client.FilterLogs(ctx, ethereum.FilterQuery{
			FromBlock: new(big.Int).SetUint64(first), ToBlock: new(big.Int).SetUint64(end), Addresses: r.addresses})
		switch err = notePruning(err); {
		case err == nil:
			r.widen(end - first + 1)
			all, first, before = append(all, logs...), end+1, r.span
		case errors.Is(err, ErrPruned) || ctx.Err() != nil || !refused(err) && !errors.Is(err, context.DeadlineExceeded) && !errors.Is(err, errUnavailable):
			return all, first, err
		// Nodes word their caps in many ways, or only take too long, so any of that is met with a narrower range.
		case end > first:
			r.span, r.tooWide, r.answered = (end-first+1)/2, end-first+1, 0
			if !refused(err) {
				return all, first, err
			}
		default:
			r.span, r.tooWide = before, 0 // the range was not the trouble
			return all, first, err
		}
	}
	return all, first, nil
}

// widen closes in on the node's cap, after it has answered for a range of that size.
func (r *logReader) widen(size uint64) {
	if r.answered++; r.answered > retryWideAfter {
		r.tooWide = 0
	}
	switch {
	case size < r.span:
	case r.tooWide == 0:
		r.span = min(2*r.span, maxLogRange)
	case r.tooWide-r.span > r.span/8:
		r.span = (r.span + r.tooWide) / 2
	}
}

// complete adds to the logs from first to last those that a lagging node left out, if the vault's
// sums show that any are missing.
func (r *logReader) complete(ctx context.Context, logs []types.Log, first, last uint64) ([]types.Log, error) {
	silent := firstSilent(logs, first)
	moved, err := r.moneyMoved(ctx, silent-1, last)
	if err != nil || !moved {
		return logs, err
	}
	missed, err := r.scan(ctx, silent, last)
	return append(logs, missed...), err
}

// firstSilent returns the block after the last log. An answer vouches for the blocks before that.
func firstSilent(logs []types.Log, first uint64) uint64 {
	if len(logs) == 0 {
		return first
	}
	return logs[len(logs)-1].BlockNumber + 1
}

// reading is two sums of the vault, at least one of which most events change.
type reading struct {
	block uint64
	sums  [2]money.Amount
}

// moneyMoved reports whether the vault's sums differ between two blocks. Unlike a request for logs,
// a call at a block that a node lacks is an error. Of older blocks than it has states for, it tells nothing.
func (r *logReader) moneyMoved(ctx context.Context, from, to uint64) (bool, error) {
	if from >= to {
		return false, nil
	}
	if r.last.block > from && r.last.block < to {
		from = r.last.block
	}
	before, err := r.take(ctx, from)
	if refused(err) && to-from > recentBlocks {
		before, err = r.take(ctx, to-recentBlocks)
	}
	if refused(err) {
		return false, nil
	}
	if err != nil {
		return false, err
	}
	now, err := r.take(ctx, to)
	if err != nil {
		return false, err
	}
	if now.sums == before.sums {
		r.last = now
	}
	return now.sums != before.sums, nil
}

func (r *logReader) take(ctx context.Context, block uint64) (got reading, err error) {
	if block == r.last.block {
		return r.last, nil
	}
	d, at := r.deployment, new(big.Int).SetUint64(block)
	if got.sums[0], err = d.Locked(ctx, r.client, at); errors.Is(err, errNoContract) {
		return reading{block: block}, nil
	} else if err != nil {
		return got, err
	}
	// Anybody can change what the vault has of a token without an event of the market's.
	if got.block = block; d.Native() {
		got.sums[1], err = d.Holdings(ctx, r.client, d.Contracts.Vault, at)
	} else {
		got.sums[1], err = d.Balance(ctx, r.client, r.wallet, at)
	}
	return got, err
}

// scan reads blocks one by one, which is exact and takes up to two requests for each.
func (r *logReader) scan(ctx context.Context, first, last uint64) (logs []types.Log, _ error) {
	for number := first; number <= last; number++ {
		h, err := r.client.headerAt(ctx, number)
		if err != nil {
			return nil, err
		}
		found, err := r.inBlock(ctx, h)
		if err != nil {
			return nil, err
		}
		logs = append(logs, found...)
	}
	return logs, nil
}

// inBlock asks by the block's hash, which a node that lacks the block cannot answer with an empty list.
func (r *logReader) inBlock(ctx context.Context, h *header) (logs []types.Log, _ error) {
	if !slices.ContainsFunc(r.addresses, func(a common.Address) bool { return h.Bloom.Test(a[:]) }) {
		return nil, nil
	}
	var receipts []struct{ Logs []types.Log }
	err := r.client.call(ctx, &receipts, "eth_getBlockReceipts", h.Hash)
	if refused(err) {
		logs, err = r.client.FilterLogs(ctx, ethereum.FilterQuery{BlockHash: &h.Hash, Addresses: r.addresses})
		return logs, notePruning(err)
	}
	if err == nil && receipts == nil {
		err = fmt.Errorf("%w %d", errNoBlock, h.Number)
	}
	for _, receipt := range receipts {
		logs = append(logs, slices.DeleteFunc(receipt.Logs, func(l types.Log) bool { return !slices.Contains(r.addresses, l.Address) })...)
	}
	return logs, err
}
