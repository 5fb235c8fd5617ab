package edge

import (
	"net/http"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/pbft"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	// tradeWindow is how many bytes a seller sends beyond a buyer's receipt.
	tradeWindow = 32 << 20
	// maxBatch is the most buyers for one order in one slot.
	maxBatch = 64
)

// sale is a trade in which the edge sells. One without a limit is free, and is never stored.
type sale struct {
	trade   protocol.Signed[protocol.Trade]
	receipt protocol.Signed[protocol.TradeReceipt]
	served  uint64
}

type sales struct {
	table journal.Table[protocol.Sale]
	// writing is held from the check that a trade still takes receipts until one is on disk.
	writing sync.Mutex
	mu      sync.Mutex
	byID    map[common.Hash]*sale
}

func (e *edge) openSales() error {
	e.sales = &sales{table: journal.NewTable[protocol.Sale](e.Journal, "sales"), byID: map[common.Hash]*sale{}}
	stored, err := e.sales.table.List(nil)
	for _, s := range stored {
		e.sales.byID[s.Receipt.Message.Trade] = &sale{s.Trade, s.Receipt, s.Receipt.Message.Delivered}
	}
	return err
}

func (s *sales) get(id common.Hash) *sale {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.byID[id]
}

func (e *edge) addSale(opening protocol.Sale) (*sale, error) {
	s, trade, id := e.sales, opening.Trade.Message, opening.Receipt.Message.Trade
	s.writing.Lock()
	defer s.writing.Unlock()
	if sold := s.get(id); sold != nil {
		return sold, nil
	}
	if err := s.checkRoom(trade); err != nil {
		return nil, err
	}
	if !trade.Limit.IsZero() {
		if err := e.Journal.Write(s.table.Put(id[:], opening)); err != nil {
			return nil, err
		}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.byID[id] = &sale{trade: opening.Trade, receipt: opening.Receipt}
	return s.byID[id], nil
}

func (s *sales) checkRoom(trade protocol.Trade) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	buyers := 0
	for _, other := range s.byID {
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
func (e *edge) chargeSale(sold *sale, size uint64) error {
	trade, unsettled := sold.trade.Message, e.book.unsettledValue()
	e.sales.mu.Lock()
	defer e.sales.mu.Unlock()
	if trade.PricePerGB.IsZero() {
		return nil
	}
	owed := size
	for _, other := range e.sales.byID {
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
	if err := e.book.checkCap(unsettled, trade.Cost(owed)); err != nil {
		return err
	}
	sold.served += size
	return nil
}

// keepReceipt returns once the receipt, or a later one, is on disk.
func (e *edge) keepReceipt(sold *sale, receipt protocol.Signed[protocol.TradeReceipt]) error {
	s := e.sales
	s.writing.Lock()
	defer s.writing.Unlock()
	if receipt.Message.Delivered <= sold.receipt.Message.Delivered || sold.trade.Message.Limit.IsZero() {
		return nil
	}
	if !e.Market.Now().Before(e.Market.WorkEnd(sold.trade.Message.Slot)) {
		return problem.New(http.StatusConflict, "trade-ended", "the trade takes no more receipts")
	}
	if err := e.Journal.Write(s.table.Put(receipt.Message.Trade[:], protocol.Sale{Trade: sold.trade, Receipt: receipt})); err != nil {
		return err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	sold.receipt = receipt
	return nil
}

// batches returns the paid sales by instance, each in rising order of buyer. A batch whose work
// ended before the call is final.
func (s *sales) batches() map[protocol.Instance]protocol.Batch {
	s.writing.Lock()
	defer s.writing.Unlock()
	s.mu.Lock()
	defer s.mu.Unlock()
	batches := map[protocol.Instance]protocol.Batch{}
	for _, sold := range s.byID {
		if trade := sold.trade.Message; !trade.Limit.IsZero() {
			batches[trade.Instance] = append(batches[trade.Instance], protocol.Sale{Trade: sold.trade, Receipt: sold.receipt})
		}
	}
	for _, batch := range batches {
		slices.SortFunc(batch, func(a, b protocol.Sale) int { return a.Trade.Message.Buyer.Cmp(b.Trade.Message.Buyer) })
	}
	return batches
}

// reviewSales forgets the batches that are over, and returns what the others have earned.
func (e *edge) reviewSales(view *chain.Snapshot) (unsettled money.Amount, _ error) {
	now, live := e.Market.Now(), map[protocol.Instance]bool{}
	for instance, batch := range e.sales.batches() {
		for _, s := range batch {
			id := s.Receipt.Message.Trade
			trade, opened := view.Head.Trades[id]
			if !trade.Closed {
				unsettled = unsettled.Plus(s.Fee())
			}
			live[instance] = live[instance] || opened && !view.Final.Trades[id].Closed || !opened && !view.Final.Block.Reached(e.Market.RegistrationDeadline(instance.Slot))
		}
	}
	var finished []journal.Change
	e.sales.mu.Lock()
	for id, sold := range e.sales.byID {
		if instance := sold.trade.Message.Instance; !live[instance] && now.After(e.Market.WorkEnd(instance.Slot)) {
			delete(e.sales.byID, id)
			finished = append(finished, e.sales.table.Delete(id[:]))
		}
	}
	e.sales.mu.Unlock()
	return unsettled, e.Journal.Write(finished...)
}

// tradeCalls locks buyers' money, and redeems a sale as soon as the trade escrow allows it.
func (e *edge) tradeCalls(head *ledger.State) (calls []chain.Call) {
	now := e.Market.Now()
	for instance, batch := range e.sales.batches() {
		_, certified := head.Certified[instance.ID()]
		ended, waited := now.After(e.Market.WorkEnd(instance.Slot)), now.After(e.Market.RegistrationDeadline(instance.Slot))
		// Once the view has forgotten a slot's holdings, only the contract knows how many there were.
		cleared := ended && (certified || waited || len(head.Validators(instance.Order, instance.Slot)) < pbft.LeastValidators)
		if certificate := e.consensus.certificate(instance); certificate != nil && !cleared {
			calls = append(calls, e.Market.Cooperation().Certify(instance, certificate))
		}
		for _, s := range batch {
			claim := protocol.Claim{Task: s.Receipt.Message.Trade, Total: s.Fee()}
			if trade, opened := head.Trades[claim.Task]; !opened && !waited {
				calls = append(calls, e.Market.Cooperation().OpenTrade(s.Trade))
			} else if opened && !trade.Closed && cleared {
				calls = append(calls, e.Market.Cooperation().Redeem(s, e.Signer.Agent, e.Signer.Sign(claim), batch))
			}
		}
	}
	for _, trade := range head.Trades {
		if trade.Buyer == e.Signer.Wallet && !trade.Closed && e.Market.Overdue(trade.Slot) {
			calls = append(calls, e.Market.Cooperation().Expire(trade.Trade))
		}
	}
	return calls
}

// tradeObligations lists the trades, on either side, that could still move money.
func (e *edge) tradeObligations(head *ledger.State) (obligations []obligationJSON) {
	add := func(kind string, trade protocol.Trade, delivered uint64) {
		onChain, opened := head.Trades[trade.Hash()]
		deadline := e.Market.RegistrationDeadline(trade.Slot)
		if opened {
			deadline = e.Market.Deadline(trade.Slot)
		}
		if !onChain.Closed && (opened || delivered > 0 && e.Market.Now().Before(deadline)) {
			obligations = append(obligations, obligationJSON{ID: trade.Hash(), Kind: kind, Order: trade.Order, Slot: trade.Slot, Worth: trade.Fee(delivered), Registered: opened, Deadline: deadline.UTC()})
		}
	}
	for _, batch := range e.sales.batches() {
		for _, s := range batch {
			add("sale", s.Trade.Message, s.Receipt.Message.Delivered)
		}
	}
	e.purchases.mu.Lock()
	defer e.purchases.mu.Unlock()
	for _, bought := range e.purchases.byInstance {
		if !bought.trade.Message.Limit.IsZero() {
			add("purchase", bought.trade.Message, bought.received)
		}
	}
	return obligations
}
