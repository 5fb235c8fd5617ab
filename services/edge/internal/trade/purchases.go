package trade

import (
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
)

// maxLongTrades is how many unclosed trades with slots to run an edge signs for one seller. Beyond
// that a trade lasts one slot, so a seller that ends trades and never redeems them ties up little.
const maxLongTrades = 3

// purchase is a trade in which the edge buys. A receipt is on disk before it is sent, so that
// after a restart the total goes on from there. The buyer's lock guards the fields.
type purchase struct {
	record
	// opening is the receipt for nothing.
	opening protocol.Signed[protocol.TradeReceipt]
	// received is the verified bytes, and acknowledged those that the seller has a receipt for.
	received, acknowledged uint64
	// toldEnd is whether the seller knows that the trade was cut short.
	toldEnd bool
	paying  sync.Mutex
}

// owesSeller reports whether the seller lacks a receipt, or the news of the trade's end.
func (p *purchase) owesSeller() bool {
	return !p.free() && (p.received > p.acknowledged || p.EndedIn != 0 && !p.toldEnd)
}

// use is the buying of one order's content from one seller in one slot.
type use struct {
	purchase *purchase
	// header is the value of protocol.TradeHeader.
	header string
	bytes  uint64
}

// purchaseFrom returns the trade under which to buy an instance's content, and signs one if there is none.
func (b *Buyer) purchaseFrom(instance protocol.Instance, from quoted) (u use, err error) {
	b.mu.Lock()
	u = b.uses[instance]
	ready := u.purchase != nil && u.purchase.EndedIn == 0
	b.mu.Unlock()
	if !from.price.IsZero() && !(protocol.Trade{PricePerGB: from.price}).Cost(u.bytes).Less(b.limits.MaxTrade) {
		return u, errors.New("the edge has spent its --max-trade with this seller, on this order and in this slot")
	}
	if ready {
		return u, nil
	}
	err = b.balance.Exclusively(func() error {
		u, err = b.begin(instance, from)
		return err
	})
	return u, err
}

// begin puts an instance under a trade that runs, or else under a new one.
func (b *Buyer) begin(instance protocol.Instance, from quoted) (use, error) {
	tasks := b.book.Select(func(p *pacts.Pact) bool { return p.Order == instance.Order && p.Kind == protocol.Task })
	if len(tasks) == 0 {
		return use{}, errors.New("the edge has no task to show that it may have the content")
	}
	task := tasks[len(tasks)-1]
	bought, long, err := b.running(instance, from)
	if err == nil && bought == nil {
		bought, err = b.sign(instance, from, long)
	}
	if err != nil {
		return use{}, err
	}

	b.mu.Lock()
	defer b.mu.Unlock()
	opening := protocol.Sale{Trade: bought.Trade, Standing: bought.Standing, Receipt: bought.opening}
	header, err := json.Marshal(protocol.Purchase{Sale: opening, Registration: protocol.Signed[protocol.Pact]{Message: task.Pact, Signature: task.Registration}})
	if err != nil {
		return use{}, err
	}
	b.purchases[bought.id()] = bought
	b.uses[instance] = use{bought, base64.RawURLEncoding.EncodeToString(header), b.uses[instance].bytes}
	return b.uses[instance], nil
}

