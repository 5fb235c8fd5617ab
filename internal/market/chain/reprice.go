package chain

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/ethereum/go-ethereum/params"

	"github.com/edgepact/edgepact/internal/market/money"
)

// This file gets the transaction with the next nonce mined. Nodes word their refusals in many ways,
// so none is read. A transaction that a node has, and that waits, pays more and more. For one that
// the node refuses and does not have, the sender searches for a version that it takes: dearer,
// cheaper, or at last empty, which frees the nonce.

const (
	// raisesBeforeCancel is how often a waiting call's fee is raised, while blocks are made without it.
	raisesBeforeCancel = 8
	// maxVersions bounds an entry's Hashes. Beyond it, only empty transactions are new.
	maxVersions = 200
	// leastTipLifetime is how long a tip that a search found is paid from the start.
	leastTipLifetime = time.Hour
)

// attempts is what has been tried for an entry since the process started.
type attempts struct {
	sentAt time.Time
	// pricedAt is when a node took the present version, or when it was last left as it is.
	pricedAt time.Time
	raises   int
	raisedIn uint64 // the head at the last raise

	// untried is the rest of a search. searches counts those that failed, the last at searchedAt.
	untried    []version
	searches   int
	searchedAt time.Time
}

func (a *attempts) searching() bool { return len(a.untried) > 0 }

// version is a way to use an entry's nonce. An empty one sends nothing to the sender itself.
type version struct {
	tip, feeCap *big.Int
	gas         uint64
	empty       bool
}

func (s *Sender) searchPause() time.Duration { return s.StuckAfter / 60 }

// queue sends a transaction that waits for an earlier one. A refusal matters only once it is next.
func (s *Sender) queue(ctx context.Context, e *entry) error {
	if e.Since = s.Clock.Now(); s.Clock.Since(e.sentAt) < s.StuckAfter/2 {
		return nil
	}
	_, err := s.submit(ctx, e, e.Tx)
	e.pricedAt = time.Time{}
	return err
}

// push does whatever is due for the transaction with the next nonce. It returns ErrBlocked when a search has failed.
func (s *Sender) push(ctx context.Context, e *entry) error {
	switch {
	case e.searching() && s.Clock.Since(e.sentAt) >= s.searchPause():
		return s.searchOn(ctx, e)
	case e.searching():
		return nil
	case !e.pricedAt.IsZero() && s.Clock.Since(e.pricedAt) >= s.StuckAfter:
		if raised, err := s.raise(ctx, e); err != nil || raised {
			return err
		}
	case s.Clock.Since(e.sentAt) < s.StuckAfter/2 && (e.searches > 0 || !e.pricedAt.IsZero()):
		return nil
	}

	taken, err := s.submit(ctx, e, e.Tx)
	// Public nodes hide their pool, so a version that was taken a short while ago needs no proof.
	if err != nil || !taken && !e.pricedAt.IsZero() && s.Clock.Since(e.pricedAt) < s.StuckAfter {
		return err
	}
	if !taken {
		if taken, err = s.nodeHas(ctx, e); err != nil {
			return err
		}
	}
	switch {
	case taken && (e.pricedAt.IsZero() || s.Clock.Since(e.pricedAt) >= s.StuckAfter):
		e.pricedAt, e.searches = s.Clock.Now(), 0
	case taken:
	case s.Clock.Since(e.searchedAt) < time.Duration(min(e.searches, 10))*s.StuckAfter:
		return e.blocked()
	default:
		e.pricedAt = time.Time{}
		e.untried, err = s.versions(ctx, e)
	}
	return err
}

// submit reports whether the node took a transaction.
func (s *Sender) submit(ctx context.Context, e *entry, tx *types.Transaction) (bool, error) {
	err := s.client.SendTransaction(ctx, tx)
	if err != nil && !refused(err) {
		return false, err
	}
	if e.sentAt = s.Clock.Now(); err != nil && tx == e.Tx {
		e.Refusal = fmt.Sprintf("the node says %q", err)
	}
	return err == nil, nil
}

