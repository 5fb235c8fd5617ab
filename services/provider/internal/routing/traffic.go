package routing

import (
	"cmp"
	"net/netip"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
)

// TrafficJSON is where viewers have come from and gone to since the provider started.
type TrafficJSON struct {
	Since time.Time  `json:"since"`
	Edges []EdgeJSON `json:"edges"`
	// Networks has the busiest first.
	Networks []NetworkJSON `json:"networks"`
}

// EdgeJSON is one edge's traffic.
type EdgeJSON struct {
	Address common.Address `json:"address"`
	URL     string         `json:"url"`
	// Status is "up", "no-links", "down", "paused" or "dropped", and Reason says why it was dropped.
	Status   string          `json:"status"`
	Reason   string          `json:"reason,omitempty"`
	Serves   []netip.Prefix  `json:"serves,omitempty"`
	Location *protocol.Place `json:"location,omitempty"`
	// Viewers counts the links and grants for it, and LinkBytes what it was paid for under links.
	Viewers   uint64 `json:"viewers"`
	LinkBytes uint64 `json:"link_bytes"`
	Responses int64  `json:"responses"`
	// DelayMs is the round trip from the provider.
	DelayMs float64 `json:"delay_ms,omitempty"`
}

// NetworkJSON is the traffic of one network's viewers.
type NetworkJSON struct {
	Network  netip.Prefix    `json:"network"`
	Location *protocol.Place `json:"location,omitempty"`
	// Bytes is what they asked for at names, and OwnBytes the part that the provider served itself.
	Requests uint64 `json:"requests"`
	Bytes    uint64 `json:"bytes"`
	OwnBytes uint64 `json:"own_bytes"`
	// Edge is where they were last sent, and EdgeDelayMs the round trip to it that their terminals report.
	Edge            common.Address `json:"edge,omitzero"`
	EdgeDelayMs     float64        `json:"edge_delay_ms,omitempty"`
	ProviderDelayMs float64        `json:"provider_delay_ms,omitempty"`
}

func milliseconds(d time.Duration) float64 { return float64(d.Microseconds()) / 1000 }

// GetTraffic answers with every edge, and with as many networks as the query's "limit" says.
func (r *Router) GetTraffic(c *gin.Context) (any, error) {
	limit, err := web.QueryNumber(c.Request, "limit", web.DefaultPage, web.MaxPage)
	if err != nil {
		return nil, err
	}
	traffic, now := TrafficJSON{Since: r.Market.Started.UTC().Truncate(time.Second), Edges: []EdgeJSON{}, Networks: []NetworkJSON{}}, r.Market.Now()
	r.mu.RLock()
	for _, e := range r.edges {
		traffic.Edges = append(traffic.Edges, r.describe(e, now))
	}
	r.mu.RUnlock()
	for _, n := range r.networks.Values() {
		if described := n.describe(now); described.Requests > 0 {
			traffic.Networks = append(traffic.Networks, described)
		}
	}
	slices.SortFunc(traffic.Edges, func(a, b EdgeJSON) int { return cmp.Or(cmp.Compare(b.Viewers, a.Viewers), a.Address.Cmp(b.Address)) })
	slices.SortFunc(traffic.Networks, func(a, b NetworkJSON) int {
		return cmp.Or(cmp.Compare(b.Requests, a.Requests), a.Network.Compare(b.Network))
	})
	traffic.Networks = traffic.Networks[:min(len(traffic.Networks), limit)]
	return traffic, nil
}

func (r *Router) describe(e *Edge, now time.Time) EdgeJSON {
	s := e.standing.Load()
	described := EdgeJSON{Address: e.Wallet, URL: r.Market.Head().Edges[e.Wallet].URL, Status: "up", Serves: s.claim.declared, Location: s.place,
		Viewers: e.viewers.Load(), LinkBytes: e.bytes.Load(), Responses: s.responses, DelayMs: milliseconds(s.delay())}
	switch {
	case now.Before(s.drop.Until):
		described.Status, described.Reason = "dropped", s.drop.Reason
	case s.down:
		described.Status = "down"
	case now.Before(s.pausedUntil):
		described.Status = "paused"
	case !s.takesLinks:
		described.Status = "no-links"
	}
	return described
}

func (n *network) describe(now time.Time) NetworkJSON {
	n.mu.Lock()
	defer n.mu.Unlock()
	described := NetworkJSON{Network: n.prefix, Location: n.place, Requests: n.requests, Bytes: n.bytes, OwnBytes: n.own, ProviderDelayMs: milliseconds(n.roundTrip)}
	if n.edge != nil {
		described.Edge, described.EdgeDelayMs = n.edge.Wallet, milliseconds(n.delayTo(n.edge.Wallet, now))
	}
	return described
}
