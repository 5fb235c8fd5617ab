// Package trade is an edge's dealings with other edges. The Buyer gets blocks from them on a miss, the
// Seller sells them blocks from the store, and Consensus agrees on the sales so that they are paid sooner.
package trade

import (
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"maps"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"golang.org/x/sync/singleflight"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/envelope"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
	"github.com/edgepact/edgepact/services/edge/internal/reports"
)

// purchase is a trade in which the edge buys. A receipt is on disk before it is sent, so that
// after a restart the total goes on from there.
type purchase struct {
	trade protocol.Signed[protocol.Trade]
	// header is the value of protocol.TradeHeader, once the purchase has been used in this run.
	header string
	// received is the verified bytes, and acknowledged those that the seller has a receipt for.
	received, acknowledged uint64
	paying                 sync.Mutex
}

// Limits bound what an edge pays other edges.
type Limits struct {
	// MaxPrice is the most for a GB, and MaxTrade the most to spend with one seller on an order in a slot.
	MaxPrice, MaxTrade money.Amount
	// BackhaulCost is what a GB costs from the provider.
	BackhaulCost money.Amount
}

// Buyer is safe for concurrent use.
type Buyer struct {
	market    *market.View
	signer    protocol.Signer
	journal   *journal.Journal
	peers     *peers.Client
	book      *pacts.Book
	balance   *funds.Balance
	directory *reports.Directory
	envelope  envelope.Key
	limits    Limits
	log       *slog.Logger
	table     journal.Table[protocol.Sale]

	sellers sellers
	// quotes lets concurrent misses of an item share one round of quotes.
	quotes singleflight.Group

	mu        sync.Mutex
	purchases map[protocol.Instance]*purchase
}

// OpenBuyer loads the purchases that are in the journal. Sellers encrypt their blocks to key.
func OpenBuyer(view *market.View, signer protocol.Signer, j *journal.Journal, others *peers.Client, book *pacts.Book, balance *funds.Balance,
	directory *reports.Directory, key envelope.Key, limits Limits, log *slog.Logger) (*Buyer, error) {
	b := &Buyer{market: view, signer: signer, journal: j, peers: others, book: book, balance: balance, directory: directory, envelope: key, limits: limits, log: log,
		table: journal.NewTable[protocol.Sale](j, "purchases"), purchases: map[protocol.Instance]*purchase{},
		sellers: sellers{clock: view.Clock, delays: map[common.Address]time.Duration{}, restUntil: map[common.Address]time.Time{}}}
	stored, err := b.table.List(nil)
	for _, sale := range stored {
		b.purchases[sale.Trade.Message.Instance] = &purchase{trade: sale.Trade, received: sale.Receipt.Message.Delivered}
	}
	return b, err
}

// Obligations lists the purchases that could still move money.
func (b *Buyer) Obligations() (obligations []funds.Obligation) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, bought := range b.purchases {
		if !bought.trade.Message.Limit.IsZero() {
			obligations = appendObligation(obligations, b.market, "purchase", bought.trade.Message, bought.received)
		}
	}
	return obligations
}

// Calls returns the freeing of money that sellers have locked and left unredeemed.
func (b *Buyer) Calls(head *ledger.State) (calls []chain.Call) {
	for _, trade := range head.Trades {
		if trade.Buyer == b.signer.Wallet && !trade.Closed && b.market.Overdue(trade.Slot) {
			calls = append(calls, b.market.Cooperation().Expire(trade.Trade))
		}
	}
	return calls
}

// PendingLimits is what sellers may yet lock out of the edge's balance.
func (b *Buyer) PendingLimits(head *ledger.State) (sum money.Amount) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, bought := range b.purchases {
		if _, opened := head.Trades[bought.trade.Message.Hash()]; !opened {
			sum = sum.Plus(bought.trade.Message.Limit)
		}
	}
	return sum
}

// buy gets one block from a seller, checks it, and adds it to the receipt.
func (b *Buyer) buy(ctx context.Context, o *orders.Order, from quoted, item catalogue.Item, id cid.Cid) ([]byte, error) {
	bought, err := b.purchaseFrom(o, from)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, peers.Timeout)
	defer cancel()
	block, err := b.receive(ctx, from.wallet, fmt.Sprintf("%s/%s/%s/%s", protocol.SharesRoute, o.ID.Hex(), item.CID, id), bought.header)
	if err == nil {
		err = dag.Check(id, block)
	}
	if err != nil {
		if errors.Is(err, dag.ErrCorrupt) {
			b.sellers.rest(from.wallet, protocol.PeriodSlots*b.market.Length())
		} else if problem.Status(err) != http.StatusNotFound {
			b.sellers.rest(from.wallet, b.market.Length()/4)
		}
		return nil, err
	}

	b.mu.Lock()
	bought.received += uint64(len(block))
	owed := bought.received - bought.acknowledged
	b.mu.Unlock()
	// Smaller debts wait for the next tick. The block is good whatever becomes of the receipt.
	if owed > tradeWindow/4 {
		if err := b.pay(ctx, bought); err != nil {
			b.log.Debug("cannot send a receipt", "seller", from.wallet, "error", err)
		}
	}
	return block, nil
}

