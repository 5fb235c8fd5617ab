// Package origin asks providers by HTTP for what an edge does not hold, and measures the way to them.
package origin

import (
	"cmp"
	"context"
	"errors"
	"io"
	"net/http"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// assumedLink stands for the way to the provider until that has been measured.
var assumedLink = placement.Link{BytesPerSecond: 100e6 / 8, RoundTrip: 50 * time.Millisecond}

// ratePause is the wait after a provider has refused a block for the rate of requests.
const ratePause = 100 * time.Millisecond

// Client is safe for concurrent use.
type Client struct {
	peers *peers.Client
	gauge Gauge
}

// New returns a client that has measured nothing yet.
func New(others *peers.Client) *Client { return &Client{peers: others} }

// Blocks returns a provider as a source of blocks that pass through without being stored.
func (c *Client) Blocks(provider common.Address) dag.Source {
	untimed := c.BlocksUntimed(provider)
	return func(ctx context.Context, id cid.Cid) ([]byte, error) {
		ctx, cancel := context.WithTimeout(ctx, peers.Timeout)
		defer cancel()
		return untimed(ctx, id)
	}
}

// BlocksUntimed is Blocks for a caller that sets its own deadlines.
func (c *Client) BlocksUntimed(provider common.Address) dag.Source {
	return func(ctx context.Context, id cid.Cid) ([]byte, error) {
		api, err := c.peers.API(ledger.Provider, provider)
		if err != nil {
			return nil, err
		}
		// A prefetch of many small items can reach the provider's limit on an edge's requests.
		for {
			block, err := c.block(ctx, api, id)
			if problem.Status(err) != http.StatusTooManyRequests {
				return block, err
			}
			select {
			case <-ctx.Done():
				return nil, err
			case <-time.After(ratePause):
			}
		}
	}
}

func (c *Client) block(ctx context.Context, api web.Peer, id cid.Cid) ([]byte, error) {
	asked := time.Now()
	response, err := api.Do(ctx, http.MethodGet, protocol.BlocksRoute+"/"+id.String(), nil, nil)
	if err != nil {
		return nil, err
	}
	defer response.Body.Close()
	answered := time.Now()
	block, err := io.ReadAll(io.LimitReader(response.Body, dag.MaxBlockSize+1))
	if err == nil {
		c.gauge.observe(answered.Sub(asked), len(block), time.Since(answered))
	}
	return block, err
}

// Prove has a provider open the leaf that a receipt answers for, and checks that against the catalogue's root.
func (c *Client) Prove(ctx context.Context, provider common.Address, root common.Hash, delivered protocol.Delivery) (opening proof.Opening, leaf []byte, err error) {
	if err := c.peers.Post(ctx, ledger.Provider, provider, protocol.OpeningsRoute, delivered, &opening); err != nil {
		return nil, nil, err
	}
	leaf, err = opening.Verify(root, delivered.Position())
	return opening, leaf, err
}

// Link returns the round trip and the rate to providers, as far as they are known.
func (c *Client) Link() placement.Link {
	link := c.gauge.Link()
	return placement.Link{RoundTrip: cmp.Or(link.RoundTrip, assumedLink.RoundTrip), BytesPerSecond: cmp.Or(link.BytesPerSecond, assumedLink.BytesPerSecond)}
}

// Failed is the answer to a request for content that neither the edge nor its sources could give.
func Failed(cause error) error {
	detail := "the provider cannot be reached"
	if problem.Status(cause) != 0 || errors.Is(cause, dag.ErrCorrupt) || errors.Is(cause, dag.ErrMalformed) {
		detail = cause.Error()
	}
	return problem.New(http.StatusBadGateway, "origin-failed", "the edge does not hold this, and %s", detail).Because(cause)
}
