// Package party is what every service stands on: its data folder, its key, its view of the chain,
// its sender, its IPFS node and its listener.
package party

import (
	"cmp"
	"context"
	"crypto/ecdsa"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"net/netip"
	"path/filepath"
	"slices"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"
	"github.com/prometheus/client_golang/prometheus"

	"github.com/edgepact/edgepact/internal/chain"
	"github.com/edgepact/edgepact/internal/journal"
	"github.com/edgepact/edgepact/internal/keys"
	"github.com/edgepact/edgepact/internal/ledger"
	"github.com/edgepact/edgepact/internal/money"
	"github.com/edgepact/edgepact/internal/netguard"
	"github.com/edgepact/edgepact/internal/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/ipfs"
)

// Config is the settings that all roles have.
type Config struct {
	// Dir is the data folder. Its file "token" has the API token, and is written if it is missing.
	Dir string
	// Deployment is the path of the file that "edgepact deploy" wrote.
	Deployment string
	// RPC is the chain's HTTP endpoint.
	RPC string
	// Key signs and pays for gas. It acts as the agent of Wallet, or for itself if that is zero.
	Key    *ecdsa.PrivateKey
	Wallet common.Address

	// Listen is the address to serve on, and URL how others reach it, if not at that address.
	Listen, URL string
	web.Security
	// AllowNetworks lists the private networks in which other parties may be dialled.
	AllowNetworks netguard.Guard

	// IPFSAPI is the address of an external Kubo daemon. Without it a node is embedded, on IPFSListen.
	IPFSAPI, IPFSListen string
	// IPFSAnnounce is the multiaddress at which others reach the node, if it does not know it.
	IPFSAnnounce string

	// Confirmations is how deep a block must be to be final. Nil takes the chain's default.
	Confirmations *uint64
	// MaxFee is the most that a unit of gas may cost, in wei. Zero means 500 gwei.
	MaxFee money.Amount
	// Log receives the service's log. Nil means none.
	Log *slog.Logger
}

// Party is an opened Config.
type Party struct {
	Market   chain.Deployment
	Wallet   common.Address
	Agent    common.Address
	Token    string
	URL      string
	Log      *slog.Logger
	Journal  *journal.Journal
	Chain    *chain.Client
	Follower *chain.Follower
	Sender   *chain.Sender
	IPFS     *ipfs.Client
	Listener *web.Listener
	// HTTP reaches the addresses that other parties give.
	HTTP    *http.Client
	Started time.Time

	config  Config
	metrics *prometheus.Registry
	role    ledger.Role
	address atomic.Pointer[string] // of the IPFS node; nil until that has answered
	ipfsErr atomic.Pointer[error]
	closers []func() error
}

// Open needs neither the chain nor an external IPFS daemon to be up. If the chain does answer
// and is not the market's, it fails and has changed nothing. An embedded IPFS node gives a peer
// only the blocks that mayHave allows.
func Open(ctx context.Context, cfg Config, role ledger.Role, mayHave func(peer.ID, cid.Cid) bool) (_ *Party, err error) {
	p := &Party{config: cfg, role: role, Started: time.Now(), Agent: keys.Address(cfg.Key), HTTP: cfg.AllowNetworks.Client(),
		Log: cmp.Or(cfg.Log, slog.New(slog.DiscardHandler))}
	p.Wallet = cmp.Or(cfg.Wallet, p.Agent)
	defer func() {
		if err != nil {
			err = errors.Join(err, p.Close())
		}
	}()
	if err := p.openChain(ctx); err != nil {
		return nil, err
	}
	if p.Token, err = keys.EnsureSecret(TokenPath(cfg.Dir)); err != nil {
		return nil, err
	}
	if p.Listener, err = p.listen(cfg.Listen, cfg.Security); err != nil {
		return nil, err
	}
	if p.URL, err = netguard.BaseURL(cmp.Or(cfg.URL, p.Listener.URL)); err != nil {
		return nil, fmt.Errorf("--url is %w", err)
	}
	if bound, _ := netip.ParseAddrPort(p.Listener.Addr().String()); cfg.URL == "" && bound.Addr().IsUnspecified() {
		return nil, fmt.Errorf("%s is no address that others can dial: give --url", cfg.Listen)
	}

	if cfg.IPFSAPI != "" {
		p.IPFS, err = ipfs.Dial(cfg.IPFSAPI)
	} else {
		p.IPFS, err = ipfs.Embed(filepath.Join(cfg.Dir, "ipfs"), cmp.Or(cfg.IPFSListen, "/ip4/127.0.0.1/tcp/0"), ipfs.Gate{
			Peer: p.knowsPeer, Block: mayHave, Address: func(ip netip.Addr) bool { return cfg.AllowNetworks.Check(ip) == nil }})
	}
	if err != nil {
		return nil, err
	}
	p.closers = append(p.closers, p.IPFS.Close)
	p.addMetrics()
	return p, nil
}