// nodeHas reports whether the node knows the present version, or the last that was sent before a crash.
func (s *Sender) nodeHas(ctx context.Context, e *entry) (bool, error) {
	for _, hash := range slices.Compact([]common.Hash{e.Tx.Hash(), e.Hashes[len(e.Hashes)-1]}) {
		var tx *json.RawMessage
		if err := s.client.call(ctx, &tx, "eth_getTransactionByHash", hash); tx != nil || err != nil && !refused(err) {
			return tx != nil, err
		}
	}
	return false, nil
}

// raise replaces a transaction with one that pays a quarter more, or today's price if that is
// higher. Nodes want a tenth more, so close to the cap it stays as it is.
func (s *Sender) raise(ctx context.Context, e *entry) (raised bool, _ error) {
	head, err := s.client.head(ctx)
	if err != nil {
		return false, err
	}
	tip, feeCap, err := s.fees(ctx, head)
	if errors.Is(err, ErrFeeCap) {
		e.Refusal = err.Error()
		return false, nil
	}
	if err != nil {
		return false, err
	}
	feeCap = lesser(greater(plusPercent(e.Tx.GasFeeCap(), 25), feeCap), s.MaxFee.Big())
	v := version{tip: lesser(greater(plusPercent(e.Tx.GasTipCap(), 25), tip), feeCap), feeCap: feeCap, gas: e.Tx.Gas(), empty: e.Cancelled}
	if feeCap.Cmp(plusPercent(e.Tx.GasFeeCap(), 10)) < 0 {
		e.Refusal = "it offers all that --max-fee allows"
		s.Log.Warn("a transaction is stuck at the fee cap", "call", e.Name, "tx", e.Tx.Hash(), "max_fee", s.MaxFee)
		return false, nil
	}
	if uint64(head.Number) > e.raisedIn {
		e.raises, e.raisedIn = e.raises+1, uint64(head.Number)
	}
	if e.raises > raisesBeforeCancel || len(e.Hashes) >= maxVersions {
		if v.gas, err = s.emptyGas(ctx); err != nil {
			return false, err
		}
		v.empty = true
	}
	tx, err := s.signVersion(e, v)
	if err != nil {
		return false, err
	}
	return s.replace(ctx, e, v, tx)
}

// versions plans a search. The first one offers no more than a few times today's price, because
// a node that fails for a moment may come back just as the dearest version is sent.
func (s *Sender) versions(ctx context.Context, e *entry) (all []version, _ error) {
	head, err := s.client.head(ctx)
	if err != nil {
		return nil, err
	}
	tip, feeCap, err := s.fees(ctx, head)
	if err != nil {
		e.Refusal = err.Error()
		return nil, err
	}
	emptyGas, err := s.emptyGas(ctx)
	if err != nil {
		return nil, err
	}
	base, limit, gas := head.BaseFee.ToInt(), s.MaxFee.Big(), min(e.Tx.Gas(), gasCeiling(head))
	if e.searches == 0 {
		limit = lesser(limit, new(big.Int).Lsh(greater(feeCap, big.NewInt(params.GWei)), 4))
	}
	dearer := []version{{tip: tip, feeCap: feeCap, gas: gas}}
	for more := new(big.Int).Lsh(greater(greater(tip, e.Tx.GasTipCap()), big.NewInt(params.GWei/1000)), 1); ; more = new(big.Int).Lsh(more, 2) {
		offer := lesser(greater(new(big.Int).Add(feeCap, more), plusPercent(e.Tx.GasFeeCap(), 25)), limit)
		if dearer = append(dearer, version{tip: lesser(more, offer), feeCap: offer, gas: gas}); more.Cmp(limit) >= 0 {
			break
		}
	}

	// Nodes cap the gas times the fee, and the sender's coins do. These versions give up the margins on both.
	if needed, err := s.estimate(ctx, Call{To: e.Tx.To(), Data: e.Tx.Data(), Value: money.FromBig(e.Tx.Value())}); err == nil {
		gas = min(gas, needed+needed/20)
	}
	var cheaper []version
	for shift := uint(0); shift <= 6; shift += 2 {
		less := new(big.Int).Rsh(tip, shift)
		cheaper = append(cheaper, version{tip: less, feeCap: lesser(plusPercent(new(big.Int).Add(base, less), 13), feeCap), gas: gas})
	}

	if !e.Cancelled && len(e.Hashes) < maxVersions {
		all = slices.Concat(dearer[:1], cheaper[:1], dearer[1:], cheaper[1:])
	}
	for _, v := range slices.Concat(cheaper[:1], dearer) {
		all = append(all, version{tip: v.tip, feeCap: v.feeCap, gas: emptyGas, empty: true})
	}
	return all, nil
}

