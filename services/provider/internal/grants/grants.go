// Package grants chooses an edge for a terminal, and signs the grant that lets it fetch there. It
// probes the edges that terminals complain of, and passes over those that do not serve. If none does,
// the provider stands in.
package grants

import (
	"cmp"
	"log/slog"
	"net/http"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"
	"github.com/hashicorp/golang-lru/v2/simplelru"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
	"github.com/edgepact/edgepact/services/provider/internal/pacts"
	"github.com/edgepact/edgepact/services/provider/internal/routing"
)

const maxDelays = 4 * protocol.MaxCandidates

// Parts is all that an Issuer can touch.
type Parts struct {
	Market  *market.View
	Peers   *peers.Client
	Log     *slog.Logger
	Library *library.Library
	Orders  *orders.Index
	Pacts   *pacts.Pacts
	Router  *routing.Router
	// Signer and URL are the provider's.
	Signer protocol.Signer
	URL    string
}

// Issuer signs grants. It is safe for concurrent use, and what it knows of edges is in memory only.
type Issuer struct {
	market  *market.View
	peers   *peers.Client
	log     *slog.Logger
	library *library.Library
	orders  *orders.Index
	pacts   *pacts.Pacts
	router  *routing.Router
	signer  protocol.Signer
	url     string

	mu     sync.Mutex
	issued map[common.Hash]tally // by task
	health map[Server]health
	// standIns has what is left of the grants to the provider itself, by their headers.
	standIns *simplelru.LRU[string, *standIn]
}

// tally counts the grants under a task.
type tally struct {
	slot   protocol.Slot
	grants int
}

// New returns an issuer that has no doubt about any edge.
func New(parts Parts) *Issuer {
	standIns, _ := simplelru.NewLRU[string, *standIn](keptStandIns, nil) // only a size below one fails
	return &Issuer{market: parts.Market, peers: parts.Peers, log: parts.Log, library: parts.Library, orders: parts.Orders, pacts: parts.Pacts,
		router: parts.Router, signer: parts.Signer, url: parts.URL, standIns: standIns, issued: map[common.Hash]tally{}, health: map[Server]health{}}
}

// PostGrant lets a terminal fetch from one edge. Who deserves a grant is the caller's business.
func (g *Issuer) PostGrant(c *gin.Context) (any, error) {
	var request protocol.GrantRequest
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return nil, err
	}
	entry, err := g.library.Available(request.CID)
	if err != nil {
		return nil, err
	}
	if request.Terminal == (common.Address{}) {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", `"terminal" must be the address of the terminal's key`)
	}
	if len(request.Delays) > maxDelays {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", `"delays" may have at most %d entries`, maxDelays)
	}
	head, viewer := g.market.Head(), g.router.ViewerOf(c.Request)
	if request.Viewer.IsValid() {
		viewer = g.router.ViewerAt(request.Viewer)
	}
	g.router.Hear(&viewer, request.Delays)
	if request.FromProvider {
		return g.standIn(entry, request)
	}
	candidates, err := g.choose(head, entry, request, viewer)
	if err != nil {
		return nil, err
	}
	task := candidates[0].task
	if err := g.pacts.NoteGrant(c.Request.Context(), task); err != nil {
		return nil, err
	}
	if g.count(task)%probeEvery == 0 {
		g.suspect(task)
	}
	g.router.Count(viewer, task.Pact.Order, candidates[0].edge, 0)
	listed := make([]protocol.Candidate, len(candidates))
	for i, c := range candidates {
		listed[i].Edge = c.edge.Wallet
		listed[i].URL, _ = netguard.BaseURL(head.Edges[c.edge.Wallet].URL) // TakesViewers has checked it
	}
	return protocol.Ticket{
		Grant: g.sign(task, entry, request), Edge: task.Pact.Edge, URL: listed[0].URL, Candidates: &listed,
		DeadlineMs: head.Orders[task.Pact.Order].DeadlineMs, Domain: protocol.PlainDomain(g.market.SigningDomain()),
	}, nil
}

// count adds a grant to a task's tally, and returns that.
func (g *Issuer) count(task *pacts.Record) int {
	g.mu.Lock()
	defer g.mu.Unlock()
	t := tally{task.Pact.Slot, g.issued[task.ID].grants + 1}
	g.issued[task.ID] = t
	return t.grants
}

// sign returns the header of a new grant, under a task that TakesViewers has let through.
func (g *Issuer) sign(task *pacts.Record, entry library.Entry, request protocol.GrantRequest) string {
	signer, _ := g.pacts.Signer(task.Pact)
	return protocol.EncodeHeader(protocol.Sign(signer, newGrant(task.ID, g.market.GrantExpiry(task.Pact.Slot), entry, request)))
}

func newGrant(task common.Hash, expiry time.Time, entry library.Entry, request protocol.GrantRequest) protocol.Grant {
	return protocol.Grant{
		Task: task, Terminal: request.Terminal, Nonce: protocol.RandomHash(),
		MaxBytes:    cmp.Or(request.MaxBytes, 2*entry.Catalogue.Size()+protocol.CreditWindow),
		MaxRequests: cmp.Or(request.MaxRequests, uint32(2*len(entry.Catalogue.Items)+100)),
		Expiry:      uint64(expiry.Unix()),
	}
}
