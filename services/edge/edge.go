// Package edge runs an edge node: it chooses what to hold, fetches and proves it, serves it, and
// settles in the background. No request waits for the chain.
package edge

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"net/netip"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"

	"github.com/edgepact/edgepact/internal/market/defaults"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/services/console"
	"github.com/edgepact/edgepact/services/edge/internal/reports"
)

// Party is the settings that every role has.
type Party = service.Config

// Amount is money, in the smallest unit of the market's asset.
type Amount = money.Amount

// Place is a point on the earth.
type Place = protocol.Place

// Config is an edge's settings.
type Config struct {
	Party
	// AdminListen is the address of the operator's API. Empty means a free port on loopback.
	AdminListen string
	// Capacity is the most bytes that content may take on disk and in the memory cache.
	Capacity uint64
	// MemoryCache is how much of the capacity goes to copies of popular blocks in memory. Nil means
	// a tenth, up to 256 MiB.
	MemoryCache *uint64
	// OwnsProcess lets the edge tune the garbage collector.
	OwnsProcess bool
	// Serves lists the networks that the edge is near to, and Location is where it is. Providers route viewers by them.
	Serves   []netip.Prefix
	Location *Place
	// Operator groups the edges of one owner, which share for nothing. Zero means the wallet.
	Operator common.Address
	// Domain is the wallet of the coordinator whose domain to join. Zero means none.
	Domain common.Address
	// Stake has the edge post a bond and stand for the committee.
	Stake bool
	// SharePrice is what a GB costs an edge outside the domain, and MaxPeerPrice the most to pay
	// another edge for one. MaxTrade is the most to spend with one seller on an order in a slot.
	// With either limit at zero the edge takes only what is free.
	SharePrice, MaxPeerPrice, MaxTrade Amount

	// Policy and Objective say how to choose what to hold. Empty means "utility".
	Policy, Objective string
	// StorageCost is what a GB costs the edge for a slot, and BackhaulCost what it costs to fetch one.
	StorageCost, BackhaulCost Amount
	// GasCost is what settling one holding costs. Nil means today's gas price if the asset is the
	// native coin, and nothing otherwise.
	GasCost *Amount
	// NoLeases has the edge register and settle every pact on its own, even where it could use a lease.
	NoLeases bool

	// MinPrice is the least fee for delivering a GB, and MinRent the least rent for a GB of public
	// content for a slot. Nil means a millionth and a billionth of a coin or token.
	MinPrice, MinRent *Amount
	// MaxUnpaid is how many bytes of one provider's public content to send in an hour. Zero means 500 GB.
	MaxUnpaid uint64
	// PreviousKey is the agent key before a change. It signs the claims of the tasks that it made.
	// With PreviousKeyLost the edge starts without it, and gives those tasks up.
	PreviousKey     *ecdsa.PrivateKey
	PreviousKeyLost bool

	// MaxUnsettled caps what one provider or buyer owes. Zero means one coin or token.
	MaxUnsettled Amount
	// MaxDeposit is the largest deposit to stake on one pact. Zero means a tenth of a coin or token.
	MaxDeposit Amount
	// RateLimit is the requests a second allowed to each terminal and each address. Zero means 2,000.
	RateLimit int
	// RefuseCIDs lists content and single files, and RefuseProviders wallets, that the edge will neither hold nor serve.
	RefuseCIDs      []cid.Cid
	RefuseProviders []common.Address

	// Ready, if set, is called once the edge takes requests.
	Ready func(url, adminURL string)
}

// Run serves until ctx ends, and then shuts down cleanly.
func Run(ctx context.Context, cfg Config) (err error) {
	planning, err := cfg.complete()
	if err != nil {
		return err
	}
	// The IPFS node is up, and may be asked for blocks, before the reports are loaded.
	var own atomic.Pointer[reports.Own]
	s, err := service.Open(ctx, cfg.Party, ledger.Edge, func(_ peer.ID, block cid.Cid) bool {
		return own.Load() != nil && own.Load().IsBlock(block)
	})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, s.Close()) }()
	cfg.completeAmounts(s.Market.Unit())
	e, err := assemble(s, cfg, planning)
	if err != nil {
		return err
	}
	own.Store(e.reports)
	admin, err := s.ListenAdmin(cmp.Or(cfg.AdminListen, "127.0.0.1:0"))
	if err == nil {
		err = s.Advertise(admin.URL)
	}
	if err != nil {
		return err
	}
	if cfg.Ready != nil {
		cfg.Ready(s.URL, admin.URL)
	}
	return s.Run(ctx, service.Duties{Profile: e.profile, Calls: e.calls, Loops: append(e.loops(),
		func(ctx context.Context) error { return s.Listener.ServeQuickly(ctx, e.publicHandler()) },
		func(ctx context.Context) error {
			return admin.Serve(ctx, console.Before(e.adminRoutes().Handler(), s, console.Config{Role: "edge"}))
		},
	)})
}

// completeAmounts fills in the defaults that depend on the asset's decimals. Without those, a least
// price could turn every order away, and a limit on trades could be no limit, so the edge buys nothing.
func (c *Config) completeAmounts(unit money.Unit) {
	c.MaxUnsettled, c.MaxDeposit = cmp.Or(c.MaxUnsettled, unit.Scale(defaults.MaxUnsettled)), cmp.Or(c.MaxDeposit, unit.Scale(defaults.MaxDeposit))
	minPrice, minRent := unit.Scale(defaults.MinPrice), unit.Scale(defaults.MinRent)
	if !unit.Known() {
		minPrice, minRent, c.MaxPeerPrice = Amount{}, Amount{}, Amount{}
	}
	c.MinPrice, c.MinRent = cmp.Or(c.MinPrice, &minPrice), cmp.Or(c.MinRent, &minRent)
}

func (c *Config) declared() protocol.Beacon {
	return protocol.Beacon{Serves: c.Serves, Location: c.Location}
}

// complete checks the settings and fills in the other defaults. It returns those of the planner.
func (c *Config) complete() (planning placement.Config, err error) {
	if c.Capacity == 0 || c.Capacity > uint64(placement.MaxSize) || c.RateLimit < 0 {
		return planning, fmt.Errorf("the capacity must be from 1 to %d bytes, and the rate limit positive", placement.MaxSize)
	}
	if err := cmp.Or(c.declared().Check(), c.setAsideMemory()); err != nil {
		return planning, err
	}
	c.RateLimit, c.MaxUnpaid = cmp.Or(c.RateLimit, 2000), cmp.Or(c.MaxUnpaid, 500e9)
	if c.MaxTrade.IsZero() || money.MaxTerm.Less(c.MaxTrade) {
		c.MaxPeerPrice = money.Amount{}
	}
	planning = placement.DefaultConfig()
	if planning.Policy, err = placement.ParsePolicy(cmp.Or(c.Policy, string(planning.Policy))); err != nil {
		return planning, err
	}
	planning.Objective, err = placement.ParseObjective(cmp.Or(c.Objective, string(planning.Objective)))
	return planning, err
}
