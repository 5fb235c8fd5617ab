package trade

import (
	"cmp"
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"net/http"
	"sync"

	"github.com/ethereum/go-ethereum/common"
	lru "github.com/hashicorp/golang-lru/v2"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content"
	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/envelope"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

var errNotHeld = problem.New(http.StatusNotFound, "not-held", "the edge does not have this to sell")

// Seller is safe for concurrent use.
type Seller struct {
	market    *market.View
	signer    protocol.Signer
	journal   *journal.Journal
	orders    *orders.Followed
	store     *store.Store
	planner   *placement.Planner
	unsettled *funds.Unsettled
	gas       *funds.Gas
	traffic   *meter.Traffic
	// price is what a GB costs an edge outside the domain.
	price money.Amount
	table journal.Table[protocol.Sale]
	// soldFiles has the blocks of the items that were sold lately.
	soldFiles *lru.Cache[catalogue.Item, map[cid.Cid]bool]

	// writing is held from the check that a trade still takes receipts until one is on disk.
	writing sync.Mutex
	mu      sync.Mutex
	sales   map[common.Hash]*sale
}

// OpenSeller loads the sales that are in the journal. A sold item counts as a hit at the planner.
func OpenSeller(view *market.View, signer protocol.Signer, j *journal.Journal, followed *orders.Followed, items *store.Store,
	planner *placement.Planner, unsettled *funds.Unsettled, gas *funds.Gas, traffic *meter.Traffic, price money.Amount) (*Seller, error) {
	s := &Seller{market: view, signer: signer, journal: j, orders: followed, store: items, planner: planner, unsettled: unsettled, gas: gas, traffic: traffic,
		price: price, table: journal.NewTable[protocol.Sale](j, "sales"), sales: map[common.Hash]*sale{}}
	s.soldFiles, _ = lru.New[catalogue.Item, map[cid.Cid]bool](256) // only a size below one fails
	stored, err := s.table.List(nil)
	for _, sold := range stored {
		s.sales[sold.Receipt.Message.Trade] = &sale{sold.Trade, sold.Receipt, sold.Receipt.Message.Delivered}
	}
	return s, err
}

// priceFor is nothing within one operator, the domain's price within a domain, and else the edge's own.
func (s *Seller) priceFor(buyer common.Address) money.Amount {
	head := s.market.Head()
	if other := head.Edges[buyer]; !other.Resigned && other.Operator == head.Edges[s.signer.Wallet].Operator {
		return money.Amount{}
	}
	if terms, neighbours := head.SharedDomain(buyer, s.signer.Wallet); neighbours {
		return terms.PricePerGB
	}
	return s.price
}

// forSale returns the item that a request names, if the store has it.
func (s *Seller) forSale(r *http.Request) (*orders.Order, catalogue.Item, error) {
	o := s.orders.Get(common.HexToHash(r.PathValue("order")))
	id, err := cid.Decode(r.PathValue("item"))
	if o == nil || o.Catalogue == nil || err != nil || s.orders.Draining() || s.orders.RefusesCID(id) {
		return nil, catalogue.Item{}, errNotHeld
	}
	item, listed := o.Catalogue.Find(id)
	if _, active := s.orders.Active(o, s.market.Slot()); !active || !listed || !s.store.Holds(item, o.Provider) {
		return nil, item, errNotHeld
	}
	return o, item, nil
}

// GetQuote tells a buyer the price of an item, if the store has it.
func (s *Seller) GetQuote(w http.ResponseWriter, r *http.Request, buyer common.Address) error {
	if _, _, err := s.forSale(r); err != nil {
		return err
	}
	web.WriteJSON(w, http.StatusOK, protocol.Quote{PricePerGB: s.priceFor(buyer)})
	return nil
}

// GetShare sends one block of a held item, encrypted to the buyer's registered key.
func (s *Seller) GetShare(w http.ResponseWriter, r *http.Request, buyer common.Address) error {
	o, item, err := s.forSale(r)
	if err != nil {
		return err
	}
	sold, err := s.saleFor(r, o, buyer)
	if err != nil {
		return err
	}
	id, err := cid.Decode(r.PathValue("block"))
	if err != nil || !s.isPartOf(r.Context(), item, id) {
		return errNotHeld
	}
	block, err := s.store.Stored(r.Context(), id)
	if err != nil {
		s.store.Suspect(item.CID)
		return errNotHeld.Because(err)
	}
	if err := s.chargeSale(sold, uint64(len(block))); err != nil {
		return err
	}
	if id == item.CID {
		s.planner.Hit(id.KeyString())
	}

	w.Header().Set("Content-Type", "application/octet-stream")
	sealed, err := envelope.Encrypt(w, s.market.Head().Edges[buyer].EncryptionKey)
	if err != nil {
		return problem.New(http.StatusBadRequest, "bad-key", "the buyer's registered encryption key is not usable").Because(err)
	}
	if _, err := sealed.Write(block); cmp.Or(err, sealed.Close()) != nil {
		return http.ErrAbortHandler
	}
	s.traffic.CountSold(uint64(len(block)))
	return nil
}

// isPartOf keeps a trade for one order from reaching the blocks of another.
func (s *Seller) isPartOf(ctx context.Context, item catalogue.Item, block cid.Cid) bool {
	if block == item.CID {
		return true
	}
	blocks, known := s.soldFiles.Get(item)
	if !known {
		blocks = map[cid.Cid]bool{}
		file, err := content.OpenItem(ctx, func(ctx context.Context, id cid.Cid) ([]byte, error) {
			blocks[id] = true
			return s.store.Stored(ctx, id)
		}, item)
		if err != nil {
			return false
		}
		for _, leaf := range file.Leaves {
			blocks[leaf.CID] = true
		}
		s.soldFiles.Add(item, blocks)
	}
	return blocks[block]
}

// saleFor returns the sale that a request is under, and opens it if it is new and sound.
func (s *Seller) saleFor(r *http.Request, o *orders.Order, buyer common.Address) (*sale, error) {
	var purchase protocol.Purchase
	header, err := base64.RawURLEncoding.DecodeString(r.Header.Get(protocol.TradeHeader))
	if err == nil {
		err = json.Unmarshal(header, &purchase)
	}
	trade := purchase.Trade.Message
	if err != nil {
		return nil, problem.New(http.StatusBadRequest, "bad-trade", "the %s header is malformed", protocol.TradeHeader).Because(err)
	}
	if trade.Order != o.ID || trade.Seller != s.signer.Wallet || trade.Buyer != buyer || trade.Slot > s.market.Slot()+1 || s.market.Now().After(s.market.GrantExpiry(trade.Slot)) {
		return nil, problem.New(http.StatusBadRequest, "bad-trade", "the %s header is for others, or not for now", protocol.TradeHeader)
	}
	if sold := s.get(trade.Hash()); sold != nil {
		return sold, nil
	}
	if err := s.checkPurchase(o, purchase); err != nil {
		return nil, problem.New(http.StatusForbidden, "bad-trade", "%s", err)
	}
	return s.addSale(purchase.Sale)
}

func (s *Seller) checkPurchase(o *orders.Order, purchase protocol.Purchase) error {
	head, trade, task := s.market.Head(), purchase.Trade.Message, purchase.Registration.Message
	_, providerSigns := head.Allowance(o.Provider, task.ProviderAgent, task.Slot)
	allowance, buyerSigns := head.Allowance(trade.Buyer, trade.BuyerAgent, trade.Slot)
	terms, neighbours := head.SharedDomain(trade.Buyer, s.signer.Wallet)
	switch {
	case task.Order != o.ID || task.Edge != trade.Buyer || task.Slot+1 < trade.Slot || !providerSigns ||
		s.market.SigningDomain().Verify(task.ProviderAgent, task, purchase.Registration.Signature) != nil:
		return errors.New("the provider has not registered the buyer for this order")
	case trade.PricePerGB.Less(s.priceFor(trade.Buyer)) || neighbours && terms.PricePerGB.Less(trade.PricePerGB):
		return errors.New("the trade does not have the seller's price")
	case !buyerSigns || allowance.Less(trade.Limit) || head.Accounts[trade.Buyer].Balance.Less(trade.Limit):
		return errors.New("the buyer's balance or its agent's cap does not cover the trade")
	}
	return s.market.SigningDomain().CheckSale(purchase.Sale)
}

// PostReceipt acknowledges a buyer's receipt once it is on disk.
func (s *Seller) PostReceipt(w http.ResponseWriter, r *http.Request, _ common.Address) error {
	var receipt protocol.Signed[protocol.TradeReceipt]
	if err := web.ReadJSON(w, r, 4<<10, &receipt); err != nil {
		return err
	}
	sold := s.get(receipt.Message.Trade)
	if sold == nil {
		return problem.New(http.StatusNotFound, "unknown-trade", "the edge has no such trade")
	}
	if err := s.market.SigningDomain().Verify(sold.trade.Message.BuyerAgent, receipt.Message, receipt.Signature); err != nil {
		return problem.New(http.StatusBadRequest, "bad-receipt", "%s", err)
	}
	if err := s.keepReceipt(sold, receipt); err != nil {
		return err
	}
	w.WriteHeader(http.StatusNoContent)
	return nil
}