// TokenPath returns where a data folder keeps its API token.
func TokenPath(dir string) string { return filepath.Join(dir, "token") }

func (p *Party) openChain(ctx context.Context) (err error) {
	if p.Market, err = chain.LoadDeployment(p.config.Deployment); err != nil {
		return err
	}
	if p.Chain, err = chain.Dial(p.config.RPC); err != nil {
		return err
	}
	p.closers = append(p.closers, func() error { p.Chain.Close(); p.HTTP.CloseIdleConnections(); return nil })
	quick, cancel := context.WithTimeout(ctx, 2*time.Second)
	defer cancel()
	if err := p.Market.Check(quick, p.Chain); errors.Is(err, chain.ErrOtherChain) {
		return fmt.Errorf("%w. The data in %s is untouched: use the right node, or deploy again with a new data folder", err, p.config.Dir)
	}

	if p.Journal, err = journal.Open(p.config.Dir); err != nil {
		return err
	}
	p.closers = append(p.closers, p.Journal.Close)
	if err := p.claimFolder(); err != nil {
		return err
	}
	depth := p.Market.Confirmations()
	if p.config.Confirmations != nil {
		depth = *p.config.Confirmations
	}
	p.Follower, err = chain.NewFollower(p.Chain, p.Market, chain.FollowerConfig{Confirmations: depth, Wallet: p.Wallet, Journal: p.Journal, Log: p.Log})
	if err != nil {
		return err
	}
	p.Sender, err = chain.NewSender(p.Chain, p.config.Key, p.Market.ChainID, chain.SenderConfig{
		MaxFee: p.config.MaxFee, StuckAfter: min(max(p.Market.Length()/2, 2*time.Second), time.Minute), Journal: p.Journal, Log: p.Log})
	return err
}

// owner is whose a data folder is. The agent key is not part of it, so that it can be changed.
type owner struct {
	Market chain.Deployment `json:"market"`
	Wallet common.Address   `json:"wallet"`
	Role   ledger.Role      `json:"role"`
}

func (p *Party) claimFolder() error {
	table, key := journal.NewTable[owner](p.Journal, "owner"), []byte("owner")
	known, found, err := table.Get(key)
	if err != nil {
		return err
	}
	if !found {
		return p.Journal.Write(table.Put(key, owner{p.Market, p.Wallet, p.role}))
	}
	switch err = known.Market.Difference(p.Market); {
	case err != nil:
		err = fmt.Errorf("a market with %w", err)
	case known.Role != p.role:
		err = errors.New("another role")
	case known.Wallet != p.Wallet:
		err = fmt.Errorf("the wallet %s, not %s", known.Wallet, p.Wallet)
	default:
		return nil
	}
	return fmt.Errorf("the data folder %s belongs to %w. It is untouched: use another folder", p.config.Dir, err)
}

// ListenAdmin binds a second address until the party is closed. On loopback it has no TLS, since
// the certificate is for the public name.
func (p *Party) ListenAdmin(address string) (*web.Listener, error) {
	if web.IsLoopbackHost(address) {
		return p.listen(address, web.Security{})
	}
	return p.listen(address, p.config.Security)
}

// LocalURL is how commands on this machine reach the main listener.
func (p *Party) LocalURL() string {
	if p.config.TLSCert != "" {
		return p.URL
	}
	return p.Listener.URL
}

func (p *Party) listen(address string, security web.Security) (*web.Listener, error) {
	listener, err := web.Listen(address, security)
	if err == nil {
		// Serving closes it too, and a second close does no harm.
		p.closers = append(p.closers, func() error { _ = listener.Close(); return nil })
	}
	return listener, err
}

// Close releases all that Open took. Nothing may be running.
func (p *Party) Close() (err error) {
	for _, release := range slices.Backward(p.closers) {
		err = errors.Join(err, release())
	}
	return err
}

// Sign signs a message with the party's key.
func (p *Party) Sign(m protocol.Message) protocol.Signature {
	return p.Market.Domain().Sign(p.config.Key, m)
}

// Head returns the market as last seen.
func (p *Party) Head() *ledger.State { return p.Follower.View().Head }

// Slot returns the present slot.
func (p *Party) Slot() protocol.Slot { return p.Market.At(time.Now()) }
