// Package service opens and runs what every role needs: its data folder, its key, its view of the
// market, its sender, its IPFS node and its listener.
package service

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"log/slog"
	"net/netip"
	"path/filepath"
	"slices"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"
	"golang.org/x/time/rate"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/acme"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/service/metrics"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/ipfs"
)

// Config is the settings that all roles have.
type Config struct {
	// Dir is the data folder. Its file "token" has the API token, and is written if it is missing.
	Dir string
	// Deployment is the path of the file that "edgepact deploy" wrote.
	Deployment string
	// RPC is the chain's HTTP endpoint, or several with commas between, in the order of preference.
	RPC string
	// RPCHeader has a header for each endpoint in turn, such as "X-Api-Key: KEY" or "none", with commas between.
	RPCHeader string
	// Checkpoint is the path of a file that "edgepact checkpoint" wrote, to start from on a node that has pruned old blocks.
	Checkpoint string
	// Key signs and pays for gas. It acts as the agent of Wallet, or for itself if that is zero.
	Key    *ecdsa.PrivateKey
	Wallet common.Address

	// Listen is the address to serve on, and URL how others reach it, if not at that address.
	Listen, URL string
	web.Security
	// ACME gets the certificate from an authority, in place of Security's files.
	ACME acme.Options
	// AllowNetworks lists the private networks in which other parties may be dialled.
	AllowNetworks netguard.Guard

	// IPFSAPI is the address of an external Kubo daemon. Without it a node is embedded, on IPFSListen.
	IPFSAPI, IPFSListen string
	// IPFSAuth is one of that daemon's API.Authorizations secrets, such as "bearer:TOKEN".
	IPFSAuth string
	// IPFSAnnounce is the multiaddress at which others reach the node, if it does not know it.
	IPFSAnnounce string

	// Confirmations is how deep a block must be to be final. Nil takes the chain's default.
	Confirmations *uint64
	// MaxFee is the most that a unit of gas may cost, in wei. Zero means 500 gwei.
	MaxFee money.Amount
	// Log receives the service's log. Nil means none.
	Log *slog.Logger
}

// Service is an opened Config. A role's own package takes it apart, and gives each of the role's
// components only the parts that it needs.
type Service struct {
	Market   *market.View
	Signer   protocol.Signer
	Token    string
	URL      string
	Log      *slog.Logger
	Journal  *journal.Journal
	Chain    *chain.Client
	Follower *chain.Follower
	Sender   *chain.Sender
	IPFS     *ipfs.Client
	Peers    *peers.Client
	Listener *web.Listener
	Loops    *loops.Runner
	Metrics  *metrics.Registry
	// Moved is when the data folder came from another market, if it did.
	Moved time.Time

	config   Config
	role     ledger.Role
	address  atomic.Pointer[string] // of the IPFS node; nil until that has answered
	ipfsErr  atomic.Pointer[error]
	closers  []func() error
	causeLog rate.Sometimes

	certificates certificates
}

// Open needs neither an external IPFS daemon nor, but for a new checkpoint, the chain to be up. If the chain does answer
// and is not the market's, it fails and has changed nothing. An embedded IPFS node gives a peer
// only the blocks that mayHave allows. The service keeps time by the clock in ctx.
func Open(ctx context.Context, cfg Config, role ledger.Role, mayHave func(peer.ID, cid.Cid) bool) (_ *Service, err error) {
	s := &Service{config: cfg, role: role, Log: cmp.Or(cfg.Log, slog.New(slog.DiscardHandler)), Metrics: metrics.NewRegistry(),
		causeLog: rate.Sometimes{Interval: time.Second}}
	defer func() {
		if err != nil {
			err = errors.Join(err, s.Close())
		}
	}()
	if err := s.openChain(ctx); err != nil {
		return nil, err
	}
	if s.Token, err = keys.EnsureSecret(TokenPath(cfg.Dir)); err != nil {
		return nil, err
	}
	if err := s.openListener(); err != nil {
		return nil, err
	}
	if cfg.IPFSAPI != "" {
		s.IPFS, err = ipfs.DialWithSecret(cfg.IPFSAPI, cfg.IPFSAuth)
	} else {
		s.IPFS, err = ipfs.Embed(filepath.Join(cfg.Dir, "ipfs"), cmp.Or(cfg.IPFSListen, "/ip4/127.0.0.1/tcp/0"), ipfs.Gate{
			Peer:  func(id peer.ID) bool { return peers.Enrolled(s.Market.Head(), role, id) },
			Block: mayHave, Address: func(ip netip.Addr) bool { return cfg.AllowNetworks.Check(ip) == nil }})
	}
	if err != nil {
		return nil, err
	}
	s.Peers = peers.New(s.Market, s.Signer, cfg.AllowNetworks, s.IPFS)
	s.closers = append(s.closers, s.IPFS.Close, func() error { s.Peers.Close(); return nil })
	s.Loops = loops.NewRunner(s.Market.Schedule, s.Market.Clock, s.Log)
	s.addMetrics()
	return s, nil
}

// TokenPath returns where a data folder keeps its API token.
func TokenPath(dir string) string { return filepath.Join(dir, "token") }

func (s *Service) openChain(ctx context.Context) error {
	deployment, err := chain.LoadDeployment(s.config.Deployment)
	if err != nil {
		return err
	}
	s.Signer = protocol.NewSigner(deployment.SigningDomain(), s.config.Key, s.config.Wallet)
	if s.Chain, err = chain.DialWithHeaders(s.config.RPC, s.config.RPCHeader); err != nil {
		return err
	}
	s.closers = append(s.closers, func() error { s.Chain.Close(); return nil })
	quick, cancel := context.WithTimeout(ctx, startPatience)
	defer cancel()
	if err := deployment.Check(quick, s.Chain); errors.Is(err, chain.ErrOtherChain) {
		return otherChain(err, s.config.Dir)
	}

	if s.Journal, err = journal.Open(s.config.Dir); err != nil {
		return err
	}
	s.closers = append(s.closers, s.Journal.Close)
	if err := s.claimFolder(deployment); err != nil {
		return err
	}
	now, depth := clock.From(ctx), deployment.Confirmations()
	if s.config.Confirmations != nil {
		depth = *s.config.Confirmations
	}
	s.Follower, err = chain.NewFollower(s.Chain, deployment, chain.FollowerConfig{Confirmations: depth, Wallet: s.Signer.Wallet, Journal: s.Journal, Log: s.Log, Clock: now})
	if err != nil {
		return err
	}
	s.Market = market.NewView(deployment, s.Follower, now)
	if err := s.recallUnit(ctx); err != nil {
		return err
	}
	if err := s.startFromCheckpoint(ctx); err != nil {
		return err
	}
	s.Sender, err = chain.NewSender(s.Chain, s.config.Key, deployment.ChainID, chain.SenderConfig{
		MaxFee: s.config.MaxFee, StuckAfter: deployment.StuckAfter(), Journal: s.Journal, Log: s.Log, Clock: now})
	return err
}

// Close releases all that Open took. Nothing may be running.
func (s *Service) Close() (err error) {
	for _, release := range slices.Backward(s.closers) {
		err = errors.Join(err, release())
	}
	return err
}
