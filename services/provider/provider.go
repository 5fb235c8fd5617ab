// Package provider runs a content provider: it takes uploads, opens orders, selects edges,
// challenges them, issues grants, signs statements, and is the origin on a miss.
package provider

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/services/console"
)

// Party is the settings that every role has.
type Party = service.Config

// Config is a provider's settings.
type Config struct {
	Party
	// MaxUpload is the most bytes in one upload. Zero means 64 GB.
	MaxUpload int64
	// MaxEdges is how many edges an order pays, unless it says otherwise. Zero means 8.
	MaxEdges uint16
	// AllowEdges lists the only wallets whose offers are taken. Empty means any enrolled edge.
	AllowEdges []common.Address
	// PublicRPC is the endpoint that the console offers to a wallet that does not know the chain.
	PublicRPC string
	// Dev is for "edgepact dev" alone.
	Dev *service.Dev
	// Ready, if set, is called once the provider takes requests at url.
	Ready func(url string)
}

type provider struct {
	*service.Service
	config   Config
	library  *library
	book     *book
	feed     *feed
	sessions *sessions
	// edgeLimits slows an edge that asks too much. Enrolling costs gas, so edges cannot multiply freely.
	edgeLimits *web.Limiter[common.Address]
	// keysInUse has the idempotency keys of the requests under way, and intentsPruned is when old ones were last forgotten.
	keysInUse     sync.Map
	intentsPruned time.Time
}

// Run serves until ctx ends, and then shuts down cleanly.
func Run(ctx context.Context, cfg Config) (err error) {
	cfg.MaxUpload, cfg.MaxEdges = cmp.Or(cfg.MaxUpload, 64e9), cmp.Or(cfg.MaxEdges, 8)
	if cfg.MaxEdges > protocol.MaxEdges {
		return fmt.Errorf("an order pays at most %d edges", protocol.MaxEdges)
	}
	p := &provider{config: cfg, sessions: newSessions(), edgeLimits: web.NewLimiter[common.Address](2000)}

	// The IPFS node is up, and may be asked for blocks, before the tables are loaded.
	var loaded atomic.Bool
	p.Service, err = service.Open(ctx, cfg.Party, ledger.Provider, func(id peer.ID, block cid.Cid) bool {
		return loaded.Load() && (p.book.entitles(id) || p.library.isManifestBlock(block))
	})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, p.Close()) }()
	if p.library, err = openLibrary(p.Service); err != nil {
		return err
	}
	if p.feed, err = openFeed(p.Journal); err != nil {
		return err
	}
	if p.book, err = openBook(p.Service, p.feed.noteRecord); err != nil {
		return err
	}
	loaded.Store(true)

	p.addMetrics()
	routes := console.Before(p.routes(), p.Service, console.Config{Role: "provider", RPC: cfg.PublicRPC, Dev: cfg.Dev != nil})
	if err := p.Advertise(p.LocalURL()); err != nil {
		return err
	}
	if cfg.Ready != nil {
		cfg.Ready(p.URL)
	}
	return p.Run(ctx, service.Duties{
		Profile: func() (ledger.Profile, bool) { return ledger.Profile{Operator: p.Signer.Wallet}, true },
		Calls:   p.calls,
		Loops: []loops.Loop{
			func(ctx context.Context) error { return p.Listener.Serve(ctx, routes) },
			loops.Schedule(p.Loops, "challenge an edge", p.scheduleChallenges),
			p.keepFeed,
			p.Loops.Repeat("prune the journal", p.prune),
			p.Loops.Repeat("remove withdrawn content", p.removeWithdrawn),
			p.Loops.Repeat("free the disk", p.library.tidy),
		},
	})
}
