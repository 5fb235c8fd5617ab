package chain

import (
	"context"
	"encoding/binary"
	"math/big"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"

	"github.com/edgepact/edgepact/internal/system/journal"
)

const (
	// keepBlocks is how long a mined transaction is kept, to be sent again after a reorganisation.
	keepBlocks = 128
	// receiptPatience is how long a node may take to show the receipt of a nonce that it shows as used.
	receiptPatience = 10 * time.Second
)

// entry is one nonce. Tx is its latest version and Hashes lists them all, since any may be mined.
type entry struct {
	Name    string             `json:"name"`
	Tx      *types.Transaction `json:"tx"`
	Hashes  []common.Hash      `json:"hashes"`
	MinedBy uint64             `json:"mined_by,omitempty"`
	Intent  *Intent            `json:"intent,omitempty"`

	receipt  *types.Receipt
	sentAt   time.Time
	pricedAt time.Time
}

// outbox holds a key's transactions in nonce order, from before they are sent until they are deep in the chain.
type outbox struct {
	journal *journal.Journal
	table   journal.Table[*entry]
	intents journal.Table[Intent]
	from    common.Address
	entries []*entry
}

func openOutbox(j *journal.Journal, from common.Address) (o *outbox, err error) {
	o = &outbox{journal: j, from: from}
	if j != nil {
		o.table, o.intents = journal.NewTable[*entry](j, "transactions"), journal.NewTable[Intent](j, "intents")
		o.entries, err = o.table.List(from[:])
	}
	return o, err
}

func (o *outbox) key(e *entry) []byte {
	return binary.BigEndian.AppendUint64(o.from.Bytes(), e.Tx.Nonce())
}

func (o *outbox) nextNonce() uint64 {
	if len(o.entries) == 0 {
		return 0
	}
	return o.entries[len(o.entries)-1].Tx.Nonce() + 1
}

func (o *outbox) add(entries ...*entry) error {
	if err := o.save(entries...); err != nil {
		return err
	}
	o.entries = append(o.entries, entries...)
	return nil
}

func (o *outbox) save(entries ...*entry) error {
	return o.write(entries, func(e *entry) []journal.Change {
		changes := []journal.Change{o.table.Put(o.key(e), e)}
		if e.Intent != nil {
			changes = append(changes, o.intents.Put(e.Intent.Key[:], *e.Intent))
		}
		return changes
	})
}

func (o *outbox) prune(head uint64) error {
	deep := 0
	for deep < len(o.entries) && o.entries[deep].MinedBy != 0 && o.entries[deep].MinedBy+keepBlocks < head {
		deep++
	}
	if err := o.write(o.entries[:deep], func(e *entry) []journal.Change { return []journal.Change{o.table.Delete(o.key(e))} }); err != nil {
		return err
	}
	o.entries = slices.Delete(o.entries, 0, deep)
	return nil
}

func (o *outbox) write(entries []*entry, change func(*entry) []journal.Change) error {
	if o.journal == nil {
		return nil
	}
	var changes []journal.Change
	for _, e := range entries {
		changes = append(changes, change(e)...)
	}
	return o.journal.Write(changes...)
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
		for _, e := range s.outbox.entries {
			if e.Tx.Nonce() < next {
				continue
			}
			if e.MinedBy != 0 {
				e.MinedBy, e.receipt, e.sentAt, e.pricedAt = 0, nil, time.Time{}, time.Time{}
			}
			if err := s.broadcast(ctx, e, e.Tx.Nonce() == next); err != nil {
				return err
			}
		}
		if err := s.Clock.Sleep(ctx, wait); err != nil {
			return err
		}
	}
	return nil
}

