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

var (
	errNotHeld    = problem.New(http.StatusNotFound, "not-held", "the edge does not have this to sell")
	errTradeEnded = problem.New(http.StatusConflict, tradeEnded, "the trade has ended, or begins too late: sign a new one")
)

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
	// standing is whether the edge takes standing trades.
	standing bool
	table    journal.Table[record]
	// soldFiles has the blocks of the items that were sold lately.
	soldFiles *lru.Cache[catalogue.Item, map[cid.Cid]bool]

	// writing is held from the check that a trade still takes receipts until one is on disk.
	writing sync.Mutex
	mu      sync.Mutex
	sales   map[common.Hash]*sale
}

// OpenSeller loads the sales that are in the journal. A sold item counts as a hit at the planner.
func OpenSeller(view *market.View, signer protocol.Signer, j *journal.Journal, followed *orders.Followed, items *store.Store,
	planner *placement.Planner, unsettled *funds.Unsettled, gas *funds.Gas, traffic *meter.Traffic, price money.Amount, standing bool) (*Seller, error) {
	s := &Seller{market: view, signer: signer, journal: j, orders: followed, store: items, planner: planner, unsettled: unsettled, gas: gas, traffic: traffic,
		price: price, standing: standing, table: journal.NewTable[record](j, "sales"), sales: map[common.Hash]*sale{}}
	s.soldFiles, _ = lru.New[catalogue.Item, map[cid.Cid]bool](256) // only a size below one fails
	stored, err := s.table.List(nil)
	for _, r := range stored {
		s.sales[r.id()] = &sale{r, r.Receipt.Message.Delivered, view.Slot()}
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
	if _, active := s.orders.Active(o, s.market.Slot()); !active || !listed {
		return nil, item, errNotHeld
	}
	if !s.store.Holds(item, o.Provider) {
		return nil, item, s.whyNotHeld(o, item)
	}
	return o, item, nil
}

// GetQuote tells a buyer the price of an item, if the store has it.
func (s *Seller) GetQuote(w http.ResponseWriter, r *http.Request, buyer common.Address) error {
	if _, _, err := s.forSale(r); err != nil {
		return err
	}
	quote := protocol.Quote{PricePerGB: s.priceFor(buyer)}
	switch {
	case !s.standing:
	case s.gas.Free():
		quote.Slots = 1
	default:
		quote.Slots = termSlots(s.market)
	}
	web.WriteJSON(w, http.StatusOK, quote)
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

// saleFor returns the id of the sale that a request is under, and opens it if it is new and sound.
func (s *Seller) saleFor(r *http.Request, o *orders.Order, buyer common.Address) (id common.Hash, _ error) {
	var purchase protocol.Purchase
	header, err := base64.RawURLEncoding.DecodeString(r.Header.Get(protocol.TradeHeader))
	if err == nil {
		err = json.Unmarshal(header, &purchase)
	}
	if err != nil {
		return id, problem.New(http.StatusBadRequest, "bad-trade", "the %s header is malformed", protocol.TradeHeader).Because(err)
	}
	trade, stands, id := purchase.Trade.Message, purchase.Standing != nil, purchase.Promise().Hash()
	sold, known := s.get(id)
	until := trade.Slot
	if known {
		until = sold.until()
	}
	over := s.market.Now().After(s.market.GrantExpiry(until))
	switch {
	case stands && (over || !s.standing):
		return id, errTradeEnded
	case over || !stands && trade.Order != o.ID || trade.Seller != s.signer.Wallet || trade.Buyer != buyer || trade.Slot > s.market.Slot()+1:
		return id, problem.New(http.StatusBadRequest, "bad-trade", "the %s header is for others, or not for now", protocol.TradeHeader)
	case known && !stands:
		return id, nil
	}
	// A standing trade outlives the task and the balance that it began with, so they are checked each time.
	if err = s.checkPurchase(o, id, purchase); err == nil && !known {
		err = s.market.SigningDomain().CheckSale(purchase.Sale)
	}
	if err != nil {
		return id, problem.New(http.StatusForbidden, "bad-trade", "%s", err)
	}
	if known {
		return id, nil
	}
	return id, s.addSale(purchase.Sale)
}

func (s *Seller) checkPurchase(o *orders.Order, id common.Hash, purchase protocol.Purchase) error {
	head, trade, task := s.market.Head(), purchase.Trade.Message, purchase.Registration.Message
	slot := trade.Slot
	if purchase.Standing != nil {
		// The buyer's header is that of the slot before, while a grant of that slot may be.
		slot = max(slot, s.market.At(s.market.Now().Add(-s.market.Length()/2)))
	}
	_, providerSigns := head.Allowance(o.Provider, task.ProviderAgent, task.Slot)
	allowance, buyerSigns := head.Allowance(trade.Buyer, trade.BuyerAgent, slot)
	terms, neighbours := head.SharedDomain(trade.Buyer, s.signer.Wallet)
	onChain, opened := head.Trades[id]
	switch {
	case task.Order != o.ID || task.Edge != trade.Buyer || task.Slot+1 < slot || !providerSigns ||
		s.market.SigningDomain().Verify(task.ProviderAgent, task, purchase.Registration.Signature) != nil:
		return errors.New("the provider has not registered the buyer for this order")
	case trade.PricePerGB.Less(s.priceFor(trade.Buyer)) || neighbours && terms.PricePerGB.Less(trade.PricePerGB):
		return errors.New("the trade does not have the seller's price")
	case onChain.Closed || purchase.LastSlot() >= trade.Slot+termSlots(s.market):
		return errors.New("the trade is closed, or would last more than 30 days")
	case !buyerSigns || !opened && (allowance.Less(trade.Limit) || head.Accounts[trade.Buyer].Balance.Less(trade.Limit)):
		return errors.New("the buyer's balance or its agent's cap does not cover the trade")
	}
	return nil
}

// PostReceipt acknowledges a buyer's receipt once it is on disk. With "last" the buyer also ends a standing trade.
func (s *Seller) PostReceipt(w http.ResponseWriter, r *http.Request, from common.Address) error {
	var receipt protocol.Signed[protocol.TradeReceipt]
	if err := web.ReadJSON(w, r, 4<<10, &receipt); err != nil {
		return err
	}
	sold, known := s.get(receipt.Message.Trade)
	if !known {
		return problem.New(http.StatusNotFound, unknownTrade, "the edge has no such trade")
	}
	if err := s.market.SigningDomain().Verify(sold.Trade.Message.BuyerAgent, receipt.Message, receipt.Signature); err != nil {
		return problem.New(http.StatusBadRequest, "bad-receipt", "%s", err)
	}
	err := s.keepReceipt(receipt)
	if err == nil && r.URL.Query().Get("last") == "true" && from == sold.Trade.Message.Buyer {
		err = s.end(sold.id())
	}
	if err != nil {
		return err
	}
	w.WriteHeader(http.StatusNoContent)
	return nil
}
