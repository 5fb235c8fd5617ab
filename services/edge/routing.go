package edge

import (
	"cmp"
	"context"
	"math"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	// A miss waits at most quoteTimeout for the quotes of at most quotesPerMiss edges.
	quoteTimeout  = time.Second
	quotesPerMiss = 8
)

// seller is an edge that has quoted for an item.
type seller struct {
	wallet common.Address
	price  money.Amount
}

// routes is what the edge has measured of other edges.
type routes struct {
	mu     sync.Mutex
	delays map[common.Address]time.Duration
	// restUntil keeps an edge that failed from being asked for a while.
	restUntil map[common.Address]time.Time
}

func (r *routes) usable(edge common.Address) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	return time.Now().After(r.restUntil[edge])
}

func (r *routes) rest(edge common.Address, d time.Duration) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.restUntil[edge] = time.Now().Add(d)
}

// delay returns the moving average of an edge's round trip, after adding a sample that is not zero.
func (r *routes) delay(edge common.Address, sample time.Duration) time.Duration {
	r.mu.Lock()
	defer r.mu.Unlock()
	if sample > 0 {
		r.delays[edge] = (3*cmp.Or(r.delays[edge], sample) + sample) / 4
	}
	return r.delays[edge]
}

// routeCost ranks sellers, lowest first. A price at the buyer's limit counts as much as twice the
// delay, and so do 25 points less of reputation. Delays below a few milliseconds count alike.
func routeCost(price, limit money.Amount, delay time.Duration, reputation int) float64 {
	return (1 + price.Float()/max(limit.Float(), 1)) * (delay + 5*time.Millisecond).Seconds() * math.Exp2(-float64(reputation)/25)
}

// route asks the edges that may hold an item for quotes, and picks the best.
func (e *edge) route(d *deal, item catalogue.Item) (best seller, found bool) {
	candidates := e.candidates(d, item)
	if len(candidates) == 0 {
		return best, false
	}
	result, _, _ := e.fetches.Do("route"+string(d.ID[:])+item.CID.KeyString(), func() (any, error) {
		ctx, cancel := context.WithTimeout(context.Background(), quoteTimeout)
		defer cancel()
		quotes := make([]seller, len(candidates))
		var asking sync.WaitGroup
		for i, wallet := range candidates {
			asking.Go(func() { quotes[i] = e.quote(ctx, d, item, wallet) })
		}
		asking.Wait()
		return slices.DeleteFunc(quotes, func(s seller) bool { return s == seller{} }), nil
	})
	quotes, head := result.([]seller), e.Market.Head()
	if len(quotes) == 0 {
		return best, false
	}
	cost := func(s seller) float64 {
		return routeCost(s.price, e.config.MaxPeerPrice, e.routes.delay(s.wallet, 0), head.Accounts[s.wallet].Reputation)
	}
	return slices.MinFunc(quotes, func(a, b seller) int { return cmp.Compare(cost(a), cost(b)) }), true
}

// candidates lists those that have announced the item, and then the domain's other members, whose
// stores change too quickly for announcements.
func (e *edge) candidates(d *deal, item catalogue.Item) []common.Address {
	head, announced := e.Market.Head(), e.directory.holders(d, item.CID)
	candidates := slices.Clone(announced)
	if coordinator, joined := head.DomainOf[e.Signer.Wallet]; joined {
		candidates = append(candidates, slices.DeleteFunc(head.Members(coordinator), func(m common.Address) bool { return slices.Contains(announced, m) })...)
	}
	candidates = slices.DeleteFunc(candidates, func(other common.Address) bool { return other == e.Signer.Wallet || !e.routes.usable(other) })
	rank := func(other common.Address) float64 {
		cost := routeCost(money.Amount{}, money.Amount{}, e.routes.delay(other, 0), head.Accounts[other].Reputation)
		if slices.Contains(announced, other) {
			return -1 / cost
		}
		return cost
	}
	slices.SortFunc(candidates, func(a, b common.Address) int { return cmp.Compare(rank(a), rank(b)) })
	return candidates[:min(len(candidates), quotesPerMiss)]
}

// quote returns a zero seller if the edge does not have the item at a price worth paying.
func (e *edge) quote(ctx context.Context, d *deal, item catalogue.Item, wallet common.Address) seller {
	var quote protocol.Quote
	asked := time.Now()
	peer, err := e.Peers.API(ledger.Edge, wallet)
	if err == nil {
		err = peer.Call(ctx, http.MethodGet, protocol.QuotesRoute+"/"+d.ID.Hex()+"/"+item.CID.String(), nil, &quote)
	}
	if err != nil && problem.Status(err) != http.StatusNotFound {
		e.routes.rest(wallet, e.Market.Length())
		return seller{}
	}
	e.routes.delay(wallet, time.Since(asked))
	if err != nil || e.worthPaying(d, wallet).Less(quote.PricePerGB) {
		return seller{}
	}
	return seller{wallet, quote.PricePerGB}
}

// worthPaying is the most for a GB: the domain's price, which the edge has agreed to, or else what
// the bytes earn or would cost from the provider.
func (e *edge) worthPaying(d *deal, seller common.Address) money.Amount {
	worth := e.config.BackhaulCost
	if terms, neighbours := e.Market.Head().SharedDomain(e.Signer.Wallet, seller); neighbours {
		worth = terms.PricePerGB
	} else if !d.Public && worth.Less(d.PricePerGB) {
		worth = d.PricePerGB
	}
	return money.Min(worth, e.config.MaxPeerPrice)
}
