package ipfs

import (
	"net/netip"

	"github.com/ipfs/boxo/bitswap"
	"github.com/ipfs/go-cid"
	"github.com/ipfs/kubo/config"
	"github.com/ipfs/kubo/core"
	kubolibp2p "github.com/ipfs/kubo/core/node/libp2p"
	"github.com/ipfs/kubo/repo"
	"github.com/libp2p/go-libp2p"
	"github.com/libp2p/go-libp2p/core/connmgr"
	"github.com/libp2p/go-libp2p/core/host"
	"github.com/libp2p/go-libp2p/core/network"
	"github.com/libp2p/go-libp2p/core/peer"
	"github.com/libp2p/go-libp2p/core/peerstore"
	"github.com/multiformats/go-multiaddr"
	manet "github.com/multiformats/go-multiaddr/net"
	"go.uber.org/fx"
)

// Gate keeps an embedded node from being a side door to content. All three must be set, and be
// safe for concurrent use.
type Gate struct {
	// Peer reports whether a peer may be connected, whoever dials.
	Peer func(id peer.ID) bool
	// Block reports whether a connected peer may have a block.
	Block func(id peer.ID, block cid.Cid) bool
	// Address reports whether an address may be dialled. Peers announce addresses of their choice.
	Address func(ip netip.Addr) bool
}

// gatedRepo takes a node's own settings through Kubo's constructor, whose hooks are global.
type gatedRepo struct {
	repo.Repo
	gate   Gate
	listen string
}

func (r *gatedRepo) Config() (*config.Config, error) {
	stored, err := r.Repo.Config()
	if err != nil {
		return nil, err
	}
	cfg := *stored
	cfg.Addresses.Swarm = []string{r.listen}
	return &cfg, nil
}

func filterBlocks(info core.FXNodeInfo) ([]fx.Option, error) {
	options := func(r repo.Repo) []bitswap.Option {
		if gated, ok := r.(*gatedRepo); ok {
			return []bitswap.Option{bitswap.WithPeerBlockRequestFilter(gated.gate.Block)}
		}
		return nil
	}
	return append(info.FXOptions, fx.Provide(fx.Annotate(options, fx.ResultTags(`group:"bitswap-options,flatten"`)))), nil
}

func (g Gate) host(id peer.ID, peers peerstore.Peerstore, options ...libp2p.Option) (host.Host, error) {
	return kubolibp2p.DefaultHostOption(id, peers, append(options, func(cfg *libp2p.Config) error {
		cfg.ConnectionGater = gater{cfg.ConnectionGater, g}
		return nil
	})...)
}

// gater adds a Gate to Kubo's own address filters.
type gater struct {
	connmgr.ConnectionGater
	gate Gate
}

func (g gater) InterceptAddrDial(id peer.ID, address multiaddr.Multiaddr) bool {
	ip, err := manet.ToIP(address)
	if err != nil {
		return false
	}
	parsed, _ := netip.AddrFromSlice(ip)
	return g.gate.Peer(id) && g.gate.Address(parsed) && g.ConnectionGater.InterceptAddrDial(id, address)
}

func (g gater) InterceptSecured(direction network.Direction, id peer.ID, addresses network.ConnMultiaddrs) bool {
	return g.gate.Peer(id) && g.ConnectionGater.InterceptSecured(direction, id, addresses)
}
