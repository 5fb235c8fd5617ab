package edge

import (
	"context"
	"io"
	"math/rand/v2"
	"net/http"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/store"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
)

const (
	providerTimeout = 8 * time.Second
	// claimTimeout leaves a provider time to check the largest claim.
	claimTimeout = 2 * time.Minute
)

func (e *edge) callProvider(ctx context.Context, provider common.Address, route string, in, out any) error {
	peer, err := e.Peers.API(ledger.Provider, provider)
	if err != nil {
		return err
	}
	timeout := providerTimeout
	if claim, isClaim := in.(protocol.ClaimRequest); isClaim {
		timeout += claimTimeout * time.Duration(len(claim.Deliveries)) / protocol.MaxGrantsPerTask
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	return peer.Call(ctx, http.MethodPost, route, in, out)
}

// originBlocks is a provider as a source of blocks that pass through without being stored.
func (e *edge) originBlocks(provider common.Address) dag.Source {
	return func(ctx context.Context, id cid.Cid) ([]byte, error) {
		peer, err := e.Peers.API(ledger.Provider, provider)
		if err != nil {
			return nil, err
		}
		ctx, cancel := context.WithTimeout(ctx, providerTimeout)
		defer cancel()
		asked := time.Now()
		response, err := peer.Do(ctx, http.MethodGet, protocol.BlocksRoute+"/"+id.String(), nil, nil)
		if err != nil {
			return nil, err
		}
		defer response.Body.Close()
		answered := time.Now()
		block, err := io.ReadAll(io.LimitReader(response.Body, dag.MaxBlockSize+1))
		if err == nil {
			e.plans.origin.observe(answered.Sub(asked), len(block), time.Since(answered))
		}
		return block, err
	}
}

// originOf says what the store must make sure of before it keeps an item for a deal.
func (e *edge) originOf(d *deal) store.Origin {
	return store.Origin{
		Provider: d.Provider,
		Contested: func(item catalogue.Item) bool {
			for _, other := range e.deals.all() {
				if other.Provider != d.Provider && !other.Public && other.catalogue != nil {
					if _, listed := other.catalogue.Find(item.CID); listed {
						return true
					}
				}
			}
			return false
		},
		Vouch: func(ctx context.Context, item catalogue.Item) error {
			return e.store.CopyFrom(ctx, io.Discard, e.originBlocks(d.Provider), item, rand.Uint64N(item.Size), 1)
		},
	}
}

// linkMeter is a moving average of a connection's round trip and rate.
type linkMeter struct {
	mu   sync.Mutex
	link placement.Link
}

func (m *linkMeter) observe(wait time.Duration, size int, transfer time.Duration) {
	blend := func(old, sample float64) float64 {
		if old == 0 {
			return sample
		}
		return 0.9*old + 0.1*sample
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	m.link.RoundTrip = time.Duration(blend(float64(m.link.RoundTrip), float64(wait)))
	// A small block arrives with its header, and says nothing of the rate.
	if size >= 64<<10 && transfer > 0 {
		m.link.BytesPerSecond = blend(m.link.BytesPerSecond, float64(size)/transfer.Seconds())
	}
}

func (m *linkMeter) read() placement.Link {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.link
}
