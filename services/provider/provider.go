// Package provider runs a content provider: it takes uploads, opens orders, selects edges,
// challenges them, issues grants, signs statements, and is the origin on a miss.
package provider

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/defaults"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/services/console"
	"github.com/edgepact/edgepact/services/provider/internal/feed"
	"github.com/edgepact/edgepact/services/provider/internal/grants"
	"github.com/edgepact/edgepact/services/provider/internal/leases"
	"github.com/edgepact/edgepact/services/provider/internal/library"
	"github.com/edgepact/edgepact/services/provider/internal/orders"
	"github.com/edgepact/edgepact/services/provider/internal/origin"
	"github.com/edgepact/edgepact/services/provider/internal/pacts"
	"github.com/edgepact/edgepact/services/provider/internal/sessions"
	"github.com/edgepact/edgepact/services/provider/internal/wallet"
)

// Party is the settings that every role has.
type Party = service.Config

// Prices is some of an order's terms, in the smallest unit. Nil leaves one to its default, which scales with the asset's decimals.
type Prices = defaults.Prices

// Config is a provider's settings.
type Config struct {
	Party
	// MaxUpload is the most bytes in one upload. Zero means 64 GB.
	MaxUpload int64
	// MaxEdges is how many edges an order pays, unless it says otherwise. Zero means 8.
	MaxEdges uint16
	// Prices are those of an order that does not give its own.
	Prices Prices
	// AllowEdges lists the only wallets whose offers are taken. Empty means any enrolled edge.
	AllowEdges []common.Address
	// PublicRPC is the endpoint that the console offers to a wallet that does not know the chain.
	PublicRPC string
	// PreviousKey is the agent key before a change. It signs for the pacts that name it, until they are over.
	// With PreviousKeyLost the provider starts without it, and leaves those pacts to the contracts.
	PreviousKey     *ecdsa.PrivateKey
	PreviousKeyLost bool
	// Dev is for "edgepact dev" alone.
	Dev *service.Dev
	// Ready, if set, is called once the provider takes requests at url.
	Ready func(url string)
}

// edgeRate is how many requests a second one edge may make. Enrolling costs gas, so edges cannot multiply freely.
const edgeRate = 2000

// provider is the components of the role, wired together.
type provider struct {
	service    *service.Service
	dev        *service.Dev
	edgeLimits *web.Limiter[common.Address]

	library  *library.Library
	index    *orders.Index
	orders   *orders.API
	feed     *feed.Feed
	pacts    *pacts.Pacts
	leases   *leases.Keeper
	grants   *grants.Issuer
	origin   *origin.Origin
	wallet   *wallet.API
	sessions *sessions.Sessions
}

