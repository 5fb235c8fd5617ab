// Package dev runs a whole market in one process: a chain, a provider, edges and their coordinator. They meet only
// over HTTP, IPFS and the chain, as they would on separate machines.
package dev

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"log/slog"
	"net"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/gofrs/flock"
	"golang.org/x/sync/errgroup"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/devchain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/system/atomicfile"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/services/coordinator"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/provider"
)

// MaxEdges bounds how many edges one process runs.
const MaxEdges = 64

// Config says what market to run.
type Config struct {
	Dir string
	// Listen is the provider's address. The chain takes the next port, the coordinator the fourth above, and the edges those from ten above.
	Listen   string
	Edges    int
	Capacity uint64
	// Operators own the edges in turn. Unless Separate, all edges are one domain and stand for the committee.
	Operators int
	Separate  bool
	Policy    string
	// Slot and Window are fixed at the first start. Zero means what the market has, or the default.
	Slot, Window time.Duration
	// RPC is a running development node to use in place of an embedded one.
	RPC    string
	Sample bool

	Log *slog.Logger
	// Progress is told each step.
	Progress io.Writer
	// Ready is called when the market takes orders, and Settled when the sample, if any, has been paid for.
	Ready   func(Info) error
	Settled func(info Info, sample string) error
}

type market struct {
	Config
	host       string
	port       int
	password   string
	client     *chain.Client
	deployment chain.Deployment
	follower   *chain.Follower
	members    []*member // the provider, the edges, and last the coordinator if there is one
}

// Run runs the market until ctx ends.
func Run(ctx context.Context, cfg Config) (err error) {
	m := &market{Config: cfg}
	if err := m.check(); err != nil {
		return err
	}
	if err := os.MkdirAll(cfg.Dir, 0o700); err != nil {
		return err
	}
	lock := flock.New(filepath.Join(cfg.Dir, "lock"))
	if locked, err := lock.TryLock(); err != nil || !locked {
		return errors.Join(fmt.Errorf("the data folder %s is in use by another process", cfg.Dir), err)
	}
	defer func() { err = errors.Join(err, removeInfo(cfg.Dir), lock.Unlock()) }()
	if err := removeInfo(cfg.Dir); err != nil {
		return err
	}

	if m.password, err = keys.EnsureSecret(filepath.Join(cfg.Dir, "password")); err != nil {
		return err
	}
	faucet, err := m.key("faucet.json")
	if err != nil {
		return err
	}
	if m.RPC == "" {
		embedded, startErr := devchain.Start(filepath.Join(cfg.Dir, "chain"), m.host, m.portAt(1), keys.Address(faucet))
		if startErr != nil {
			return startErr
		}
		defer func() { err = errors.Join(err, embedded.Close()) }()
		m.RPC = embedded.URL()
	}
	if m.client, err = chain.Dial(m.RPC); err != nil {
		return err
	}
	defer m.client.Close()

	if err = m.setUp(ctx, faucet); err == nil {
		err = m.serve(ctx)
	}
	if ctx.Err() != nil && errors.Is(err, context.Canceled) {
		return nil
	}
	return err
}

func (m *market) check() error {
	host, port, err := net.SplitHostPort(m.Listen)
	if err == nil {
		m.host = host
		m.port, err = strconv.Atoi(port)
	}
	switch ip := net.ParseIP(host); {
	case err != nil || m.port < 0 || m.port > 65535-10-MaxEdges:
		return fmt.Errorf("--listen must be like 127.0.0.1:7700, not %q", m.Listen)
	case host != "localhost" && !ip.IsLoopback():
		return fmt.Errorf("a dev market has no TLS and open keys, so it listens on loopback only, not on %q", host)
	case m.Edges < 1 || m.Edges > MaxEdges:
		return fmt.Errorf("--edges must be from 1 to %d", MaxEdges)
	case m.Operators < 1 || m.Operators > m.Edges:
		return errors.New("--operators must be from 1 to the number of edges")
	case m.Capacity == 0:
		return errors.New("--capacity must be at least one byte")
	}
	if _, err := placement.ParsePolicy(m.Policy); err != nil {
		return err
	}
	_, err = m.schedule()
	return err
}

func (m *market) portAt(offset int) int {
	if m.port == 0 {
		return 0
	}
	return m.port + offset
}

func (m *market) tell(format string, args ...any) { fmt.Fprintf(m.Progress, format+"\n", args...) }

func (m *market) serve(ctx context.Context) error {
	group, ctx := errgroup.WithContext(ctx)
	guests, err := m.newGuests(ctx)
	if err != nil {
		return err
	}
	started := make(chan struct{}, len(m.members))
	for i, member := range m.members {
		cfg := service.Config{
			Dir: filepath.Join(m.Dir, member.name), Deployment: DeploymentPath(m.Dir), RPC: m.RPC, Key: member.agent, Wallet: keys.Address(member.wallet),
			AllowNetworks: netguard.Loopback, Log: m.Log.With("role", member.name),
		}
		ready := func(url, admin string) {
			member.url, member.admin = url, admin
			started <- struct{}{}
		}
		group.Go(func() error {
			served := func(url string) { ready(url, "") }
			switch member.role {
			case ledger.Provider:
				cfg.Listen = m.Listen
				return provider.Run(ctx, guests.providerConfig(cfg, served))
			case ledger.Coordinator:
				cfg.Listen = net.JoinHostPort(m.host, strconv.Itoa(m.portAt(4)))
				return coordinator.Run(ctx, coordinator.Config{Party: cfg, Members: m.edgeWallets(), PricePerGB: peerPrice, Ready: served})
			}
			cfg.Listen = net.JoinHostPort(m.host, strconv.Itoa(m.portAt(9+i)))
			// Gas here is paid in test coins, so even the smallest file is worth holding.
			settings := edge.Config{Party: cfg, Capacity: m.Capacity, Policy: m.Policy, GasCost: &money.Amount{}, SharePrice: peerPrice, Ready: ready}
			if !m.Separate {
				settings.Operator, settings.Domain = keys.Address(member.operator), keys.Address(m.members[len(m.members)-1].wallet)
				settings.Stake, settings.MaxPeerPrice, settings.MaxTrade = true, peerPrice, peerPrice.Times(100)
			}
			return edge.Run(ctx, settings)
		})
	}
	group.Go(guests.run)
	group.Go(func() error {
		for range m.members {
			select {
			case <-started:
			case <-ctx.Done():
				return nil
			}
		}
		return m.announce(ctx)
	})
	return group.Wait()
}

func (m *market) edgeWallets() (wallets []common.Address) {
	for _, member := range m.members {
		if member.role == ledger.Edge {
			wallets = append(wallets, keys.Address(member.wallet))
		}
	}
	return wallets
}

func (m *market) announce(ctx context.Context) error {
	info, err := m.awaitEnrolment(ctx)
	if err != nil {
		return err
	}
	if err := atomicfile.WriteJSON(infoPath(m.Dir), info); err != nil {
		return err
	}
	if err := m.Ready(info); err != nil {
		return err
	}
	var sample string
	if m.Sample {
		// The market is the user's by now, and stays up whatever happens to the sample.
		if sample, err = m.showCycle(ctx, info); err != nil && ctx.Err() == nil {
			m.tell("The sample did not finish: %s", err)
		}
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return m.Settled(info, sample)
}

func removeInfo(dir string) error {
	if err := os.Remove(infoPath(dir)); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}
