package trade

import (
	"context"
	"errors"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/pbft"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
)

const (
	// About what it takes to lock a trade, to redeem it, and to post a certificate.
	openGas, redeemGas, certifyGas = 150_000, 100_000, 150_000
	// gasShare is how many times its gas a call must collect, if the seller could also wait.
	gasShare = 100
)

// Review counts what the sales are owed, ends the standing ones that are due, and forgets those that are over.
func (s *Seller) Review(context.Context) (failure error) {
	snapshot, now, all := s.market.Snapshot(), s.market.Now(), s.records()
	newest, live := map[common.Address]protocol.Slot{}, map[protocol.Instance]bool{}
	for _, r := range all {
		if trade := r.Trade.Message; r.Standing != nil {
			newest[trade.Buyer] = max(newest[trade.Buyer], trade.Slot)
		}
	}
	for _, r := range all {
		trade, opened := snapshot.Head.Trades[r.id()]
		owed := r.Fee()
		if trade.Closed {
			owed = money.Amount{}
		}
		s.unsettled.Set(r.Trade.Message.Buyer, r.id(), owed)
		if superseded := newest[r.Trade.Message.Buyer] > r.Trade.Message.Slot; r.outlasts(s.market.At(now)) && (superseded || trade.Closed || s.dueForRedeeming(r)) {
			failure = errors.Join(failure, s.end(r.id()))
		}
		abandoned := !s.worthCollecting(snapshot.Head, r.Sale) && snapshot.Final.Block.Reached(s.market.Deadline(r.LastSlot()))
		// A batch must stay whole while any of its sales may need its certificate.
		live[r.Instance()] = live[r.Instance()] || opened && !snapshot.Final.Trades[r.id()].Closed && !abandoned ||
			!opened && !snapshot.Final.Block.Reached(s.market.RegistrationDeadline(r.until()))
	}

	var finished []common.Hash
	s.mu.Lock()
	for id, sold := range s.sales {
		if !live[sold.Instance()] && now.After(s.market.WorkEnd(sold.until())) {
			finished = append(finished, id)
		}
	}
	s.mu.Unlock()
	if err := forget(s.journal, s.table, finished); err != nil {
		return errors.Join(failure, err)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, id := range finished {
		s.unsettled.Set(s.sales[id].Trade.Message.Buyer, id, money.Amount{})
		delete(s.sales, id)
	}
	return failure
}

// dueForRedeeming reports whether to end a standing trade before its term does: when its gas is a
// small part of its fee, its limit or the edge's room for unsettled value runs low, or the edge drains.
func (s *Seller) dueForRedeeming(r record) bool {
	fee, gas := r.Fee(), s.gas.Cost(openGas+redeemGas)
	return s.orders.Draining() || s.dwarfs(fee, openGas+redeemGas) || r.Trade.Message.Limit.Times(3).Less(fee.Times(4)) ||
		gas.Less(fee) && s.unsettled.Limit().Less(s.unsettled.Of(r.Trade.Message.Buyer).Times(2))
}

// worthCollecting reports whether a sale has earned more than the gas that it has yet to cost.
func (s *Seller) worthCollecting(head *ledger.State, sold protocol.Sale) bool {
	gas := uint64(redeemGas)
	if _, opened := head.Trades[sold.Receipt.Message.Trade]; !opened {
		gas += openGas
	}
	return s.gas.Cost(gas).Less(sold.Fee())
}

// worthCertifying reports whether to pay for a certificate, which only saves the wait of a window.
func (s *Seller) worthCertifying(head *ledger.State, batch protocol.Batch) bool {
	var fees money.Amount
	for _, sold := range batch {
		if s.worthCollecting(head, sold) {
			fees = fees.Plus(sold.Fee())
		}
	}
	return s.dwarfs(fees, certifyGas)
}

// dwarfs reports whether so much gas is known to cost at most 1% of a fee.
func (s *Seller) dwarfs(fee money.Amount, gas uint64) bool {
	cost := s.gas.Cost(gas * gasShare)
	return (s.gas.Free() || !cost.IsZero()) && cost.Less(fee)
}

// finalBatches returns the paid sales that take no more receipts by instance, each in rising order of buyer.
func (s *Seller) finalBatches() map[protocol.Instance]protocol.Batch {
	// The time is read first, so that no receipt is missing.
	now, batches := s.market.Now(), map[protocol.Instance]protocol.Batch{}
	for _, r := range s.records() {
		if now.After(s.market.WorkEnd(r.until())) {
			batches[r.Instance()] = append(batches[r.Instance()], r.Sale)
		}
	}
	for _, batch := range batches {
		slices.SortFunc(batch, func(a, b protocol.Sale) int { return a.Trade.Message.Buyer.Cmp(b.Trade.Message.Buyer) })
	}
	return batches
}

// validatorsOf returns who may certify the batch that a sale is in.
func validatorsOf(head *ledger.State, sold protocol.Sale) []common.Address {
	if sold.Standing != nil {
		return sold.Standing.Validators
	}
	return head.Validators(sold.Trade.Message.Order, sold.Trade.Message.Slot)
}

// cleared reports whether the trade escrow would pay for a final batch now.
func (s *Seller) cleared(head *ledger.State, batch protocol.Batch) bool {
	instance := batch[0].Instance()
	_, certified := head.Certified[instance.ID()]
	// Once the state has forgotten a slot's holdings, only the contract knows how many there were.
	return certified || s.market.Now().After(s.market.RegistrationDeadline(instance.Slot)) || len(validatorsOf(head, batch[0])) < pbft.LeastValidators
}

// Calls locks a buyer's money once a sale has earned its gas, and redeems a sale that has ended as
// soon as the trade escrow allows it.
func (s *Seller) Calls(head *ledger.State) (calls []chain.Call) {
	if !s.gas.Known() {
		return nil
	}
	for _, r := range s.records() {
		if _, opened := head.Trades[r.id()]; !opened && s.worthCollecting(head, r.Sale) && !s.market.Now().After(s.market.RegistrationDeadline(r.until())) {
			calls = append(calls, s.market.Cooperation().OpenTrade(r.Sale))
		}
	}
	for _, batch := range s.finalBatches() {
		cleared := s.cleared(head, batch)
		for _, sold := range batch {
			claim := protocol.Claim{Task: sold.Receipt.Message.Trade, Total: sold.Fee()}
			if trade, opened := head.Trades[claim.Task]; opened && !trade.Closed && cleared && s.worthCollecting(head, sold) {
				calls = append(calls, s.market.Cooperation().Redeem(sold, s.signer.Agent, s.signer.Sign(claim), batch))
			}
		}
	}
	return calls
}

// Obligations lists the sales that could still move money.
func (s *Seller) Obligations() (obligations []funds.Obligation) {
	for _, r := range s.records() {
		if s.worthCollecting(s.market.Head(), r.Sale) {
			obligations = r.appendObligation(obligations, s.market, "sale", r.Receipt.Message.Delivered)
		}
	}
	return obligations
}
