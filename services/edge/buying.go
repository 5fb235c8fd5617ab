package edge

import (
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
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

type purchases struct {
	table      journal.Table[protocol.Sale]
	mu         sync.Mutex
	byInstance map[protocol.Instance]*purchase
}

func (e *edge) openPurchases() error {
	e.purchases = &purchases{table: journal.NewTable[protocol.Sale](e.Journal, "purchases"), byInstance: map[protocol.Instance]*purchase{}}
	stored, err := e.purchases.table.List(nil)
	for _, sale := range stored {
		e.purchases.byInstance[sale.Trade.Message.Instance] = &purchase{trade: sale.Trade, received: sale.Receipt.Message.Delivered}
	}
	return err
}

// unlocked is what sellers may yet lock out of the edge's balance.
func (p *purchases) unlocked(head *ledger.State) (sum money.Amount) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, bought := range p.byInstance {
		if _, opened := head.Trades[bought.trade.Message.Hash()]; !opened {
			sum = sum.Plus(bought.trade.Message.Limit)
		}
	}
	return sum
}

// buy gets one block from a seller, checks it, and adds it to the receipt.
func (e *edge) buy(ctx context.Context, d *deal, from seller, item catalogue.Item, id cid.Cid) ([]byte, error) {
	bought, err := e.purchaseFrom(d, from)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, providerTimeout)
	defer cancel()
	block, err := e.receive(ctx, from.wallet, fmt.Sprintf("%s/%s/%s/%s", protocol.SharesRoute, d.ID.Hex(), item.CID, id), bought.header)
	if err == nil {
		err = dag.Check(id, block)
	}
	if err != nil {
		if errors.Is(err, dag.ErrCorrupt) {
			e.routes.rest(from.wallet, protocol.PeriodSlots*e.Market.Length())
		} else if problem.Status(err) != http.StatusNotFound {
			e.routes.rest(from.wallet, e.Market.Length()/4)
		}
		return nil, err
	}

	e.purchases.mu.Lock()
	bought.received += uint64(len(block))
	owed := bought.received - bought.acknowledged
	e.purchases.mu.Unlock()
	// Smaller debts wait for the next tick. The block is good whatever becomes of the receipt.
	if owed > tradeWindow/4 {
		if err := e.pay(ctx, bought); err != nil {
			e.Log.Debug("cannot send a receipt", "seller", from.wallet, "error", err)
		}
	}
	return block, nil
}

func (e *edge) receive(ctx context.Context, seller common.Address, path, trade string) ([]byte, error) {
	peer, err := e.Peers.API(ledger.Edge, seller)
	if err != nil {
		return nil, err
	}
	response, err := peer.Do(ctx, http.MethodGet, path, http.Header{protocol.TradeHeader: {trade}}, nil)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	plain, err := e.envelope.Decrypt(io.LimitReader(response.Body, 2*dag.MaxBlockSize))
	if err != nil {
		return nil, err
	}
	return io.ReadAll(plain)
}

// purchaseFrom returns this slot's trade with a seller, and signs one if there is none.
func (e *edge) purchaseFrom(d *deal, from seller) (*purchase, error) {
	instance, p := protocol.Instance{Order: d.ID, Slot: e.Market.Slot(), Seller: from.wallet}, e.purchases
	p.mu.Lock()
	bought := p.byInstance[instance]
	ready := bought != nil && bought.header != ""
	p.mu.Unlock()
	if ready {
		return bought, nil
	}

	e.committing.Lock()
	defer e.committing.Unlock()
	var task *entry
	for _, en := range e.book.all() {
		if en.Pact.Order == d.ID && en.Pact.Kind == protocol.Task {
			task = &en
		}
	}
	if task == nil {
		return nil, errors.New("the edge has no task to show that it may have the content")
	}
	trade := protocol.Trade{Instance: instance, Buyer: e.Signer.Wallet, BuyerAgent: e.Signer.Agent, PricePerGB: from.price}
	if !from.price.IsZero() {
		trade.Limit = e.config.MaxTrade
		if err := e.canLock(instance.Slot, trade.Limit); err != nil {
			return nil, err
		}
	}

	p.mu.Lock()
	defer p.mu.Unlock()
	if bought = p.byInstance[instance]; bought == nil {
		bought = &purchase{trade: protocol.Signed[protocol.Trade]{Message: trade, Signature: e.Signer.Sign(trade)}}
		p.byInstance[instance] = bought
	}
	if bought.header == "" {
		header, err := json.Marshal(protocol.Purchase{Sale: e.saleOf(bought, 0), Registration: protocol.Signed[protocol.Pact]{Message: task.Pact, Signature: task.Registration}})
		if err != nil {
			return nil, err
		}
		bought.header = base64.RawURLEncoding.EncodeToString(header)
	}
	return bought, nil
}

func (e *edge) saleOf(bought *purchase, delivered uint64) protocol.Sale {
	receipt := protocol.TradeReceipt{Trade: bought.trade.Message.Hash(), Delivered: delivered}
	return protocol.Sale{Trade: bought.trade, Receipt: protocol.Signed[protocol.TradeReceipt]{Message: receipt, Signature: e.Signer.Sign(receipt)}}
}

// pay sends the seller a receipt for all that has arrived.
func (e *edge) pay(ctx context.Context, bought *purchase) error {
	bought.paying.Lock()
	defer bought.paying.Unlock()
	p, trade := e.purchases, bought.trade.Message
	p.mu.Lock()
	received, acknowledged := bought.received, bought.acknowledged
	p.mu.Unlock()
	if received == acknowledged || trade.Limit.IsZero() {
		return nil
	}
	sale := e.saleOf(bought, received)
	if err := e.Journal.Write(p.table.Put(sale.Receipt.Message.Trade[:], sale)); err != nil {
		return err
	}
	if err := e.callEdge(ctx, trade.Seller, protocol.TradeReceiptsRoute, sale.Receipt); err != nil {
		return err
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	bought.acknowledged = received
	return nil
}

func (e *edge) callEdge(ctx context.Context, wallet common.Address, route string, in any) error {
	peer, err := e.Peers.API(ledger.Edge, wallet)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, providerTimeout)
	defer cancel()
	return peer.Call(ctx, http.MethodPost, route, in, nil)
}

// schedulePayments sends the receipts that are due, and forgets the purchases that are over.
func (e *edge) schedulePayments(ctx context.Context, jobs *loops.Jobs[protocol.Instance]) error {
	view, p := e.Follower.Snapshot(), e.purchases
	var finished []journal.Change
	p.mu.Lock()
	for instance, bought := range p.byInstance {
		id, free := bought.trade.Message.Hash(), bought.trade.Message.Limit.IsZero()
		if e.Market.Now().Before(e.Market.WorkEnd(instance.Slot)) {
			if !free && bought.received > bought.acknowledged {
				jobs.Start(ctx, instance, func(ctx context.Context) error { return e.pay(ctx, bought) })
			}
		} else if free || view.Final.Trades[id].Closed || view.Final.Block.Reached(e.Market.RegistrationDeadline(instance.Slot)) {
			delete(p.byInstance, instance)
			finished = append(finished, p.table.Delete(id[:]))
		}
	}
	p.mu.Unlock()
	return e.Journal.Write(finished...)
}
