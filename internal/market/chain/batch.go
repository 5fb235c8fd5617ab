package chain

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/bindings"
)

// maxBatchBytes stays under the 128 KiB that nodes accept in one transaction.
const maxBatchBytes = 100_000

// refusal remembers a call that would have reverted, so that it is not tried at every turn.
type refusal struct {
	first, last time.Time
	reported    bool
}

// Batch sends, in one transaction, as many of the calls as fit, the nearest deadline first. Calls
// that would revert are left out. The caller works the calls out again from the chain's new state
// and comes back, so nothing is queued here. Even with no calls, it sends again what the chain lost.
// The receipt is nil if nothing was sent.
func (s *Sender) Batch(ctx context.Context, batcherAddress common.Address, calls []Call) (*types.Receipt, error) {
	release, err := s.takeTurn(ctx)
	if err != nil {
		return nil, err
	}
	defer release()
	calls = slices.DeleteFunc(slices.Clone(calls), func(c Call) bool {
		return c.Name != NextBlock.Name && s.Clock.Since(s.refusals[c.key()].last) < s.StuckAfter/4
	})
	if len(calls) == 0 && !s.flushDue() {
		return nil, nil
	}
	if err := s.flush(ctx); err != nil || len(calls) == 0 {
		return nil, err
	}
	head, err := s.client.head(ctx)
	if err != nil {
		return nil, err
	}

	chosen, needsBlock, err := s.choose(ctx, head, calls)
	// A development chain makes blocks only for transactions, and an empty batch is the cheapest.
	idle := s.Clock.Since(time.Unix(int64(head.Time), 0)) > s.StuckAfter
	if err != nil || (len(chosen) == 0 && (!needsBlock || !idle)) {
		return nil, err
	}

	packed, counts := make([]bindings.BatcherCall, len(chosen)), map[string]int{}
	for i, c := range chosen {
		packed[i] = bindings.BatcherCall{Target: *c.To, Data: c.Data}
		counts[c.Name]++
	}
	var names []string
	for _, name := range slices.Sorted(maps.Keys(counts)) {
		names = append(names, fmt.Sprintf("%d %s", counts[name], name))
	}
	batch := call(cmp.Or(strings.Join(names, ", "), "empty batch"), batcherAddress, batcher.PackRun(packed))
	batch.Contended = slices.ContainsFunc(chosen, func(c Call) bool { return c.Contended })
	receipts, err := s.send(ctx, head, []Call{batch})
	if errors.Is(err, errCancelled) {
		s.shrinkBatches(chosen)
	}
	if err != nil {
		return nil, err
	}
	s.batchShare = max(s.batchShare/2, 1)
	s.Log.Debug("sent", "calls", batch.Name, "tx", receipts[0].TxHash, "gas", receipts[0].GasUsed)
	return receipts[0], nil
}

// flushDue reports whether to look for lost transactions when there is nothing to send. The longer
// ago the last was mined, the less likely it is to be undone, and the less often is it looked for.
func (s *Sender) flushDue() bool {
	return s.outbox.firstPending() != nil || s.Clock.Since(s.flushedAt) >= min(s.flushedAt.Sub(s.minedAt)/2, 10*s.StuckAfter)
}

// shrinkBatches keeps a batch that had to be cancelled from being sent again as it was.
func (s *Sender) shrinkBatches(chosen []Call) {
	if len(chosen) == 1 {
		s.refusals[chosen[0].key()] = refusal{first: s.Clock.Now(), last: s.Clock.Now().Add(10 * s.StuckAfter)}
	} else {
		s.batchShare = min(4*s.batchShare, 1<<10)
	}
}

func (c Call) key() common.Hash { return crypto.Keccak256Hash(c.To[:], c.Data) }

func (s *Sender) choose(ctx context.Context, head *header, calls []Call) (chosen []Call, needsBlock bool, err error) {
	urgency := func(c Call) int64 {
		if c.Deadline.IsZero() {
			return math.MaxInt64
		}
		return c.Deadline.Unix()
	}
	calls = slices.SortedStableFunc(slices.Values(calls), func(a, b Call) int { return cmp.Compare(urgency(a), urgency(b)) })
	maps.DeleteFunc(s.refusals, func(_ common.Hash, r refusal) bool { return s.Clock.Since(r.last) > 10*s.StuckAfter })

	var gasUsed, bytesUsed uint64
	for _, c := range calls {
		if c.Name == NextBlock.Name {
			needsBlock = true
			continue
		}
		gas, err := s.estimate(ctx, c)
		// However a node words that a call fails, that must not hold up the others.
		if isRevert(err) || refused(err) {
			s.refuse(c, err)
			continue
		}
		if err != nil {
			return nil, false, fmt.Errorf("%s: %w", c.Name, err)
		}
		// Half of the ceiling leaves room for the margin, and in the block for others.
		gasUsed, bytesUsed = gasUsed+gas, bytesUsed+uint64(len(c.Data))+160
		if len(chosen) > 0 && (gasUsed > gasCeiling(head)/2/s.batchShare || bytesUsed > maxBatchBytes/s.batchShare) {
			break
		}
		chosen = append(chosen, c)
	}
	return chosen, needsBlock, nil
}

// refuse warns only of a call that keeps failing. Most fail once, because the other party was first.
func (s *Sender) refuse(c Call, err error) {
	key := c.key()
	r, known := s.refusals[key]
	if r.last = s.Clock.Now(); !known {
		r.first = r.last
	}
	if !r.reported && r.last.Sub(r.first) > 3*s.StuckAfter {
		r.reported = true
		s.Log.Warn("the contracts keep refusing a call", "call", c.Name, "error", err)
	}
	s.refusals[key] = r
}
