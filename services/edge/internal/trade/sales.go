package trade

import (
	"context"
	"net/http"
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/pbft"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
)

const (
	// tradeWindow is how many bytes a seller sends beyond a buyer's receipt.
	tradeWindow = 32 << 20
	// maxBatch is the most buyers for one order in one slot.
	maxBatch = 64

	// About what it takes to lock a trade, to redeem it, and to post a certificate.
	openGas, redeemGas, certifyGas = 150_000, 100_000, 150_000
	// gasShare is how many times its gas a call must collect, if the seller could also wait.
	gasShare = 100
)

// sale is a trade in which the edge sells. One without a limit is free, and is never stored.
type sale struct {
	trade   protocol.Signed[protocol.Trade]
	receipt protocol.Signed[protocol.TradeReceipt]
	served  uint64
}

func (s *Seller) get(id common.Hash) *sale {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.sales[id]
}

func (s *Seller) addSale(opening protocol.Sale) (*sale, error) {
	trade, id := opening.Trade.Message, opening.Receipt.Message.Trade
	s.writing.Lock()
	defer s.writing.Unlock()
	if sold := s.get(id); sold != nil {
		return sold, nil
	}
	if err := s.checkRoom(trade); err != nil {
		return nil, err
	}
	if !trade.Limit.IsZero() {
		if err := s.journal.Write(s.table.Put(id[:], opening)); err != nil {
			return nil, err
		}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.sales[id] = &sale{trade: opening.Trade, receipt: opening.Receipt}
	return s.sales[id], nil
}

func (s *Seller) checkRoom(trade protocol.Trade) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	buyers := 0
	for _, other := range s.sales {
		if other.trade.Message.Instance != trade.Instance {
			continue
		}
		if buyers++; other.trade.Message.Buyer == trade.Buyer || buyers == maxBatch {
			return problem.New(http.StatusConflict, "bad-trade", "a slot has one trade for each buyer of an order, and %d buyers", maxBatch)
		}
	}
	return nil
}

// chargeSale puts a block on a sale before it is sent. The credit window spans all of a buyer's
// unfinished trades.
func (s *Seller) chargeSale(sold *sale, size uint64) error {
	trade := sold.trade.Message
	s.mu.Lock()
	defer s.mu.Unlock()
	if trade.PricePerGB.IsZero() {
		return nil
	}
	owed := size
	for _, other := range s.sales {
		if other.trade.Message.Buyer == trade.Buyer {
			owed += other.served - min(other.served, other.receipt.Message.Delivered)
		}
	}
	switch {
	case owed > tradeWindow:
		return problem.New(http.StatusPaymentRequired, "receipt-due", "the edge sends %d bytes beyond a buyer's receipts", tradeWindow)
	case trade.Limit.Less(trade.Cost(sold.served + size)):
		return problem.New(http.StatusPaymentRequired, "quota-exceeded", "the trade's limit is used up")
	}
	if err := s.unsettled.Check(trade.Cost(owed)); err != nil {
		return err
	}
	sold.served += size
	return nil
}

// keepReceipt returns once the receipt, or a later one, is on disk.
func (s *Seller) keepReceipt(sold *sale, receipt protocol.Signed[protocol.TradeReceipt]) error {
	s.writing.Lock()
	defer s.writing.Unlock()
	if receipt.Message.Delivered <= sold.receipt.Message.Delivered || sold.trade.Message.Limit.IsZero() {
		return nil
	}
	if !s.market.Now().Before(s.market.WorkEnd(sold.trade.Message.Slot)) {
		return problem.New(http.StatusConflict, "trade-ended", "the trade takes no more receipts")
	}
	if err := s.journal.Write(s.table.Put(receipt.Message.Trade[:], protocol.Sale{Trade: sold.trade, Receipt: receipt})); err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	sold.receipt = receipt
	return nil
}

// batches returns the paid sales by instance, each in rising order of buyer. A batch whose work
// ended before the call is final.
func (s *Seller) batches() map[protocol.Instance]protocol.Batch {
	s.writing.Lock()
	defer s.writing.Unlock()
	s.mu.Lock()
	defer s.mu.Unlock()
	batches := map[protocol.Instance]protocol.Batch{}
	for _, sold := range s.sales {
		if trade := sold.trade.Message; !trade.Limit.IsZero() {
			batches[trade.Instance] = append(batches[trade.Instance], protocol.Sale{Trade: sold.trade, Receipt: sold.receipt})
		}
	}
	for _, batch := range batches {
		slices.SortFunc(batch, func(a, b protocol.Sale) int { return a.Trade.Message.Buyer.Cmp(b.Trade.Message.Buyer) })
	}
	return batches
}

