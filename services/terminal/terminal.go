// Package terminal fetches content from the edges of an Edgepact market.
//
// A Client hands on only bytes that match their CID, signs receipts for those bytes alone, and
// moves to another edge when one fails or lies. It measures the edges that it may use, and keeps to the fastest.
// If none serves, it fetches from the provider.
// It needs a key, but no coins and no chain.
package terminal

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"net/http"
	"net/netip"
	"strings"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
)

// GrantRequest is the body of a provider's POST /v1/grants.
type GrantRequest = protocol.GrantRequest

// Ticket is the answer to a GrantRequest.
type Ticket = protocol.Ticket

// Subscription obtains a grant. A Client calls it at the start, about once a slot, and to change
// edge. In an application it asks the provider's own back end, which checks the viewer's right
// and passes the request on with the viewer's address.
type Subscription func(context.Context, GrantRequest) (Ticket, error)

// Subscribe returns a Subscription that asks a provider, or a back end with the same route, directly.
func Subscribe(url, token string) Subscription {
	provider := web.Peer{Client: &http.Client{Timeout: stallTimeout}, URL: strings.TrimRight(url, "/"), Header: web.Bearer(token)}
	return func(ctx context.Context, request GrantRequest) (ticket Ticket, err error) {
		err = provider.Call(ctx, http.MethodPost, "/v1/grants", request, &ticket)
		return ticket, err
	}
}

// Config needs only a Subscription.
type Config struct {
	Subscription Subscription
	// Key signs receipts. Without one the client makes its own.
	Key *ecdsa.PrivateKey
	// AllowNetworks lists the private networks in which edges may be dialled.
	AllowNetworks []netip.Prefix
	// Patience is how long to go on trying edges without progress. Zero means 30 seconds.
	// Within that time the provider is asked to stand in, after 8 seconds at the soonest.
	Patience time.Duration
	// Acknowledged, if set, is called with each receipt that an edge has confirmed to be on its disk.
	Acknowledged func(Receipt)
	// Progress, if set, is called as Copy and Save write a file, with its path in the content, how
	// much of it they have, and its size.
	Progress func(path string, done, size int64)
}

// Receipt is a running total under one grant.
type Receipt struct {
	Edge        common.Address
	Task, Grant common.Hash
	Bytes       uint64
	// Late is how many of the Requests missed the order's deadline.
	Requests, Late uint32
}

// Client is safe for concurrent use.
type Client struct {
	config   Config
	http     *http.Client
	outlines outlines
	delays   delays
	pinging  sync.WaitGroup

	// Receipts go out in the background, until Close.
	background context.Context
	stop       context.CancelFunc
	sending    sync.WaitGroup
	// closing ends when Close is called. From then on, receipts are sent without delay.
	closing      context.Context
	startClosing context.CancelFunc

	// subscribing guards stoodIn, which is whether the provider has ever had to serve.
	subscribing sync.Mutex
	stoodIn     bool

	mu       sync.Mutex
	sessions map[cid.Cid]*session
	// avoided has the edges that failed, and is true for those that sent wrong bytes.
	avoided map[common.Address]bool
	unsent  error
	// receiptsDue is closed and replaced when an edge asks for receipts.
	receiptsDue chan struct{}
}

// New returns a client, which must be closed for the edges to get their last receipts.
func New(cfg Config) (_ *Client, err error) {
	if cfg.Subscription == nil {
		return nil, errors.New("terminal: the config has no Subscription")
	}
	if cfg.Key == nil {
		if cfg.Key, err = crypto.GenerateKey(); err != nil {
			return nil, err
		}
	}
	cfg.Patience = cmp.Or(cfg.Patience, 30*time.Second)
	c := &Client{config: cfg, http: netguard.Guard(cfg.AllowNetworks).Client(), sessions: map[cid.Cid]*session{}, avoided: map[common.Address]bool{}}
	c.receiptsDue = make(chan struct{})
	c.closing, c.startClosing = context.WithCancel(context.Background())
	c.background, c.stop = context.WithCancel(context.Background())
	return c, nil
}

// Close waits, as long as ctx lasts, for the last receipts to be acknowledged. It returns an error
// if any receipt of this client's was not. The bytes that were read are good either way.
func (c *Client) Close(ctx context.Context) error {
	defer context.AfterFunc(ctx, c.stop)()
	c.startClosing()
	c.pinging.Wait()
	c.sending.Wait()
	c.stop()
	c.http.CloseIdleConnections()
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.unsent
}

func (c *Client) sendReceiptsNow() {
	c.mu.Lock()
	defer c.mu.Unlock()
	close(c.receiptsDue)
	c.receiptsDue = make(chan struct{})
}
