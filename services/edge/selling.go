package edge

import (
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"net/http"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content"
	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/envelope"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

var errNotHeld = problem.New(http.StatusNotFound, "not-held", "the edge does not have this to sell")

// priceFor is nothing within one operator, the domain's price within a domain, and else the edge's own.
func (e *edge) priceFor(buyer common.Address) money.Amount {
	head := e.Market.Head()
	if other := head.Edges[buyer]; !other.Resigned && other.Operator == head.Edges[e.Signer.Wallet].Operator {
		return money.Amount{}
	}
	if terms, neighbours := head.SharedDomain(buyer, e.Signer.Wallet); neighbours {
		return terms.PricePerGB
	}
	return e.config.SharePrice
}

// forSale returns the item that a request names, if the store has it.
func (e *edge) forSale(r *http.Request) (*deal, catalogue.Item, error) {
	d := e.deals.all()[common.HexToHash(r.PathValue("order"))]
	id, err := cid.Decode(r.PathValue("item"))
	if d == nil || d.catalogue == nil || err != nil || e.draining.Load() || e.refusesCID(id) {
		return nil, catalogue.Item{}, errNotHeld
	}
	item, listed := d.catalogue.Find(id)
	if _, open := e.open(d, e.Market.Slot()); !open || !listed || !e.store.Holds(item, d.Provider) {
		return nil, item, errNotHeld
	}
	return d, item, nil
}

func (e *edge) getQuote(w http.ResponseWriter, r *http.Request, buyer common.Address) error {
	if _, _, err := e.forSale(r); err != nil {
		return err
	}
	web.WriteJSON(w, http.StatusOK, protocol.Quote{PricePerGB: e.priceFor(buyer)})
	return nil
}

// getShare sends one block of a held item, encrypted to the buyer's registered key.
func (e *edge) getShare(w http.ResponseWriter, r *http.Request, buyer common.Address) error {
	d, item, err := e.forSale(r)
	if err != nil {
		return err
	}
	sold, err := e.saleFor(r, d, buyer)
	if err != nil {
		return err
	}
	id, err := cid.Decode(r.PathValue("block"))
	if err != nil || !e.isPartOf(r.Context(), item, id) {
		return errNotHeld
	}
	block, err := dag.Source(e.IPFS.Stored).Get(r.Context(), id)
	if err != nil {
		e.store.Suspect(item.CID)
		return errNotHeld
	}
	if err := e.chargeSale(sold, uint64(len(block))); err != nil {
		return err
	}
	if id == item.CID {
		e.planner.Hit(keyOf(id))
	}

	w.Header().Set("Content-Type", "application/octet-stream")
	sealed, err := envelope.Encrypt(w, e.Market.Head().Edges[buyer].EncryptionKey)
	if err != nil {
		return problem.New(http.StatusBadRequest, "bad-key", "the buyer's registered encryption key is not usable")
	}
	if _, err := sealed.Write(block); err != nil || sealed.Close() != nil {
		panic(http.ErrAbortHandler)
	}
	e.metrics.served(statusSold, uint64(len(block)))
	return nil
}

// statusSold labels, in the metrics, what goes to other edges.
const statusSold = "; detail=sold"

// isPartOf keeps a trade for one order from reaching the blocks of another.
func (e *edge) isPartOf(ctx context.Context, item catalogue.Item, block cid.Cid) bool {
	if block == item.CID {
		return true
	}
	blocks, known := e.soldFiles.Get(item)
	if !known {
		blocks = map[cid.Cid]bool{}
		file, err := content.OpenItem(ctx, func(ctx context.Context, id cid.Cid) ([]byte, error) {
			blocks[id] = true
			return e.IPFS.Stored(ctx, id)
		}, item)
		if err != nil {
			return false
		}
		for _, leaf := range file.Leaves {
			blocks[leaf.CID] = true
		}
		e.soldFiles.Add(item, blocks)
	}
	return blocks[block]
}

// saleFor returns the sale that a request is under, and opens it if it is new and sound.
func (e *edge) saleFor(r *http.Request, d *deal, buyer common.Address) (*sale, error) {
	var purchase protocol.Purchase
	header, err := base64.RawURLEncoding.DecodeString(r.Header.Get(protocol.TradeHeader))
	if err == nil {
		err = json.Unmarshal(header, &purchase)
	}
	trade := purchase.Trade.Message
	if err != nil || trade.Order != d.ID || trade.Seller != e.Signer.Wallet || trade.Buyer != buyer || trade.Slot > e.Market.Slot()+1 || e.Market.Now().After(e.Market.GrantExpiry(trade.Slot)) {
		return nil, problem.New(http.StatusBadRequest, "bad-trade", "the %s header is malformed, for others, or not for now", protocol.TradeHeader)
	}
	if sold := e.sales.get(trade.Hash()); sold != nil {
		return sold, nil
	}
	if err := e.checkPurchase(d, purchase); err != nil {
		return nil, problem.New(http.StatusForbidden, "bad-trade", "%s", err)
	}
	return e.addSale(purchase.Sale)
}

func (e *edge) checkPurchase(d *deal, purchase protocol.Purchase) error {
	head, trade, task := e.Market.Head(), purchase.Trade.Message, purchase.Registration.Message
	_, providerSigns := head.Allowance(d.Provider, task.ProviderAgent, task.Slot)
	allowance, buyerSigns := head.Allowance(trade.Buyer, trade.BuyerAgent, trade.Slot)
	terms, neighbours := head.SharedDomain(trade.Buyer, e.Signer.Wallet)
	switch {
	case task.Order != d.ID || task.Edge != trade.Buyer || task.Slot+1 < trade.Slot || !providerSigns ||
		e.Market.SigningDomain().Verify(task.ProviderAgent, task, purchase.Registration.Signature) != nil:
		return errors.New("the provider has not registered the buyer for this order")
	case trade.PricePerGB.Less(e.priceFor(trade.Buyer)) || neighbours && terms.PricePerGB.Less(trade.PricePerGB):
		return errors.New("the trade does not have the seller's price")
	case !buyerSigns || allowance.Less(trade.Limit) || head.Accounts[trade.Buyer].Balance.Less(trade.Limit):
		return errors.New("the buyer's balance or its agent's cap does not cover the trade")
	}
	return e.Market.SigningDomain().CheckSale(purchase.Sale)
}

func (e *edge) postTradeReceipt(w http.ResponseWriter, r *http.Request, _ common.Address) error {
	var receipt protocol.Signed[protocol.TradeReceipt]
	if err := web.ReadJSON(w, r, 4<<10, &receipt); err != nil {
		return err
	}
	sold := e.sales.get(receipt.Message.Trade)
	if sold == nil {
		return problem.New(http.StatusNotFound, "unknown-trade", "the edge has no such trade")
	}
	if err := e.Market.SigningDomain().Verify(sold.trade.Message.BuyerAgent, receipt.Message, receipt.Signature); err != nil {
		return problem.New(http.StatusBadRequest, "bad-receipt", "%s", err)
	}
	if err := e.keepReceipt(sold, receipt); err != nil {
		return err
	}
	w.WriteHeader(http.StatusNoContent)
	return nil
}
