// Package trade is an edge's dealings with other edges. The Buyer gets blocks from them on a miss, the
// Seller sells them blocks from the store, and Consensus agrees on the sales so that they are paid sooner.
package trade

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net/http"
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
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/pacts"
	"github.com/edgepact/edgepact/services/edge/internal/reports"
)

// Limits bound what an edge pays other edges.
type Limits struct {
	// MaxPrice is the most for a GB, and MaxTrade the most to spend with one seller on an order in a slot.
	MaxPrice, MaxTrade money.Amount
	// BackhaulCost is what a GB costs from the provider.
	BackhaulCost money.Amount
	// Standing lets a trade go on for many slots.
	Standing bool
}

// Buyer is safe for concurrent use.
type Buyer struct {
	market    *market.View
	signer    protocol.Signer
	journal   *journal.Journal
	peers     *peers.Client
	orders    *orders.Followed
	book      *pacts.Book
	balance   *funds.Wallet
	directory *reports.Directory
	envelope  envelope.Key
	limits    Limits
	log       *slog.Logger
	table     journal.Table[record]

	sellers sellers
	// quotes lets concurrent misses of an item share one round of quotes.
	quotes singleflight.Group

	mu        sync.Mutex
	purchases map[common.Hash]*purchase
	uses      map[protocol.Instance]use
}

// OpenBuyer loads the purchases that are in the journal. Sellers encrypt their blocks to key.
func OpenBuyer(view *market.View, signer protocol.Signer, j *journal.Journal, others *peers.Client, followed *orders.Followed, book *pacts.Book, balance *funds.Wallet,
	directory *reports.Directory, key envelope.Key, limits Limits, log *slog.Logger) (*Buyer, error) {
	b := &Buyer{market: view, signer: signer, journal: j, peers: others, orders: followed, book: book, balance: balance, directory: directory, envelope: key, limits: limits, log: log,
		table: journal.NewTable[record](j, "purchases"), purchases: map[common.Hash]*purchase{}, uses: map[protocol.Instance]use{},
		sellers: sellers{clock: view.Clock, delays: map[common.Address]time.Duration{}, restUntil: map[common.Address]time.Time{}}}
	stored, err := b.table.List(nil)
	for _, r := range stored {
		b.purchases[r.id()] = &purchase{record: r, opening: protocol.Sign(signer, protocol.TradeReceipt{Trade: r.id()}), received: r.Receipt.Message.Delivered}
	}
	return b, err
}

// Obligations lists the purchases that could still move money.
func (b *Buyer) Obligations() (obligations []funds.Obligation) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for _, bought := range b.purchases {
		if !bought.free() {
			obligations = bought.appendObligation(obligations, b.market, "purchase", bought.received)
		}
	}
	return obligations
}

// Calls returns the freeing of money that sellers have locked and left unredeemed.
func (b *Buyer) Calls(head *ledger.State) (calls []chain.Call) {
	for _, trade := range head.Trades {
		if trade.Buyer == b.signer.Wallet && !trade.Closed && b.market.Overdue(trade.End()) {
			calls = append(calls, b.market.Cooperation().Expire(trade))
			// That gas buys nothing, so the seller gets no more trades for a while.
			b.sellers.rest(trade.Seller, b.market.Window())
		}
	}
	return calls
}

// PendingLimits is what sellers may yet lock out of the edge's balance.
func (b *Buyer) PendingLimits(head *ledger.State) (sum money.Amount) {
	b.mu.Lock()
	defer b.mu.Unlock()
	for id, bought := range b.purchases {
		if _, opened := head.Trades[id]; !opened {
			sum = sum.Plus(bought.Trade.Message.Limit)
		}
	}
	return sum
}

// buy gets one block from a seller, checks it, and adds it to the receipt.
func (b *Buyer) buy(ctx context.Context, o *orders.Order, from quoted, item catalogue.Item, id cid.Cid) ([]byte, error) {
	instance := protocol.Instance{Order: o.ID, Slot: b.market.Slot(), Seller: from.wallet}
	ctx, cancel := context.WithTimeout(ctx, peers.Timeout)
	defer cancel()
	bought, block, err := b.ask(ctx, instance, from, item, id)
	if errors.Is(err, errStandingOver) {
		bought, block, err = b.ask(ctx, instance, from, item, id)
	}
	if err != nil {
		return nil, err
	}

	b.mu.Lock()
	bought.received += uint64(len(block))
	owed := bought.received - bought.acknowledged
	if u, current := b.uses[instance]; current {
		u.bytes += uint64(len(block))
		b.uses[instance] = u
	}
	b.mu.Unlock()
	// Smaller debts wait for the next tick. The block is good whatever becomes of the receipt.
	if owed > tradeWindow/4 {
		if err := b.pay(ctx, bought); err != nil {
			b.log.Debug("cannot send a receipt", "seller", from.wallet, "error", err)
		}
	}
	return block, nil
}

var errStandingOver = errors.New("the standing trade is over")

// ask gets a block under the instance's trade, and leaves a seller alone for a while if it fails.
func (b *Buyer) ask(ctx context.Context, instance protocol.Instance, from quoted, item catalogue.Item, id cid.Cid) (*purchase, []byte, error) {
	u, err := b.purchaseFrom(instance, from)
	if err != nil {
		return nil, nil, err
	}
	block, err := b.receive(ctx, from.wallet, fmt.Sprintf("%s/%s/%s/%s", protocol.SharesRoute, instance.Order.Hex(), item.CID, id), u.header)
	if err == nil {
		err = dag.Check(id, block)
	}
	switch code := problem.Code(err); {
	case err == nil || problem.Status(err) == http.StatusNotFound:
	case errors.Is(err, dag.ErrCorrupt):
		b.sellers.rest(from.wallet, protocol.PeriodSlots*b.market.Length())
	case u.purchase.Standing != nil && (code == tradeEnded || code == quotaExceeded):
		b.end(u.purchase)
		err = errors.Join(errStandingOver, err)
	default:
		b.sellers.rest(from.wallet, b.market.Length()/4)
	}
	return u.purchase, block, err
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