// searchOn tries the next version, unless the node now takes the present one.
func (s *Sender) searchOn(ctx context.Context, e *entry) error {
	v := e.untried[0]
	tx, err := s.signVersion(e, v)
	if err != nil {
		return err
	}
	taken, err := s.submit(ctx, e, e.Tx)
	if err != nil {
		return err
	}
	if !taken {
		if taken, err = s.replace(ctx, e, v, tx); taken && !v.empty {
			s.leastTip, s.leastTipAt = v.tip, s.Clock.Now()
		}
	}
	switch {
	case taken:
		e.untried, e.searches, e.pricedAt = nil, 0, s.Clock.Now()
	case len(e.untried) > 1:
		e.untried = e.untried[1:]
	default:
		e.untried, e.searches, e.searchedAt = nil, e.searches+1, s.Clock.Now()
		s.client.transport.failOver()
		return errors.Join(e.blocked(), s.outbox.save(e))
	}
	return err
}

// signVersion stores a version's hash before it can be sent. A node may pass on what it says it refused.
func (s *Sender) signVersion(e *entry, v version) (*types.Transaction, error) {
	fields := &types.DynamicFeeTx{Nonce: e.Tx.Nonce(), GasTipCap: v.tip, GasFeeCap: v.feeCap, Gas: v.gas, To: &s.from}
	if !v.empty {
		fields.To, fields.Value, fields.Data = e.Tx.To(), e.Tx.Value(), e.Tx.Data()
	}
	tx, err := s.sign(fields)
	if err != nil || v.empty || slices.Contains(e.Hashes, tx.Hash()) {
		return tx, err
	}
	e.Hashes = append(e.Hashes, tx.Hash())
	return tx, s.outbox.save(e)
}

// replace makes a version the present one, if the node takes it.
func (s *Sender) replace(ctx context.Context, e *entry, v version, tx *types.Transaction) (bool, error) {
	if taken, err := s.submit(ctx, e, tx); !taken {
		return false, err
	}
	if v.empty {
		s.Log.Warn("replaced a stuck transaction with an empty one", "call", e.Name, "tx", tx.Hash(), "cause", e.Refusal)
	} else {
		e.Refusal = ""
		s.Log.Info("changed the fee of a stuck transaction", "call", e.Name, "tx", tx.Hash(), "fee_cap", v.feeCap, "tip", v.tip)
	}
	e.Tx, e.Cancelled, e.pricedAt = tx, v.empty, s.Clock.Now()
	return true, s.outbox.save(e)
}

// emptyGas returns the gas of an empty transaction, which not every chain has at Ethereum's figure.
func (s *Sender) emptyGas(ctx context.Context) (uint64, error) {
	gas, err := s.client.estimate(ctx, s.from, Call{To: &s.from})
	if refused(err) || isRevert(err) {
		return params.TxGas, nil
	}
	return gas, err
}

// plusPercent returns n raised by at least so many per cent.
func plusPercent(n *big.Int, percent int64) *big.Int {
	raised := new(big.Int).Mul(n, big.NewInt(100+percent))
	return raised.Div(raised, big.NewInt(100)).Add(raised, common.Big1)
}
