// Package coordinator runs the coordinator of a domain of edges: it founds the domain, reads its
// members' forecasts, and serves each of them a plan. It holds no money, and
// the members do without it when it is gone.
package coordinator

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"sync/atomic"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/loops"
)

// Party is the settings that every role has.
type Party = service.Config

// Config is a coordinator's settings.
type Config struct {
	Party
	// Members lists the wallets of the edges to invite. Any other member is put out.
	Members []common.Address

	// The terms are fixed when the domain is founded. PricePerGB is what one member pays another.
	// Local is the part of each store, from 0 to 1, that a member fills for its own terminals, and
	// Threshold the fewest requests in a slot that put an item on its list under the threshold rule.
	PricePerGB       money.Amount
	Local, Threshold float64

	// Rule is "joint" or "threshold", and Objective what the joint rule maximises. Empty means "joint" and "hits".
	Rule, Objective string
	// Ready, if set, is called once the coordinator takes requests at url.
	Ready func(url string)
}

type coordinator struct {
	*service.Service
	config    Config
	planning  placement.Config
	domain    placement.DomainConfig
	forecasts forecasts
	latest    atomic.Pointer[round]
	// collected is the slot in which the IPFS node was last cleared of forecasts.
	collected protocol.Slot
}

// Run serves until ctx ends, and then shuts down cleanly.
func Run(ctx context.Context, cfg Config) (err error) {
	c := &coordinator{config: cfg, forecasts: forecasts{sent: map[memberSlot]protocol.Report{}}, planning: placement.DefaultConfig(),
		domain: placement.DomainConfig{Rule: cmp.Or(placement.Rule(cfg.Rule), placement.Joint), Local: cfg.Local, Popularity: cfg.Threshold}}
	if c.planning.Objective, err = placement.ParseObjective(cmp.Or(cfg.Objective, string(placement.Hits))); err != nil {
		return err
	}
	if err := c.domain.Check(); err != nil {
		return err
	}
	if len(cfg.Members) > placement.MaxMembers || money.MaxTerm.Less(cfg.PricePerGB) || cfg.Threshold > 1e6 {
		return fmt.Errorf("a domain has at most %d members, a price of at most %s and a threshold of at most a million", placement.MaxMembers, money.MaxTerm)
	}
	if c.Service, err = service.Open(ctx, cfg.Party, ledger.Coordinator, func(peer.ID, cid.Cid) bool { return false }); err != nil {
		return err
	}
	defer func() { err = errors.Join(err, c.Close()) }()
	c.latest.Store(&round{})
	c.Metrics.Gauge("coordinator_plans", "Members that got a plan in the last round.", func() float64 { return float64(len(c.latest.Load().plans)) })

	if err := c.Advertise(c.LocalURL()); err != nil {
		return err
	}
	if cfg.Ready != nil {
		cfg.Ready(c.URL)
	}
	return c.Run(ctx, service.Duties{
		Profile: func() (ledger.Profile, bool) { return ledger.Profile{Operator: c.Signer.Wallet}, true },
		Calls:   func(context.Context, *chain.Snapshot) []chain.Call { return nil },
		Loops: []loops.Loop{
			func(ctx context.Context) error { return c.Listener.Serve(ctx, c.routes().Handler()) },
			c.Loops.Repeat("keep the domain", c.keepDomain),
			c.Loops.Repeat("plan", c.plan),
		},
	})
}

// keepDomain founds the domain, and makes its invitations what the config says.
func (c *coordinator) keepDomain(ctx context.Context) error {
	head := c.Market.Head()
	if !c.Enrolled() || !c.Market.Online() {
		return nil
	}
	wanted := ledger.DomainTerms{PricePerGB: c.config.PricePerGB, Cooperative: uint16(math.Round((1 - c.config.Local) * 1e4)), Threshold: uint32(math.Round(c.config.Threshold * 1e3))}
	terms, founded := head.Domains[c.Signer.Wallet]
	if !founded {
		return c.Transact(ctx, c.Market.Cooperation().Found(c.Signer.Wallet, wanted))
	}
	if uninvited := slices.DeleteFunc(slices.Clone(c.config.Members), func(edge common.Address) bool { return head.Invited(c.Signer.Wallet, edge) }); len(uninvited) > 0 {
		return c.Transact(ctx, c.Market.Cooperation().Invite(c.Signer.Wallet, uninvited, true))
	}
	if unlisted := slices.DeleteFunc(head.Members(c.Signer.Wallet), func(edge common.Address) bool { return slices.Contains(c.config.Members, edge) }); len(unlisted) > 0 {
		return c.Transact(ctx, c.Market.Cooperation().Invite(c.Signer.Wallet, unlisted, false))
	}
	if terms != wanted {
		return fmt.Errorf("its terms were fixed as a price of %s, a local part of %g and a threshold of %g, and stay so; other terms need another wallet",
			c.Market.Unit().Exact(terms.PricePerGB), float64(1e4-terms.Cooperative)/1e4, float64(terms.Threshold)/1e3)
	}
	return nil
}
