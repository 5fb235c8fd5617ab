package chain

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/bits"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/core/types"

	"github.com/edgepact/edgepact/internal/market/ledger"
)

const (
	// stepBlocks bounds the logs in memory while catching up.
	stepBlocks = 10_000
	// lagPatience is how long a node may be behind the cursor before its shorter chain is believed.
	lagPatience = 5 * time.Second
	// stallPatience is how long a node may show the same head before another is asked, if there is one.
	stallPatience = time.Minute
	// reviewsPerSlot and longestReview say how often silence is checked against the vault and made final.
	reviewsPerSlot = 6
	longestReview  = 10 * time.Minute
	// Up to slowBlocks blocks are read one by one, on a chain that makes at most one in slowBlockTime.
	slowBlocks    = 16
	slowBlockTime = 2 * time.Minute
)

// step is what a tracker found: all the logs after a final state, up to a new head.
type step struct {
	from        *ledger.State
	logs        []types.Log
	final, head ledger.Block
}

// tracker works out a cursor's next step from a node, in two requests when nothing has happened.
//
// A node that lags, as one behind a load balancer may, leaves out the end of a range without saying
// so. So an answer vouches only for the blocks up to its last log. Later blocks are silent: each
// poll asks for them again, and they become final only once a later log vouches for them, once they
// have been read one by one, or at a review. A review checks that the vault's sums have stood still,
// and makes final the blocks that have been asked for since the review before.
type tracker struct {
	FollowerConfig
	client     *Client
	deployment Deployment
	logs       *logReader

	// checked says that the node is on the market's chain, and grounded that the final block is.
	checked, grounded    bool
	behindSince, movedAt time.Time
	reviewedAt           time.Time
	reviewed             uint64 // the head at that time
	// partial has the logs that catching up had read when it failed.
	partial struct {
		from *ledger.State
		logs []types.Log
		next uint64
	}
}

// origin is the block before the first contract.
func origin(d Deployment) cursor {
	state := ledger.New()
	state.Block.Number = d.Block - 1
	return cursor{Final: state, Head: state.Block}
}

// next returns the step after a cursor, if there is one, and whether that leaves nothing to do. If
// wanted is a block that the node has, the step has all its logs.
func (t *tracker) next(ctx context.Context, from cursor, wanted uint64) (_ *step, done bool, err error) {
	if !t.checked {
		if err := t.deployment.Check(ctx, t.client); err != nil {
			return nil, false, err
		}
		t.checked, t.grounded = true, false
	}
	head, err := t.client.head(ctx)
	if err != nil {
		return nil, false, err
	}
	top := uint64(head.Number)
	reviews := t.Clock.Since(t.reviewedAt) >= min(t.deployment.Length()/reviewsPerSlot, longestReview) && from.Final.Block.Hash != head.Hash
	if t.lags(from.Head, head) || head.Hash == from.Head.Hash && !reviews && firstSilent(from.Tail, from.Final.Block.Number+1) > top {
		return nil, true, nil
	}
	if top <= from.Head.Number && head.Hash != from.Head.Hash || top == from.Head.Number+1 && head.Parent != from.Head.Hash {
		t.grounded = false
	}
	if !t.grounded {
		if from, err = t.ground(ctx, from, top); err != nil {
			return nil, false, err
		}
	}

	var s *step
	deep := top - min(top, t.Confirmations+recentBlocks)
	catchesUp := deep > from.Head.Number+recentBlocks
	if catchesUp {
		s, err = t.catchUp(ctx, from, min(deep, from.Head.Number+stepBlocks))
	} else {
		s, err = t.follow(ctx, from, head, reviews, wanted)
	}
	if err != nil {
		return nil, false, err
	}
	if s.final != from.Final.Block || !slices.EqualFunc(s.logs, from.Tail, sameLog) {
		// If both ends still stand, all that was read between them is from one chain.
		for _, end := range []ledger.Block{from.Final.Block, s.head} {
			if t.grounded, err = t.stands(ctx, end, top); err != nil || !t.grounded {
				t.logs.last = reading{}
				return nil, false, err
			}
		}
	}
	if t.grounded = true; reviews && !catchesUp {
		t.reviewedAt, t.reviewed = t.Clock.Now(), top
	}
	return s, !catchesUp, nil
}