func (s *Sender) broadcast(ctx context.Context, e *entry, isNext bool) error {
	if s.Clock.Since(e.sentAt) < s.StuckAfter/2 {
		return nil
	}
	// A transaction is not stuck while the one before it waits, nor before a node has taken it.
	if !isNext || e.pricedAt.IsZero() {
		e.pricedAt = s.Clock.Now()
	}
	if s.Clock.Since(e.pricedAt) >= s.StuckAfter {
		if err := s.raiseFee(ctx, e); err != nil {
			return err
		}
	}
	e.sentAt = s.Clock.Now()
	err := s.client.SendTransaction(ctx, e.Tx)
	if err == nil {
		return nil
	}
	for _, harmless := range []string{"already known", "already imported", "nonce too low", "underpriced", "less than block base fee"} {
		if strings.Contains(err.Error(), harmless) {
			return nil
		}
	}
	e.sentAt, e.pricedAt = time.Time{}, time.Time{}
	return err
}

// raiseFee replaces a transaction with one that pays a quarter more, or today's price if that is
// higher. Nodes want a tenth more, so close to the cap it stays as it is.
func (s *Sender) raiseFee(ctx context.Context, e *entry) error {
	e.pricedAt = s.Clock.Now()
	head, err := s.client.head(ctx)
	if err != nil {
		return err
	}
	tip, feeCap, err := s.fees(ctx, head)
	if err != nil {
		return err
	}
	raise := func(old, today *big.Int, percent int64) *big.Int {
		raised := new(big.Int).Mul(old, big.NewInt(100+percent))
		if raised.Div(raised, big.NewInt(100)).Add(raised, common.Big1).Cmp(today) < 0 {
			return today
		}
		return raised
	}
	old := e.Tx
	feeCap = lesser(raise(old.GasFeeCap(), feeCap, 25), s.MaxFee.Big())
	tip = lesser(raise(old.GasTipCap(), tip, 25), feeCap)
	if feeCap.Cmp(raise(old.GasFeeCap(), common.Big0, 10)) < 0 {
		s.Log.Warn("a transaction is stuck at the fee cap", "call", e.Name, "tx", old.Hash(), "max_fee", s.MaxFee)
		return nil
	}
	tx, err := s.sign(&types.DynamicFeeTx{Nonce: old.Nonce(), GasTipCap: tip, GasFeeCap: feeCap, Gas: old.Gas(), To: old.To(), Value: old.Value(), Data: old.Data()})
	if err != nil {
		return err
	}
	if err := s.checkFunds(ctx, tx.Cost(), new(big.Int).Sub(tx.Cost(), tx.Value())); err != nil {
		s.Log.Warn("cannot raise the fee of a stuck transaction", "call", e.Name, "error", err)
		return nil
	}
	e.Tx, e.Hashes = tx, append(e.Hashes, tx.Hash())
	s.Log.Info("raised the fee of a stuck transaction", "call", e.Name, "tx", tx.Hash(), "fee_cap", feeCap)
	return s.outbox.save(e)
}

// collect finds the receipts of the nonces that have just been used.
func (s *Sender) collect(ctx context.Context) error {
	for _, e := range s.outbox.entries {
		if e.MinedBy != 0 {
			continue
		}
		for start := s.Clock.Now(); e.receipt == nil && s.Clock.Since(start) < receiptPatience; {
			if err := s.findReceipt(ctx, e); err != nil {
				return err
			}
		}
		head, err := s.client.BlockNumber(ctx)
		if err != nil {
			return err
		}
		if e.MinedBy = head; e.Intent != nil {
			e.Intent.conclude(e.receipt, s.Clock.Now())
		}
		if err := s.outbox.save(e); err != nil {
			return err
		}
		// Pruning shifts the entries.
		if e == s.outbox.entries[len(s.outbox.entries)-1] {
			return s.outbox.prune(head)
		}
	}
	return nil
}

func (s *Sender) findReceipt(ctx context.Context, e *entry) error {
	for _, hash := range slices.Backward(e.Hashes) {
		receipt, err := s.client.TransactionReceipt(ctx, hash)
		if err == nil {
			e.receipt = receipt
			return nil
		}
		if !strings.Contains(err.Error(), "not found") && !strings.Contains(err.Error(), "indexing") {
			return err
		}
	}
	return s.Clock.Sleep(ctx, 50*time.Millisecond)
}
