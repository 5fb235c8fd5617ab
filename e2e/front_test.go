package e2e

import (
	"bytes"
	"encoding/json"
	"io"
	"maps"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
)

// approvalRoutes are those by which a provider agrees to pay.
var approvalRoutes = []string{protocol.AcceptancesRoute, protocol.StatementsRoute, protocol.BalancesRoute}

// frontedProvider is a provider that edges reach through a proxy, which notes their commitments and can cut routes.
type frontedProvider struct {
	*node

	mu        sync.Mutex
	cutUntil  map[string]time.Time
	committed map[common.Hash]protocol.Pact
}

func (m *market) addFrontedProvider(extra ...string) *frontedProvider {
	p := &frontedProvider{node: m.newNode(ledger.Provider).fund(), cutUntil: map[string]time.Time{}, committed: map[common.Hash]protocol.Pact{}}
	front := rig.NewProxy(m.t, p.url)
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if r.URL.Path == protocol.CommitmentsRoute || r.URL.Path == protocol.AcceptancesRoute {
			p.noteCommitment(r)
		}
		if p.isCut(r.URL.Path) {
			panic(http.ErrAbortHandler)
		}
		next.ServeHTTP(w, r)
	})
	p.launch(append(extra, "--url", front.URL)...)
	return p
}

func (p *frontedProvider) noteCommitment(r *http.Request) {
	body, _ := io.ReadAll(r.Body)
	r.Body = io.NopCloser(bytes.NewReader(body))
	var commitment protocol.Signed[protocol.Pact]
	if json.Unmarshal(body, &commitment) == nil {
		p.mu.Lock()
		defer p.mu.Unlock()
		p.committed[commitment.Message.Hash()] = commitment.Message
	}
}

// commitments returns every pact that an edge has told of, whether or not the provider got to hear.
func (p *frontedProvider) commitments() []protocol.Pact {
	p.mu.Lock()
	defer p.mu.Unlock()
	return slices.Collect(maps.Values(p.committed))
}

// cut breaks the requests to some routes for a while.
func (p *frontedProvider) cut(lasting time.Duration, routes ...string) {
	p.mu.Lock()
	defer p.mu.Unlock()
	for _, route := range routes {
		p.cutUntil[route] = time.Now().Add(lasting)
	}
}

func (p *frontedProvider) isCut(route string) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	return time.Now().Before(p.cutUntil[route])
}

// disputeTime is how long a provider must be silent for edges to take its pacts to the escrows.
func (m *market) disputeTime() time.Duration { return m.Patience() + 3*m.Length() }

func (p *frontedProvider) sidesWith(edge *node) protocol.Sides {
	return protocol.Sides{Provider: p.wallet.address, ProviderAgent: p.agent.address, Edge: edge.wallet.address, EdgeAgent: edge.agent.address}
}
