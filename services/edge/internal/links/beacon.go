package links

import (
	"context"
	"net/http"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// Beacon tells providers where the edge is and how busy. A provider always has a request waiting here,
// so it learns at once when the edge goes away.
type Beacon struct {
	links     *Links
	declared  protocol.Beacon
	responses atomic.Int64
	stopping  chan struct{}
}

// NewBeacon returns the beacon of an edge that declares those networks and that place.
func NewBeacon(l *Links, declared protocol.Beacon) *Beacon {
	return &Beacon{links: l, declared: declared, stopping: make(chan struct{})}
}

// Counting returns a handler whose responses count as the edge's load.
func (b *Beacon) Counting(handle func(http.ResponseWriter, *http.Request) error) func(http.ResponseWriter, *http.Request) error {
	return func(w http.ResponseWriter, r *http.Request) error {
		b.responses.Add(1)
		defer b.responses.Add(-1)
		return handle(w, r)
	}
}

// Run turns the waiting requests away when ctx ends.
func (b *Beacon) Run(ctx context.Context) error {
	<-ctx.Done()
	close(b.stopping)
	return nil
}

// Get answers the provider that the query names.
func (b *Beacon) Get(w http.ResponseWriter, r *http.Request) error {
	query := r.URL.Query()
	if query.Has("wait") {
		select {
		case <-time.After(protocol.BeaconWait):
		case <-r.Context().Done():
			return r.Context().Err()
		case <-b.stopping:
			return problem.New(http.StatusServiceUnavailable, "stopping", "the edge is shutting down")
		}
	}
	answer := b.declared
	answer.Responses, answer.Refusing = b.responses.Load(), b.links.refusedOrders(common.HexToAddress(query.Get("provider")))
	web.WriteJSON(w, http.StatusOK, answer)
	return nil
}