// lags reports whether to wait for a node that is behind a block which it has shown before. It
// turns to another node if this one is behind or stands still.
func (t *tracker) lags(seen ledger.Block, head *header) bool {
	now, behind := t.Clock.Now(), uint64(head.Number) < seen.Number
	switch {
	case behind || head.Hash == seen.Hash && !t.movedAt.IsZero() && now.Sub(t.movedAt) > stallPatience:
		t.client.transport.failOver()
		t.movedAt = now
	case head.Hash != seen.Hash || t.movedAt.IsZero():
		t.movedAt = now
	}
	if !behind {
		t.behindSince = time.Time{}
	} else if t.behindSince.IsZero() {
		t.behindSince = now
	}
	return behind && now.Sub(t.behindSince) < lagPatience
}

// ground returns the cursor if its final block is on the node's chain, and else the origin.
func (t *tracker) ground(ctx context.Context, c cursor, top uint64) (cursor, error) {
	if final := c.Final.Block; final.Number >= t.deployment.Block {
		if final.Number <= top {
			if stands, err := t.stands(ctx, final, top); err != nil || stands {
				return c, err
			}
		}
		if err := t.deployment.Check(ctx, t.client); err != nil {
			return c, err
		}
		t.Log.Warn("the chain was reorganised below the confirmation depth; reading it again from the start", "confirmations", t.Confirmations)
		c, t.reviewed = origin(t.deployment), 0
	}
	return c, explainPruning(t.client.CheckHistory(ctx, t.deployment.Block))
}

// stands reports whether a block is on the node's chain. The origin is if the deployment is.
func (t *tracker) stands(ctx context.Context, block ledger.Block, top uint64) (bool, error) {
	if block.Number < t.deployment.Block {
		block = ledger.Block{Number: t.deployment.Block, Hash: t.deployment.BlockHash}
	}
	hash, err := t.client.BlockHash(ctx, block.Number)
	if errors.Is(err, errNoBlock) && block.Number+recentBlocks < top {
		err = fmt.Errorf("%w: %w", ErrPruned, err)
	}
	if err == nil && hash != block.Hash && block.Number == t.deployment.Block {
		err = t.deployment.Check(ctx, t.client)
	}
	return hash == block.Hash, explainPruning(err)
}

func explainPruning(err error) error {
	if errors.Is(err, ErrPruned) {
		return fmt.Errorf(`%w. Use a node that keeps those blocks, or give --checkpoint a file that "edgepact checkpoint" wrote`, err)
	}
	return err
}

// catchUp reads up to a block that is well below the confirmation depth. After a failure it goes on where it stopped.
func (t *tracker) catchUp(ctx context.Context, from cursor, last uint64) (*step, error) {
	p, first := &t.partial, from.Final.Block.Number+1
	if p.from != from.Final || p.next > last+1 {
		p.from, p.logs, p.next = from.Final, nil, first
	}
	logs, next, err := t.logs.read(ctx, p.next, last)
	if p.logs, p.next = append(p.logs, logs...), next; err != nil {
		return nil, explainPruning(err)
	}
	target, err := t.client.headerAt(ctx, last)
	if err != nil {
		return nil, explainPruning(err)
	}
	if logs, err = t.keepStanding(ctx, p.logs, from.Tail, last); err == nil {
		logs, err = t.logs.complete(ctx, logs, first, last)
	}
	if err == nil {
		p.from, p.logs = nil, nil
	}
	return &step{from.Final, logs, target.block(), target.block()}, err
}

