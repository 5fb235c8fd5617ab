package trade

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
)

const (
	// A miss waits at most quoteTimeout for the quotes of at most quotesPerMiss edges.
	quoteTimeout  = time.Second
	quotesPerMiss = 8
)

// quoted is an edge that has quoted for an item.
type quoted struct {
	wallet common.Address
	price  money.Amount
	// slots is the term that it wants for a standing trade, or zero if it takes none.
	slots protocol.Slot
}

// sellers is what the edge has measured of other edges.
type sellers struct {
	clock clock.Clock

	mu     sync.Mutex
	delays map[common.Address]time.Duration
	// restUntil keeps an edge that failed from being asked for a while.
	restUntil map[common.Address]time.Time
}

func (s *sellers) usable(edge common.Address) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.clock.Now().After(s.restUntil[edge])
}

func (s *sellers) rest(edge common.Address, length time.Duration) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.restUntil[edge] = s.clock.Now().Add(length)
}

// delay returns the moving average of an edge's round trip, after adding a sample that is not zero.
func (s *sellers) delay(edge common.Address, sample time.Duration) time.Duration {
	s.mu.Lock()
	defer s.mu.Unlock()
	if sample > 0 {
		s.delays[edge] = (3*cmp.Or(s.delays[edge], sample) + sample) / 4
	}
	return s.delays[edge]
}

// sellerCost ranks sellers, lowest first. A price at the buyer's limit counts as much as twice the
// delay, and so do 25 points less of reputation. Delays below a few milliseconds count alike.
func sellerCost(price, limit money.Amount, delay time.Duration, reputation int) float64 {
	return (1 + price.Float()/max(limit.Float(), 1)) * (delay + 5*time.Millisecond).Seconds() * math.Exp2(-float64(reputation)/25)
}

// Choose returns the best seller of an item as a source of its blocks, and whether there is one.
func (b *Buyer) Choose(o *orders.Order, item catalogue.Item) (dag.Source, bool) {
	from, found := b.best(o, item)
	return b.blocksFrom(from, o, item), found
}

func (b *Buyer) blocksFrom(from quoted, o *orders.Order, item catalogue.Item) dag.Source {
	return func(ctx context.Context, id cid.Cid) ([]byte, error) {
		if !b.sellers.usable(from.wallet) {
			return nil, fmt.Errorf("the seller %s has failed lately", from.wallet)
		}
		return b.buy(ctx, o, from, item, id)
	}
}

// best asks the edges that may hold an item for quotes, and picks the best.
func (b *Buyer) best(o *orders.Order, item catalogue.Item) (best quoted, found bool) {
	candidates := b.candidates(o, item)
	if len(candidates) == 0 {
		return best, false
	}
	result, _, _ := b.quotes.Do(string(o.ID[:])+item.CID.KeyString(), func() (any, error) {
		ctx, cancel := context.WithTimeout(context.Background(), quoteTimeout)
		defer cancel()
		quotes := make([]quoted, len(candidates))
		var asking sync.WaitGroup
		for i, wallet := range candidates {
			asking.Go(func() { quotes[i], _ = b.quote(ctx, o, item, wallet) })
		}
		asking.Wait()
		return slices.DeleteFunc(quotes, func(s quoted) bool { return s == quoted{} }), nil
	})
	if quotes := result.([]quoted); len(quotes) > 0 {
		return b.cheapest(quotes), true
	}
	return best, false
}

func (b *Buyer) cheapest(quotes []quoted) quoted {
	head := b.market.Head()
	cost := func(s quoted) float64 {
		return sellerCost(s.price, b.limits.MaxPrice, b.sellers.delay(s.wallet, 0), head.Accounts[s.wallet].Reputation)
	}
	return slices.MinFunc(quotes, func(x, y quoted) int { return cmp.Compare(cost(x), cost(y)) })
}

// candidates lists those that have announced the item, and then the domain's other members, whose
// stores change too quickly for announcements.
func (b *Buyer) candidates(o *orders.Order, item catalogue.Item) []common.Address {
	head, announced := b.market.Head(), b.directory.Holders(o, item.CID)
	candidates := slices.Clone(announced)
	if coordinator, joined := head.DomainOf[b.signer.Wallet]; joined {
		candidates = append(candidates, slices.DeleteFunc(head.Members(coordinator), func(m common.Address) bool { return slices.Contains(announced, m) })...)
	}
	candidates = slices.DeleteFunc(candidates, func(other common.Address) bool { return other == b.signer.Wallet || !b.sellers.usable(other) })
	rank := func(other common.Address) float64 {
		cost := sellerCost(money.Amount{}, money.Amount{}, b.sellers.delay(other, 0), head.Accounts[other].Reputation)
		if slices.Contains(announced, other) {
			return -1 / cost
		}
		return cost
	}
	slices.SortFunc(candidates, func(x, y common.Address) int { return cmp.Compare(rank(x), rank(y)) })
	return candidates[:min(len(candidates), quotesPerMiss)]
}

// quote returns zero if the edge does not have the item at a price worth paying, with the code of its refusal if it gave one.
func (b *Buyer) quote(ctx context.Context, o *orders.Order, item catalogue.Item, wallet common.Address) (_ quoted, code string) {
	var quote protocol.Quote
	asked := time.Now()
	peer, err := b.peers.API(ledger.Edge, wallet)
	if err == nil {
		err = peer.Call(ctx, http.MethodGet, protocol.QuotesRoute+"/"+o.ID.Hex()+"/"+item.CID.String(), nil, &quote)
	}
	if err != nil && problem.Status(err) != http.StatusNotFound {
		b.sellers.rest(wallet, b.market.Length())
		return quoted{}, ""
	}
	b.sellers.delay(wallet, time.Since(asked))
	if err != nil || b.worthPaying(o, wallet).Less(quote.PricePerGB) {
		return quoted{}, problem.Code(err)
	}
	return quoted{wallet, quote.PricePerGB, quote.Slots}, ""
}

// worthPaying is the most for a GB: the domain's price, which the edge has agreed to, or else what
// the bytes earn or would cost from the provider.
func (b *Buyer) worthPaying(o *orders.Order, seller common.Address) money.Amount {
	worth := b.limits.BackhaulCost
	if terms, neighbours := b.market.Head().SharedDomain(b.signer.Wallet, seller); neighbours {
		worth = terms.PricePerGB
	} else if !o.Public && worth.Less(o.PricePerGB) {
		worth = o.PricePerGB
	}
	return money.Min(worth, b.limits.MaxPrice)
}