// Run serves until ctx ends, and then shuts down cleanly.
func Run(ctx context.Context, cfg Config) (err error) {
	cfg.MaxUpload, cfg.MaxEdges = cmp.Or(cfg.MaxUpload, 64e9), cmp.Or(cfg.MaxEdges, 8)
	if cfg.MaxEdges > protocol.MaxEdges {
		return fmt.Errorf("an order pays at most %d edges", protocol.MaxEdges)
	}

	// The IPFS node is up, and may be asked for blocks, before the tables are loaded.
	var gate atomic.Pointer[origin.Origin]
	s, err := service.Open(ctx, cfg.Party, ledger.Provider, func(id peer.ID, block cid.Cid) bool {
		loaded := gate.Load()
		return loaded != nil && loaded.MayHave(id, block)
	})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, s.Close()) }()
	p, err := wire(s, cfg)
	if err != nil {
		return err
	}
	if err := p.pacts.CheckKeys(); err != nil && !cfg.PreviousKeyLost {
		return err
	}
	gate.Store(p.origin)

	p.addMetrics()
	routes := console.Before(p.routes(), s, console.Config{Role: "provider", RPC: cfg.PublicRPC, Dev: cfg.Dev != nil})
	if err := s.Advertise(s.LocalURL()); err != nil {
		return err
	}
	if cfg.Ready != nil {
		cfg.Ready(s.URL)
	}
	err = s.Run(ctx, service.Duties{
		Profile: func() (ledger.Profile, bool) { return ledger.Profile{Operator: s.Signer.Wallet}, true },
		Calls: func(ctx context.Context, snapshot *chain.Snapshot) []chain.Call {
			return append(p.leases.Calls(ctx, snapshot.Head), p.pacts.Calls(ctx, snapshot)...)
		},
		Loops: []loops.Loop{
			func(ctx context.Context) error { return s.Listener.Serve(ctx, routes) },
			loops.Schedule(s.Loops, "challenge an edge", p.pacts.ScheduleChallenges),
			loops.Schedule(s.Loops, "probe an edge", p.grants.ScheduleProbes),
			s.Loops.Repeat("prune the pacts", p.pacts.Prune),
			s.Loops.Repeat("end an abandoned lease", p.leases.EndAbandoned),
			s.Loops.Repeat("keep the order feed", p.feed.Update),
			s.Loops.Repeat("prune the idempotency keys", p.orders.ForgetKeys),
			s.Loops.Repeat("remove withdrawn content", p.orders.RemoveWithdrawn),
			s.Loops.Repeat("index older content", p.library.IndexOldContent),
			s.Loops.Repeat("free the disk", p.library.CollectGarbage),
		},
	})
	return errors.Join(err, p.feed.Flush())
}

// wire builds each component from the parts of the service that it needs.
func wire(s *service.Service, cfg Config) (_ *provider, err error) {
	p := &provider{service: s, dev: cfg.Dev, edgeLimits: web.NewLimiter[common.Address](edgeRate)}
	if p.library, err = library.Open(s.IPFS, s.Journal, cfg.MaxUpload, cfg.Dir); err != nil {
		return nil, err
	}
	if p.feed, err = feed.Open(s.Market, s.Signer.Wallet, s.Journal); err != nil {
		return nil, err
	}
	p.index = orders.NewIndex(s.Market, s.Signer.Wallet, p.library)
	var previous *protocol.Signer
	if cfg.PreviousKey != nil {
		previous = new(protocol.NewSigner(s.Market.SigningDomain(), cfg.PreviousKey, s.Signer.Wallet))
	}
	balances, err := leases.Open(s.Market, s.Journal)
	if err != nil {
		return nil, err
	}
	p.leases = leases.NewKeeper(s.Market, s.Signer.Wallet, balances, s.Chain, s.Transact)
	p.pacts, err = pacts.Open(pacts.Parts{Market: s.Market, Signer: s.Signer, Previous: previous, Peers: s.Peers, Chain: s.Chain, Journal: s.Journal, Log: s.Log,
		Library: p.library, Orders: p.index, Feed: p.feed, Leases: balances, AllowEdges: cfg.AllowEdges})
	if err != nil {
		return nil, err
	}
	prices, err := cfg.Prices.PerSlot(s.Market.Schedule, s.Market.Unit())
	if err != nil {
		return nil, err
	}
	p.orders = orders.NewAPI(p.index, p.pacts, orders.Chain{Transact: s.Transact, Sender: s.Sender, Follower: s.Follower}, cfg.MaxEdges, prices)
	p.grants = grants.New(grants.Parts{Market: s.Market, Peers: s.Peers, Log: s.Log, Library: p.library, Orders: p.index, Pacts: p.pacts})
	p.origin = origin.New(s.Market, s.IPFS, s.Log, p.library, p.index, p.pacts)
	p.wallet = wallet.New(s.Market, s.Signer, s.Chain, s.Follower, s, p.index, p.orders)

	admitted := sessions.Config{Wallet: s.Signer.Wallet, Token: s.Token, URL: s.URL}
	if cfg.Dev != nil {
		admitted.Guests = &sessions.Guests{Admit: cfg.Dev.Admit, Service: cfg.Dev.Service, Transport: s.Peers.Transport()}
	}
	p.sessions = sessions.New(s.Market, admitted)
	return p, nil
}