// Review counts what the sales are owed, and forgets the batches that are over.
func (s *Seller) Review(context.Context) error {
	snapshot, now, live := s.market.Snapshot(), s.market.Now(), map[protocol.Instance]bool{}
	for instance, batch := range s.batches() {
		for _, sold := range batch {
			id, owed := sold.Receipt.Message.Trade, sold.Fee()
			trade, opened := snapshot.Head.Trades[id]
			if trade.Closed {
				owed = money.Amount{}
			}
			s.unsettled.Set(id, owed)
			abandoned := !s.worthCollecting(snapshot.Head, sold) && snapshot.Final.Block.Reached(s.market.Deadline(instance.Slot))
			live[instance] = live[instance] || opened && !snapshot.Final.Trades[id].Closed && !abandoned ||
				!opened && !snapshot.Final.Block.Reached(s.market.RegistrationDeadline(instance.Slot))
		}
	}
	var finished []common.Hash
	s.mu.Lock()
	for id, sold := range s.sales {
		if instance := sold.trade.Message.Instance; !live[instance] && now.After(s.market.WorkEnd(instance.Slot)) {
			finished = append(finished, id)
		}
	}
	s.mu.Unlock()
	if err := forget(s.journal, s.table, finished); err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, id := range finished {
		delete(s.sales, id)
		s.unsettled.Set(id, money.Amount{})
	}
	return nil
}

// forget takes records out of the journal. Memory follows only once that has worked.
func forget[R any](j *journal.Journal, table journal.Table[R], ids []common.Hash) error {
	changes := make([]journal.Change, len(ids))
	for i, id := range ids {
		changes[i] = table.Delete(id[:])
	}
	return j.Write(changes...)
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
	return s.gas.Cost(certifyGas * gasShare).Less(fees)
}

// cleared reports whether the trade escrow would pay for an instance's sales now.
func (s *Seller) cleared(head *ledger.State, instance protocol.Instance) bool {
	_, certified := head.Certified[instance.ID()]
	now := s.market.Now()
	// Once the state has forgotten a slot's holdings, only the contract knows how many there were.
	return now.After(s.market.WorkEnd(instance.Slot)) &&
		(certified || now.After(s.market.RegistrationDeadline(instance.Slot)) || len(head.Validators(instance.Order, instance.Slot)) < pbft.LeastValidators)
}

// Calls locks buyers' money, and redeems a sale as soon as the trade escrow allows it.
func (s *Seller) Calls(head *ledger.State) (calls []chain.Call) {
	for instance, batch := range s.batches() {
		cleared, late := s.cleared(head, instance), s.market.Now().After(s.market.RegistrationDeadline(instance.Slot))
		for _, sold := range batch {
			if !s.worthCollecting(head, sold) {
				continue
			}
			claim := protocol.Claim{Task: sold.Receipt.Message.Trade, Total: sold.Fee()}
			if trade, opened := head.Trades[claim.Task]; !opened && !late {
				calls = append(calls, s.market.Cooperation().OpenTrade(sold.Trade))
			} else if opened && !trade.Closed && cleared {
				calls = append(calls, s.market.Cooperation().Redeem(sold, s.signer.Agent, s.signer.Sign(claim), batch))
			}
		}
	}
	return calls
}

// Obligations lists the sales that could still move money.
func (s *Seller) Obligations() (obligations []funds.Obligation) {
	for _, batch := range s.batches() {
		for _, sold := range batch {
			if s.worthCollecting(s.market.Head(), sold) {
				obligations = appendObligation(obligations, s.market, "sale", sold.Trade.Message, sold.Receipt.Message.Delivered)
			}
		}
	}
	return obligations
}

// appendObligation adds a trade if it could still move money.
func appendObligation(list []funds.Obligation, view *market.View, kind string, trade protocol.Trade, delivered uint64) []funds.Obligation {
	onChain, opened := view.Head().Trades[trade.Hash()]
	deadline := view.RegistrationDeadline(trade.Slot)
	if opened {
		deadline = view.Deadline(trade.Slot)
	}
	if onChain.Closed || !opened && (delivered == 0 || !view.Now().Before(deadline)) {
		return list
	}
	return append(list, funds.Obligation{ID: trade.Hash(), Kind: kind, Order: trade.Order, Slot: trade.Slot, Worth: trade.Fee(delivered), Registered: opened, Deadline: deadline.UTC()})
}
