// Package provider runs a content provider: it takes uploads, opens orders, selects edges,
// challenges them, issues grants, signs statements, and is the origin on a miss.
package provider

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"net/netip"
	"net/url"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/defaults"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/services/console"
	"github.com/edgepact/edgepact/services/provider/internal/origin"
)

// Party is the settings that every role has.
type Party = service.Config

// Prices is some of an order's terms, in the smallest unit. Nil leaves one to its default, which scales with the asset's decimals.
type Prices = defaults.Prices

// Amount is money, in the smallest unit of the market's asset.
type Amount = money.Amount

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
	// GasCost is what 200,000 gas costs in the market's asset. Nil means today's price if the asset is the native coin.
	GasCost *Amount
	// PublicRPC is the endpoint that the console offers to a wallet that does not know the chain.
	PublicRPC string
	// PreviousKey is the agent key before a change. It signs for the pacts that name it, until they are over.
	// With PreviousKeyLost the provider starts without it, and leaves those pacts to the contracts.
	PreviousKey     *ecdsa.PrivateKey
	PreviousKeyLost bool
	// GeoIP is the path of a MaxMind-format database of places, by which viewers are routed.
	GeoIP string
	// TrustedProxies lists the networks whose X-Forwarded-For is believed.
	TrustedProxies []netip.Prefix
	// SitesDomain gives each name the host NAME.SitesDomain. Empty means "localhost" on loopback, and else none.
	SitesDomain string
	// RenewBudget is what the renewals of a new name may lock, unless it says otherwise.
	RenewBudget Amount
	// AddressLimit is how many bytes' worth of links one address gets in a day. Zero means 100 GB.
	AddressLimit uint64
	// ProbeProxies are HTTP or SOCKS proxies for the probes under links, so that edges cannot tell those by their address.
	ProbeProxies []*url.URL
	// Dev is for "edgepact dev" alone.
	Dev *service.Dev
	// Ready, if set, is called once the provider takes requests at url.
	Ready func(url string)
}

// edgeRate is how many requests a second one edge may make. Enrolling costs gas, so edges cannot multiply freely.
const edgeRate = 2000

// memoryCache has the pages and playlists that the provider serves itself, and their compressed copies.
const memoryCache = 64 << 20

// Run serves until ctx ends, and then shuts down cleanly.
func Run(ctx context.Context, cfg Config) (err error) {
	cfg.MaxUpload, cfg.MaxEdges, cfg.AddressLimit = cmp.Or(cfg.MaxUpload, 64e9), cmp.Or(cfg.MaxEdges, 8), cmp.Or(cfg.AddressLimit, 100e9)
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
	routes := p.cdn.Before(console.Before(p.routes(), s, console.Config{Role: "provider", RPC: cfg.PublicRPC, Dev: cfg.Dev != nil}))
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
		Hosts: p.names.Hosts,
		Loops: []loops.Loop{
			func(ctx context.Context) error { return s.Listener.Serve(ctx, routes) },
			loops.Schedule(s.Loops, "challenge an edge", p.pacts.ScheduleChallenges),
			loops.Schedule(s.Loops, "probe an edge", p.grants.ScheduleProbes),
			loops.Schedule(s.Loops, "probe an edge under a link", p.links.ScheduleProbes),
			loops.Schedule(s.Loops, "watch an edge", p.router.ScheduleWatches),
			loops.Schedule(s.Loops, "keep a name's orders", p.names.Advance),
			s.Loops.Repeat("save the accounts of links", p.links.Save),
			s.Loops.Repeat("read the database of places", p.router.Atlas.Reload),
			s.Loops.Repeat("prune the pacts", p.pacts.Prune),
			s.Loops.Repeat("end an abandoned lease", p.leases.EndAbandoned),
			s.Loops.Repeat("keep the order feed", p.feed.Update),
			s.Loops.Repeat("prune the idempotency keys", p.orders.ForgetKeys),
			s.Loops.Repeat("remove withdrawn content", p.orders.RemoveWithdrawn),
			s.Loops.Repeat("index older content", p.library.IndexOldContent),
			s.Loops.Repeat("free the disk", p.library.CollectGarbage),
		},
	})
	return errors.Join(err, p.feed.Flush(), p.links.Save(ctx))
}
