package chain

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum"
)

const (
	// receiptPatience is how long a node may take to show the receipt of a nonce that it shows as used.
	receiptPatience = 10 * time.Second
	// blockedAfter is how many times StuckAfter a transaction may wait before the key counts as blocked.
	blockedAfter = 3
)

// ErrBlocked means that a key can send nothing until a transaction of its own is mined.
var ErrBlocked = errors.New("the key is blocked")

// trouble is what Err reports, from one time until another, which may be zero.
type trouble struct {
	err         error
	from, until time.Time
}

// Err returns why the key's transactions do not reach the chain, or nil. It never waits.
func (s *Sender) Err() error {
	t, now := s.trouble.Load(), s.Clock.Now()
	if t == nil || now.Before(t.from) || !t.until.IsZero() && now.After(t.until) {
		return nil
	}
	return t.err
}

// noteWaiting says which transaction the key waits for, if any.
func (s *Sender) noteWaiting(e *entry) {
	if e == nil {
		if t := s.trouble.Load(); t != nil && t.until.IsZero() {
			s.trouble.Store(nil)
		}
		return
	}
	if e.Since.IsZero() {
		e.Since = s.Clock.Now()
	}
	t := &trouble{from: e.Since.Add(blockedAfter * s.StuckAfter), err: e.blocked()}
	if e.searches > 0 {
		t.from = e.Since
	}
	s.trouble.Store(t)
}

func (e *entry) blocked() error {
	err := fmt.Errorf("%w: its transaction with nonce %d (%s) has waited since %s", ErrBlocked, e.Tx.Nonce(), e.Name, e.Since.UTC().Format(time.RFC3339))
	if e.Refusal != "" {
		return fmt.Errorf("%w: %s", err, e.Refusal)
	}
	return err
}

// noteUnaffordable reports an error for as long as callers keep meeting it.
func (s *Sender) noteUnaffordable(err error) {
	s.trouble.Store(&trouble{err: err, until: s.Clock.Now().Add(s.StuckAfter)})
}

// flush returns once the chain has used every nonce in the outbox. The account's nonce is the
// only evidence that it goes by, so a forgotten transaction and an undone one are the same case.
func (s *Sender) flush(ctx context.Context) error {
	for wait := 20 * time.Millisecond; len(s.outbox.entries) > 0; wait = min(wait*3/2, s.StuckAfter/10) {
		next, err := s.client.NonceAt(ctx, s.from, nil)
		if err != nil {
			return err
		}
		if next >= s.outbox.nextNonce() {
			return s.collect(ctx)
		}
		waiting := slices.DeleteFunc(slices.Clone(s.outbox.entries), func(e *entry) bool { return e.Tx.Nonce() < next })
		for i, e := range waiting {
			if e.MinedBy != 0 {
				e.MinedBy, e.receipt, e.attempts, e.Since = 0, nil, attempts{}, s.Clock.Now()
			}
			// A transaction is not stuck while the one before it waits.
			if err == nil && i == 0 {
				err = s.push(ctx, e)
			} else if err == nil {
				err = s.queue(ctx, e)
			}
		}
		if s.noteWaiting(waiting[0]); err != nil {
			return err
		}
		if waiting[0].searching() {
			wait = min(wait, s.searchPause())
		}
		if err := s.Clock.Sleep(ctx, wait); err != nil {
			return err
		}
	}
	return nil
}

// collect finds the receipts of the nonces that have just been used, and forgets those that are deep in the chain.
func (s *Sender) collect(ctx context.Context) error {
	head, err := s.client.BlockNumber(ctx)
	if err != nil {
		return err
	}
	for e := s.outbox.firstPending(); e != nil; e = s.outbox.firstPending() {
		if err := s.awaitReceipt(ctx, e); err != nil {
			e.Refusal = err.Error()
			s.noteWaiting(e)
			return err
		}
		if e.MinedBy, s.minedAt = head, s.Clock.Now(); e.Intent != nil {
			e.Intent.conclude(e.receipt, s.Clock.Now())
		}
		if err := s.outbox.save(e); err != nil {
			return err
		}
	}
	s.flushedAt = s.Clock.Now()
	s.noteWaiting(nil)
	return s.outbox.prune(head)
}

// awaitReceipt leaves the entry without a receipt if none of its versions was mined. A node that
// refuses to tell may be indexing. If it goes on refusing, only an intent is worth waiting for.
func (s *Sender) awaitReceipt(ctx context.Context, e *entry) error {
	for start, wait := s.Clock.Now(), 50*time.Millisecond; ; wait = min(2*wait, time.Second) {
		var refusal error
		for _, hash := range slices.Backward(e.Hashes) {
			receipt, err := s.client.TransactionReceipt(ctx, hash)
			switch {
			case err == nil:
				e.receipt = receipt
				return s.countFee(ctx, e.Tx.Nonce(), receipt)
			case refused(err):
				refusal = err
			case !errors.Is(err, ethereum.NotFound):
				return err
			}
		}
		if e.Cancelled {
			if receipt, err := s.client.TransactionReceipt(ctx, e.Tx.Hash()); err == nil {
				return s.countFee(ctx, e.Tx.Nonce(), receipt)
			}
		}
		if s.Clock.Since(start) >= receiptPatience {
			if e.Intent == nil || errors.Is(notePruning(refusal), ErrPruned) {
				return nil
			}
			return refusal
		}
		if err := s.Clock.Sleep(ctx, wait); err != nil {
			return err
		}
	}
}
