package dev

import (
	"context"
	"crypto/ecdsa"
	"encoding/binary"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider"
)

const (
	maxGuests                  = 8
	guestsFolder               = "guests"
	firstGuestPort, guestPorts = 7800, 1000
	// testCoins is how many whole coins the faucet fills an account up to.
	testCoins = 100
)

// guests runs a provider service for each wallet that signs in to the console. The market makes
// the service's agent key and never sees the wallet's.
type guests struct {
	*market
	// lifetime ends the services.
	lifetime context.Context
	faucet   *chain.Sender
	funding  sync.Mutex

	admitting sync.Mutex
	services  sync.Map // common.Address → *guest
}

type guest struct {
	url, token string
	agent      common.Address
	stop       context.CancelFunc
	stopped    chan struct{}
}

func (m *market) newGuests(lifetime context.Context) (*guests, error) {
	key, err := m.key("faucet.json")
	if err != nil {
		return nil, err
	}
	faucet, err := m.sender(key, m.deployment.ChainID)
	return &guests{market: m, lifetime: lifetime, faucet: faucet}, err
}

// providerConfig is the settings of every provider in the market.
func (g *guests) providerConfig(cfg service.Config, ready func(url string)) provider.Config {
	config := provider.Config{Party: cfg, MaxEdges: uint16(max(8, g.Edges)), Dev: &service.Dev{Admit: g.admit, Service: g.service, Fund: g.fund}, Ready: ready}
	// The URL of a node elsewhere may hold a key.
	if rpc, err := url.Parse(g.RPC); err == nil && rpc.User == nil && !strings.Contains(g.RPC, ",") && web.IsLoopbackHost(rpc.Host) {
		config.PublicRPC = g.RPC
	}
	return config
}

// run brings back the guests of earlier starts, and returns when all services have ended.
func (g *guests) run() error {
	known, err := g.known()
	if err != nil {
		return err
	}
	for _, wallet := range known {
		if err := g.admit(g.lifetime, wallet); err != nil && g.lifetime.Err() == nil {
			g.Log.Warn("cannot start a console account's service", "wallet", wallet, "error", err)
		}
	}
	<-g.lifetime.Done()
	g.admitting.Lock()
	defer g.admitting.Unlock()
	for _, started := range g.services.Range {
		<-started.(*guest).stopped
	}
	return nil
}

func (g *guests) known() (wallets []common.Address, _ error) {
	folders, err := os.ReadDir(filepath.Join(g.Dir, guestsFolder))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	for _, folder := range folders {
		if common.IsHexAddress(folder.Name()) {
			wallets = append(wallets, common.HexToAddress(folder.Name()))
		}
	}
	return wallets, err
}

// admit starts a wallet's service. A revoked key can never act again, so it is replaced.
func (g *guests) admit(ctx context.Context, wallet common.Address) error {
	g.admitting.Lock()
	defer g.admitting.Unlock()
	known, err := g.known()
	if err = errors.Join(err, g.lifetime.Err(), g.follower.Sync(ctx)); err != nil {
		return err
	}
	switch {
	case slices.ContainsFunc(g.members, func(m *member) bool { return keys.Address(m.wallet) == wallet }):
		return problem.New(http.StatusConflict, "wallet-in-use", "the wallet %s has a service in this market already", wallet)
	case !slices.Contains(known, wallet) && len(known) >= maxGuests:
		return problem.New(http.StatusConflict, "too-many-accounts", "a dev market serves %d accounts: use one that has signed in before, or another --data", maxGuests)
	}
	revoked := func(agent common.Address) bool {
		record, _ := g.follower.Snapshot().Head.Agent(wallet, agent)
		return record.Revoked
	}
	if started, found := g.services.Load(wallet); found {
		running := started.(*guest)
		if !revoked(running.agent) {
			return nil
		}
		running.stop()
		<-running.stopped
	}

	name := filepath.Join(guestsFolder, wallet.Hex())
	keyFile := filepath.Join(name, "key.json")
	agent, err := g.key(keyFile)
	if err == nil && revoked(keys.Address(agent)) {
		if err = os.Remove(filepath.Join(g.Dir, keyFile)); err == nil {
			agent, err = g.key(keyFile)
		}
	}
	if err != nil {
		return err
	}
	if err := g.fund(ctx, keys.Address(agent)); err != nil {
		return err
	}
	return g.start(name, wallet, agent)
}

func (g *guests) start(name string, wallet common.Address, agent *ecdsa.PrivateKey) (err error) {
	dir, log := filepath.Join(g.Dir, name), g.Log.With("role", "provider", "wallet", wallet)
	ctx, stop := context.WithCancel(g.lifetime)
	started := &guest{agent: keys.Address(agent), stop: stop, stopped: make(chan struct{})}
	if started.token, err = keys.EnsureSecret(service.TokenPath(dir)); err != nil {
		return err
	}
	ready := make(chan struct{})
	cfg := g.providerConfig(service.Config{
		Dir: dir, Deployment: DeploymentPath(g.Dir), RPC: g.RPC, Key: agent, Wallet: wallet,
		Listen: g.addressOf(wallet), AllowNetworks: netguard.Loopback, Log: log,
	}, func(url string) {
		started.url = url
		g.services.Store(wallet, started)
		close(ready)
	})
	var failure error
	go func() {
		defer close(started.stopped)
		defer stop()
		if failure = provider.Run(ctx, cfg); failure != nil && ctx.Err() == nil {
			log.Error("a console account's service failed", "error", failure)
		}
		g.services.Delete(wallet)
	}()
	select {
	case <-ready:
		return nil
	case <-started.stopped:
		return fmt.Errorf("start the service of %s: %w", wallet, failure)
	}
}

// addressOf returns where a wallet's service listens. It is the same at each start if it can be, so that the links to its names last.
func (g *guests) addressOf(wallet common.Address) string {
	if g.port == 0 {
		return net.JoinHostPort(g.host, "0")
	}
	address := net.JoinHostPort(g.host, strconv.Itoa(firstGuestPort+int(binary.BigEndian.Uint16(wallet[:]))%guestPorts))
	if listener, err := net.Listen("tcp", address); err != nil || listener.Close() != nil {
		return net.JoinHostPort(g.host, "0")
	}
	return address
}

func (g *guests) service(wallet common.Address) (url, token string) {
	if started, found := g.services.Load(wallet); found {
		return started.(*guest).url, started.(*guest).token
	}
	return "", ""
}

func (g *guests) fund(ctx context.Context, account common.Address) error {
	g.funding.Lock()
	defer g.funding.Unlock()
	balance, err := g.client.BalanceAt(ctx, account, nil)
	if err != nil {
		return err
	}
	if lack := coin.Times(testCoins).Minus(money.FromBig(balance)); !lack.IsZero() {
		_, err = g.faucet.Send(ctx, chain.Transfer(account, lack))
	}
	if errors.Is(err, chain.ErrNoGas) {
		return problem.New(http.StatusConflict, "faucet-empty", "the market has given out all of its test coins: start one with another --data")
	}
	return err
}
