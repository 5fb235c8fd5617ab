// Package routing chooses the edge for a viewer: by the networks that edges declare, then by place,
// health, load and content. It watches the edges, and lets measured delays overrule what they declare.
package routing

import (
	"fmt"
	"log/slog"
	"net/http"
	"net/netip"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web"
)

// Parts is all that a Router can touch.
type Parts struct {
	Market  *market.View
	Wallet  common.Address
	Peers   *peers.Client
	Journal *journal.Journal
	Log     *slog.Logger
	// Atlas is nil without a database of places.
	Atlas   *Atlas
	Proxies web.Proxies
}

// Router is safe for concurrent use. Of all that it knows, only which edges were dropped is on disk.
type Router struct {
	Parts
	drops    journal.Table[drop]
	networks *lru.Cache[netip.Prefix, *network]

	mu        sync.RWMutex
	edges     map[common.Address]*Edge
	audiences map[common.Hash]*audience
	// everybody is the audience of all orders, which stands for that of a new one.
	everybody *audience
}

// Open returns a router that watches no edge yet.
func Open(parts Parts) (*Router, error) {
	networks, _ := lru.New[netip.Prefix, *network](keptNetworks) // only a size below one fails
	r := &Router{Parts: parts, drops: journal.NewTable[drop](parts.Journal, "dropped edges"), networks: networks,
		edges: map[common.Address]*Edge{}, audiences: map[common.Hash]*audience{}, everybody: newAudience()}
	stored, err := r.drops.List(nil)
	if err != nil {
		return nil, fmt.Errorf("load the dropped edges: %w", err)
	}
	for _, d := range stored {
		r.Edge(d.Edge).change(func(s *standing) { s.drop = d })
	}
	return r, nil
}

// Viewer is whom an edge is chosen for.
type Viewer struct {
	Address netip.Addr
	// place is nil if it is unknown, and roundTrip, which is to the provider, zero.
	place     *protocol.Place
	roundTrip time.Duration
	network   *network
	// delays is what this viewer has measured itself.
	delays map[common.Address]time.Duration
}

// ViewerOf returns the viewer that made a request, or on whose behalf a trusted proxy made it.
func (r *Router) ViewerOf(request *http.Request) Viewer {
	address, direct := r.Proxies.Client(request)
	v := r.ViewerAt(address)
	if direct {
		v.roundTrip = web.DistanceOf(request).RoundTrip
	}
	return v
}

// ViewerAt returns a viewer of which only the address is known.
func (r *Router) ViewerAt(address netip.Addr) Viewer {
	address = address.Unmap().WithZone("")
	n := r.networkOf(address)
	return Viewer{Address: address, place: n.place, network: n}
}

// Hear takes the delays that a viewer has measured. They decide for it, and count for the others in its network.
func (r *Router) Hear(v *Viewer, delays []protocol.Delay) {
	v.delays = map[common.Address]time.Duration{}
	r.mu.RLock()
	defer r.mu.RUnlock()
	for _, d := range delays {
		if _, repeated := v.delays[d.Edge]; !repeated && r.edges[d.Edge] != nil {
			v.delays[d.Edge] = time.Duration(max(d.Micros, 1)) * time.Microsecond
			v.network.noteDelay(d.Edge, v.delays[d.Edge], r.Market.Now())
		}
	}
}

// Count notes a request for so many bytes of an order. Edge is where the viewer was sent, or nil if the provider served it.
func (r *Router) Count(v Viewer, order common.Hash, edge *Edge, bytes uint64) {
	if edge != nil {
		edge.viewers.Add(1)
	}
	v.network.count(v, edge, bytes)
	slot := r.Market.Slot()
	r.audienceOf(order).count(v, slot)
	r.everybody.count(v, slot)
}