// running returns the trade that covers an instance, if one does, and how many with the seller have slots to run.
func (b *Buyer) running(instance protocol.Instance, from quoted) (found *purchase, long int, taken error) {
	head, unclosed := b.market.Head(), map[common.Hash]bool{}
	for id, trade := range head.Trades {
		if trade.Buyer == b.signer.Wallet && trade.Seller == from.wallet && !trade.Closed && trade.LastSlot > instance.Slot {
			unclosed[id] = true
		}
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	for id, p := range b.purchases {
		trade := p.Trade.Message
		if trade.Seller != from.wallet || head.Trades[id].Closed {
			continue
		}
		if p.LastSlot() > instance.Slot {
			unclosed[id] = true
		}
		switch {
		case p.EndedIn != 0 || p.LastSlot() < instance.Slot || trade.BuyerAgent != b.signer.Agent:
			if trade.Instance == instance {
				taken = errors.New("the trade that began in this slot has ended")
			}
		case trade.Instance == instance, p.Standing != nil && from.slots > 0 && trade.PricePerGB == from.price:
			return p, 0, nil
		}
	}
	return nil, len(unclosed), taken
}

// sign makes a new trade. It is a standing one if both edges want that.
func (b *Buyer) sign(instance protocol.Instance, from quoted, long int) (*purchase, error) {
	sale := protocol.Sale{Trade: protocol.Signed[protocol.Trade]{Message: protocol.Trade{Instance: instance, Buyer: b.signer.Wallet, BuyerAgent: b.signer.Agent, PricePerGB: from.price}}}
	if !from.price.IsZero() {
		sale.Trade.Message.Limit = b.limits.MaxTrade
		// Trades leave at least as much free as they may lock, and one seller's twice as much, so that deposits have room.
		all, own := b.unfinishedLimits(from.wallet)
		if err := b.balance.Check(instance.Slot, b.limits.MaxTrade.Plus(all).Plus(own)); err != nil {
			return nil, err
		}
		if b.limits.Standing && from.slots > 0 {
			sale.Standing = &protocol.Standing{LastSlot: instance.Slot, Validators: b.validators(instance)}
			if long < maxLongTrades && !b.orders.Draining() {
				sale.Standing.LastSlot += min(from.slots, termSlots(b.market)) - 1
			}
		}
	}
	sale.Trade.Signature = b.signer.Sign(sale.Promise())
	sale.Receipt = protocol.Sign(b.signer, protocol.TradeReceipt{Trade: sale.Promise().Hash()})
	return &purchase{record: record{Sale: sale}, opening: sale.Receipt}, nil
}

// unfinishedLimits adds up what the edge's trades have locked or may yet lock: all, and those with one seller.
func (b *Buyer) unfinishedLimits(seller common.Address) (all, own money.Amount) {
	head := b.market.Head()
	b.mu.Lock()
	defer b.mu.Unlock()
	for id, bought := range b.purchases {
		if trade := bought.Trade.Message; !head.Trades[id].Closed {
			if all = all.Plus(trade.Limit); trade.Seller == seller {
				own = own.Plus(trade.Limit)
			}
		}
	}
	return all, own
}

// validators returns the edges that have shown a signed holding of the order, with members of the
// committee if those are too few. It returns none if there are still too few to certify.
func (b *Buyer) validators(instance protocol.Instance) []common.Address {
	validators := b.directory.ListedHolders(instance.Order)
	if len(b.book.Select(func(p *pacts.Pact) bool {
		return p.Kind == protocol.Holding && p.Order == instance.Order && p.Slot == instance.Slot
	})) > 0 {
		validators = append(validators, b.signer.Wallet)
	}
	for _, member := range b.market.Head().Elections[instance.Slot.Period()].Members {
		if len(validators) < protocol.LeastNamed && !slices.Contains(validators, member) {
			validators = append(validators, member)
		}
	}
	if len(validators) < protocol.LeastNamed {
		return nil
	}
	return slices.SortedFunc(slices.Values(validators[:min(len(validators), protocol.MostNamed)]), common.Address.Cmp)
}

// end stops the buying under a standing trade. Its next receipt stores that, and tells the seller.
func (b *Buyer) end(bought *purchase) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if now := b.market.Slot(); bought.Standing != nil && bought.EndedIn == 0 {
		bought.EndedIn = min(now, bought.LastSlot())
	}
}

// pay sends the seller a receipt for all that has arrived.
func (b *Buyer) pay(ctx context.Context, bought *purchase) error {
	bought.paying.Lock()
	defer bought.paying.Unlock()
	b.mu.Lock()
	r, received, owes := bought.record, bought.received, bought.owesSeller()
	b.mu.Unlock()
	if !owes {
		return nil
	}
	id, route := r.id(), protocol.TradeReceiptsRoute
	if received > r.Receipt.Message.Delivered {
		r.Receipt = protocol.Sign(b.signer, protocol.TradeReceipt{Trade: id, Delivered: received})
	}
	if r.EndedIn != 0 {
		route += "?last=true"
	}
	if err := b.journal.Write(b.table.Put(id[:], r)); err != nil {
		return err
	}
	err := b.peers.Post(ctx, ledger.Edge, r.Trade.Message.Seller, route, r.Receipt, nil)
	if code := problem.Code(err); r.Standing != nil && (code == tradeEnded || code == unknownTrade) {
		b.end(bought)
	} else if err != nil {
		return err
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	bought.Receipt, bought.acknowledged, bought.toldEnd = r.Receipt, received, r.EndedIn != 0
	return nil
}

// SchedulePayments sends the receipts that are due, and forgets the purchases that are over.
func (b *Buyer) SchedulePayments(ctx context.Context, jobs *loops.Jobs[common.Hash]) error {
	snapshot, now, draining := b.market.Snapshot(), b.market.Slot(), b.orders.Draining()
	var finished []common.Hash
	b.mu.Lock()
	maps.DeleteFunc(b.uses, func(instance protocol.Instance, _ use) bool { return instance.Slot < now })
	for id, bought := range b.purchases {
		trade, opened := snapshot.Head.Trades[id]
		if bought.outlasts(now) && (draining || trade.Closed || bought.Trade.Message.BuyerAgent != b.signer.Agent) {
			bought.EndedIn, bought.toldEnd = now, trade.Closed
		}
		// A seller that was away when a standing trade ended must still hear of it, or the lock stays for the whole term.
		locked := bought.Standing != nil && opened && !trade.Closed
		switch over := !b.market.Now().Before(b.market.WorkEnd(bought.until())); {
		// However early it was ended, the seller can open it until its whole term is over.
		case over && (bought.free() || snapshot.Final.Trades[id].Closed || !locked && snapshot.Final.Block.Reached(b.market.RegistrationDeadline(bought.LastSlot()))):
			finished = append(finished, id)
		case (!over || locked) && bought.owesSeller():
			jobs.Start(ctx, id, func(ctx context.Context) error { return b.pay(ctx, bought) })
		}
	}
	b.mu.Unlock()
	if err := forget(b.journal, b.table, finished); err != nil {
		return err
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, id := range finished {
		delete(b.purchases, id)
	}
	return nil
}
