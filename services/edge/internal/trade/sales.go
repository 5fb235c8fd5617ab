package trade

import (
	"net/http"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	// tradeWindow is how many bytes a seller sends beyond a buyer's receipt.
	tradeWindow = 32 << 20
	// maxBatch is the most buyers for one order in one slot.
	maxBatch = 64
)

// The codes by which a seller tells a buyer that a trade is of no more use.
const tradeEnded, unknownTrade, quotaExceeded = "trade-ended", "unknown-trade", "quota-exceeded"

// sale is a trade in which the edge sells. Its record changes only under both of the seller's locks.
type sale struct {
	record
	// served is the bytes that were sent, or that the receipt has if those are more.
	served uint64
	// forgivenIn is the slot in which served was last set to the receipt's total.
	forgivenIn protocol.Slot
}

// get returns a sale as it stands, and whether there is one.
func (s *Seller) get(id common.Hash) (record, bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if sold := s.sales[id]; sold != nil {
		return sold.record, true
	}
	return record{}, false
}

// records returns the paid sales, with every receipt that was being stored.
func (s *Seller) records() (all []record) {
	s.writing.Lock()
	defer s.writing.Unlock()
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, sold := range s.sales {
		if !sold.free() {
			all = append(all, sold.record)
		}
	}
	return all
}

// save puts a record on disk and then in memory. It needs the writing lock.
func (s *Seller) save(r record) error {
	id := r.id()
	if !r.free() {
		if err := s.journal.Write(s.table.Put(id[:], r)); err != nil {
			return err
		}
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.sales[id] == nil {
		s.sales[id] = &sale{forgivenIn: s.market.Slot()}
	}
	sold := s.sales[id]
	sold.record, sold.served = r, max(sold.served, r.Receipt.Message.Delivered)
	return nil
}

func (s *Seller) addSale(opening protocol.Sale) error {
	s.writing.Lock()
	defer s.writing.Unlock()
	if _, known := s.get(opening.Receipt.Message.Trade); known {
		return nil
	}
	if err := s.checkRoom(opening.Trade.Message); err != nil {
		return err
	}
	return s.save(record{Sale: opening})
}

func (s *Seller) checkRoom(trade protocol.Trade) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	buyers := 0
	for _, other := range s.sales {
		if other.Trade.Message.Instance != trade.Instance {
			continue
		}
		if buyers++; other.Trade.Message.Buyer == trade.Buyer || buyers == maxBatch {
			return problem.New(http.StatusConflict, "bad-trade", "a slot has one trade for each buyer of an order, and %d buyers", maxBatch)
		}
	}
	return nil
}

// chargeSale puts a block on a sale before it is sent. The credit window spans all of a buyer's
// unfinished trades.
func (s *Seller) chargeSale(id common.Hash, size uint64) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	sold := s.sales[id]
	if sold == nil {
		return errTradeEnded
	}
	trade := sold.Trade.Message
	if trade.PricePerGB.IsZero() {
		return nil
	}
	// Blocks that were lost on the way must not add up to the window in the course of a long trade.
	if s.market.Now().After(s.market.RegistrationDeadline(sold.forgivenIn)) {
		sold.served, sold.forgivenIn = sold.Receipt.Message.Delivered, s.market.Slot()
	}
	owed, head, uncollected := size, s.market.Head(), money.Amount{}
	for _, other := range s.sales {
		if other.Trade.Message.Buyer != trade.Buyer {
			continue
		}
		if owed += other.served - other.Receipt.Message.Delivered; other != sold && !s.worthCollecting(head, other.Sale) {
			uncollected = uncollected.Plus(other.Fee())
		}
	}
	switch {
	case owed > tradeWindow:
		return problem.New(http.StatusPaymentRequired, "receipt-due", "the edge sends %d bytes beyond a buyer's receipts", tradeWindow)
	// A buyer that kept each trade just below its gas would get everything for nothing.
	case s.gas.Cost(openGas + redeemGas).Less(uncollected):
		return problem.New(http.StatusPaymentRequired, "trades-too-small", "the buyer's other trades have earned %s, and none of them is worth the gas of collecting it", s.market.Format(uncollected))
	case trade.Limit.Less(trade.Cost(sold.served+size)) || sold.served+size < size:
		return problem.New(http.StatusPaymentRequired, quotaExceeded, "the trade's limit is used up")
	}
	if err := s.unsettled.Check(trade.Buyer, trade.Cost(owed)); err != nil {
		return err
	}
	sold.served += size
	return nil
}

// keepReceipt returns once the receipt, or a later one, is on disk.
func (s *Seller) keepReceipt(receipt protocol.Signed[protocol.TradeReceipt]) error {
	s.writing.Lock()
	defer s.writing.Unlock()
	r, known := s.get(receipt.Message.Trade)
	if known && (receipt.Message.Delivered <= r.Receipt.Message.Delivered || r.free()) {
		return nil
	}
	if !known || !s.market.Now().Before(s.market.WorkEnd(r.until())) {
		return problem.New(http.StatusConflict, tradeEnded, "the trade takes no more receipts")
	}
	r.Receipt = receipt
	return s.save(r)
}

// end makes this slot a standing trade's last. As with any trade, receipts are taken for one more.
func (s *Seller) end(id common.Hash) error {
	s.writing.Lock()
	defer s.writing.Unlock()
	r, known := s.get(id)
	if r.EndedIn != 0 || !known || !r.outlasts(s.market.Slot()) {
		return nil
	}
	r.EndedIn = max(s.market.Slot(), r.Trade.Message.Slot)
	return s.save(r)
}