func (b *Buyer) receive(ctx context.Context, seller common.Address, path, trade string) ([]byte, error) {
	peer, err := b.peers.API(ledger.Edge, seller)
	if err != nil {
		return nil, err
	}
	response, err := peer.Do(ctx, http.MethodGet, path, http.Header{protocol.TradeHeader: {trade}}, nil)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	plain, err := b.envelope.Decrypt(io.LimitReader(response.Body, 2*dag.MaxBlockSize))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(plain)
}

// purchaseFrom returns this slot's trade with a seller, and signs one if there is none.
func (b *Buyer) purchaseFrom(o *orders.Order, from quoted) (bought *purchase, err error) {
	instance := protocol.Instance{Order: o.ID, Slot: b.market.Slot(), Seller: from.wallet}
	b.mu.Lock()
	bought = b.purchases[instance]
	ready := bought != nil && bought.header != ""
	b.mu.Unlock()
	if ready {
		return bought, nil
	}

	err = b.balance.Exclusively(func() error {
		bought, err = b.sign(instance, from)
		return err
	})
	return bought, err
}

// sign opens the purchase of an instance, or takes up one from before a restart.
func (b *Buyer) sign(instance protocol.Instance, from quoted) (bought *purchase, _ error) {
	tasks := b.book.Select(func(p *pacts.Pact) bool { return p.Order == instance.Order && p.Kind == protocol.Task })
	if len(tasks) == 0 {
		return nil, errors.New("the edge has no task to show that it may have the content")
	}
	task := tasks[len(tasks)-1]
	trade := protocol.Trade{Instance: instance, Buyer: b.signer.Wallet, BuyerAgent: b.signer.Agent, PricePerGB: from.price}
	if !from.price.IsZero() {
		trade.Limit = b.limits.MaxTrade
		if err := b.balance.Check(instance.Slot, trade.Limit); err != nil {
			return nil, err
		}
	}

	b.mu.Lock()
	defer b.mu.Unlock()
	if bought = b.purchases[instance]; bought == nil {
		bought = &purchase{trade: protocol.Sign(b.signer, trade)}
		b.purchases[instance] = bought
	}
	if bought.header == "" {
		header, err := json.Marshal(protocol.Purchase{Sale: b.saleOf(bought, 0), Registration: protocol.Signed[protocol.Pact]{Message: task.Pact, Signature: task.Registration}})
		if err != nil {
			return nil, err
		}
		bought.header = base64.RawURLEncoding.EncodeToString(header)
	}
	return bought, nil
}

func (b *Buyer) saleOf(bought *purchase, delivered uint64) protocol.Sale {
	receipt := protocol.TradeReceipt{Trade: bought.trade.Message.Hash(), Delivered: delivered}
	return protocol.Sale{Trade: bought.trade, Receipt: protocol.Sign(b.signer, receipt)}
}

// pay sends the seller a receipt for all that has arrived.
func (b *Buyer) pay(ctx context.Context, bought *purchase) error {
	bought.paying.Lock()
	defer bought.paying.Unlock()
	trade := bought.trade.Message
	b.mu.Lock()
	received, acknowledged := bought.received, bought.acknowledged
	b.mu.Unlock()
	if received == acknowledged || trade.Limit.IsZero() {
		return nil
	}
	sale := b.saleOf(bought, received)
	if err := b.journal.Write(b.table.Put(sale.Receipt.Message.Trade[:], sale)); err != nil {
		return err
	}
	if err := b.peers.Post(ctx, ledger.Edge, trade.Seller, protocol.TradeReceiptsRoute, sale.Receipt, nil); err != nil {
		return err
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	bought.acknowledged = received
	return nil
}

// SchedulePayments sends the receipts that are due, and forgets the purchases that are over.
func (b *Buyer) SchedulePayments(ctx context.Context, jobs *loops.Jobs[protocol.Instance]) error {
	snapshot := b.market.Snapshot()
	var finished []common.Hash
	b.mu.Lock()
	for instance, bought := range b.purchases {
		id, free := bought.trade.Message.Hash(), bought.trade.Message.Limit.IsZero()
		if b.market.Now().Before(b.market.WorkEnd(instance.Slot)) {
			if !free && bought.received > bought.acknowledged {
				jobs.Start(ctx, instance, func(ctx context.Context) error { return b.pay(ctx, bought) })
			}
		} else if free || snapshot.Final.Trades[id].Closed || snapshot.Final.Block.Reached(b.market.RegistrationDeadline(instance.Slot)) {
			finished = append(finished, id)
		}
	}
	b.mu.Unlock()
	if err := forget(b.journal, b.table, finished); err != nil {
		return err
	}
	b.mu.Lock()
	defer b.mu.Unlock()
	maps.DeleteFunc(b.purchases, func(_ protocol.Instance, bought *purchase) bool {
		return slices.Contains(finished, bought.trade.Message.Hash())
	})
	return nil
}
