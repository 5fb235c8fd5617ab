// Package gateway serves an edge's content by HTTP. A plain request for a file takes the short path in
// content.go. Whatever else the IPFS gateway specifications ask for goes to boxo, in general.go.
package gateway

import (
	"net/http"

	"github.com/ipfs/boxo/blockservice"
	ipfsgateway "github.com/ipfs/boxo/gateway"
	"github.com/prometheus/client_golang/prometheus"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/compress"
	"github.com/edgepact/edgepact/services/edge/internal/access"
	"github.com/edgepact/edgepact/services/edge/internal/cache"
	"github.com/edgepact/edgepact/services/edge/internal/links"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
	"github.com/edgepact/edgepact/services/edge/internal/orders"
	"github.com/edgepact/edgepact/services/edge/internal/reply"
)

// maxGeneralRequests bounds memory, since boxo reads ten blocks ahead for each request.
const maxGeneralRequests = 128

// Gateway is safe for concurrent use.
type Gateway struct {
	market  *market.View
	orders  *orders.Followed
	access  *access.Checker
	cache   *cache.Cache
	meter   *meter.Meter
	unpaid  *meter.Unpaid
	links   *links.Links
	traffic *meter.Traffic

	general http.Handler
	files   *files
	copies  *compress.Copies
	index   *blockIndex
}

// New returns a gateway. It reads the store only to learn which items blocks belong to, and keeps compressed copies in its memory.
func New(view *market.View, followed *orders.Followed, checker *access.Checker, c *cache.Cache, m *meter.Meter, unpaid *meter.Unpaid,
	linked *links.Links, traffic *meter.Traffic, s *store.Store) (*Gateway, error) {
	backend, err := ipfsgateway.NewBlocksBackend(blockservice.New(scopedBlocks{}, nil))
	if err != nil {
		return nil, err
	}
	return &Gateway{market: view, orders: followed, access: checker, cache: c, meter: m, unpaid: unpaid, links: linked, traffic: traffic,
		files: newFiles(), index: newBlockIndex(view, followed, s),
		copies: compress.NewCopies(s.Derived()),
		general: ipfsgateway.NewHandler(ipfsgateway.Config{
			DeserializedResponses: true, NoDNSLink: true, DeprecatedXIpfsPath: true, DisableHTMLErrors: true, MaxConcurrentRequests: maxGeneralRequests,
			// The edge counts for itself, and several edges may share a process.
			MetricsRegistry: prometheus.NewRegistry(),
		}, backend)}, nil
}

// PostReceipt acknowledges a receipt once it is on disk.
func (g *Gateway) PostReceipt(w http.ResponseWriter, r *http.Request) error {
	grant, err := g.access.Grant(reply.First(r.Header, protocol.GrantHeader))
	if err != nil {
		return err
	}
	o := g.orders.Get(grant.Order)
	if o == nil {
		return meter.ErrGrantExpired
	}
	err = g.meter.Accept(&grant.Grant, r.Header.Get(protocol.ReceiptHeader), func(d protocol.Delivery) (proof.Opening, []byte, error) {
		return g.cache.Prove(r.Context(), o, d)
	})
	if err == nil {
		w.WriteHeader(http.StatusNoContent)
	}
	return err
}