// follow reads up to the head.
func (t *tracker) follow(ctx context.Context, from cursor, head *header, reviews bool, wanted uint64) (_ *step, err error) {
	s := &step{from: from.Final, final: from.Final.Block, head: head.block()}
	first, top := s.final.Number+1, s.head.Number
	depth := top - min(top, t.Confirmations)
	if s.logs, err = t.reread(ctx, from, top, reviews || len(from.Tail) > 0 && from.Tail[0].BlockNumber <= depth); err != nil {
		return nil, explainPruning(err)
	}

	silent := firstSilent(s.logs, first)
	slow := s.final.Time > 0 && top-s.final.Number <= (s.head.Time-min(s.head.Time, s.final.Time))/uint64(slowBlockTime.Seconds())
	scans := slow && silent <= depth && top-silent < slowBlocks
	if !scans {
		if scans, err = t.doubts(ctx, head, silent, reviews, wanted); err != nil {
			return nil, err
		}
	}
	if scans {
		missed, err := t.logs.scan(ctx, silent, top)
		if err != nil {
			return nil, err
		}
		s.logs, silent = append(s.logs, missed...), top+1
	}

	final := silent - 1
	if reviews {
		final = max(final, t.reviewed)
	}
	if final = min(final, depth); final == top {
		s.final = s.head
	} else if final > s.final.Number {
		h, err := t.client.headerAt(ctx, final)
		if err != nil {
			return nil, err
		}
		s.final = h.block()
	}
	return s, nil
}

// reread returns the logs after a cursor's final block. Unless whole is set, it asks only for the
// blocks that one request covers, as long as those hold no news.
func (t *tracker) reread(ctx context.Context, from cursor, top uint64, whole bool) ([]types.Log, error) {
	first := from.Final.Block.Number + 1
	if start := min(from.Head.Number+1, top+1-min(top, t.logs.span)); !whole && start > first {
		logs, _, err := t.logs.read(ctx, start, top)
		if err != nil || slices.EqualFunc(logs, from.Tail[indexOfBlock(from.Tail, start):], sameLog) {
			return from.Tail, err
		}
	}
	logs, _, err := t.logs.read(ctx, first, top)
	if err != nil {
		return nil, err
	}
	return t.keepStanding(ctx, logs, from.Tail, top)
}

// keepStanding adds to an answer the logs that were known and that it lacks, if their blocks still stand.
func (t *tracker) keepStanding(ctx context.Context, answer, known []types.Log, top uint64) ([]types.Log, error) {
	var kept []types.Log
	for known = known[:indexOfBlock(known, top+1)]; len(known) > 0; {
		block := ledger.Block{Number: known[0].BlockNumber, Hash: known[0].BlockHash}
		count := indexOfBlock(known, block.Number+1)
		if indexOfBlock(answer, block.Number) == indexOfBlock(answer, block.Number+1) {
			stands, err := t.stands(ctx, block, top)
			if err != nil {
				return nil, err
			}
			if stands {
				kept = append(kept, known[:count]...)
			}
		}
		known = known[count:]
	}
	all := slices.Concat(answer, kept)
	slices.SortStableFunc(all, func(a, b types.Log) int { return cmp.Compare(a.BlockNumber, b.BlockNumber) })
	return all, nil
}

// doubts reports whether there is a sign of logs in the silent blocks.
func (t *tracker) doubts(ctx context.Context, head *header, silent uint64, reviews bool, wanted uint64) (bool, error) {
	top := uint64(head.Number)
	if silent > top {
		return false, nil
	}
	var logs []types.Log
	var err error
	switch {
	case wanted >= silent && wanted <= top:
		logs, err = t.logs.scan(ctx, wanted, wanted)
	case isSparse(head.Bloom):
		logs, err = t.logs.inBlock(ctx, head)
	}
	if err != nil || len(logs) > 0 || !reviews {
		return len(logs) > 0, err
	}
	return t.logs.moneyMoved(ctx, silent-1, top)
}

// isSparse reports whether a bloom is so empty that it seldom matches the market's addresses by chance.
func isSparse(bloom types.Bloom) bool {
	ones := 0
	for _, b := range bloom {
		ones += bits.OnesCount8(b)
	}
	return ones < types.BloomBitLength/8
}
