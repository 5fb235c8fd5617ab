package party

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/libp2p/go-libp2p/core/peer"
	"github.com/multiformats/go-multiaddr"
	manet "github.com/multiformats/go-multiaddr/net"

	"github.com/edgepact/edgepact/internal/ledger"
	"github.com/edgepact/edgepact/internal/netguard"
	"github.com/edgepact/edgepact/internal/problem"
	"github.com/edgepact/edgepact/internal/protocol"
	"github.com/edgepact/edgepact/internal/web"
)

// passLifetime is long enough for clocks that differ. A pass is of use only at its audience.
const passLifetime = 5 * time.Minute

// Peer returns the API of the party that a wallet has enrolled in a role. Requests carry a pass.
func (p *Party) Peer(role ledger.Role, wallet common.Address) (web.Peer, error) {
	url, err := netguard.BaseURL(p.Head().Parties(role)[wallet].URL)
	if err != nil {
		return web.Peer{}, fmt.Errorf("the registry's URL of %s is %w", wallet, err)
	}
	pass := protocol.Pass{Edge: p.Wallet, Agent: p.Agent, Audience: wallet, Expiry: uint64(time.Now().Add(passLifetime).Unix())}
	header := protocol.EncodeHeader(protocol.Signed[protocol.Pass]{Message: pass, Signature: p.Sign(pass)})
	return web.Peer{Client: p.HTTP, URL: url, Header: http.Header{protocol.PassHeader: {header}}}, nil
}

// CheckPass returns the pass of the enrolled edge that made a request.
func (p *Party) CheckPass(r *http.Request) (protocol.Pass, error) {
	signed, err := protocol.DecodeHeader[protocol.Pass](r.Header.Get(protocol.PassHeader))
	pass, head := signed.Message, p.Head()
	_, enrolled := head.Edges[pass.Edge] // one that has resigned may still have pacts to settle
	_, isAgent := head.Allowance(pass.Edge, pass.Agent, p.Slot())
	switch {
	case err != nil:
	case pass.Audience != p.Wallet:
		err = errors.New("it is for another party")
	case pass.Expiry < uint64(time.Now().Unix()):
		err = errors.New("it has expired")
	case !enrolled || !isAgent:
		err = errors.New("it is not from an enrolled edge or its agent")
	default:
		err = p.Market.Domain().Verify(pass.Agent, pass, signed.Signature)
	}
	if err != nil {
		return pass, problem.New(http.StatusUnauthorized, "bad-pass", "the %s header is not valid: %s", protocol.PassHeader, err)
	}
	return pass, nil
}

// ConnectIPFS connects the IPFS node to that of an enrolled party, if its address is allowed.
func (p *Party) ConnectIPFS(ctx context.Context, role ledger.Role, wallet common.Address) error {
	info, err := peer.AddrInfoFromString(p.Head().Parties(role)[wallet].IPFS)
	if err != nil || len(info.Addrs) == 0 {
		return fmt.Errorf("the registry has no IPFS address of %s", wallet)
	}
	// A name is resolved here, so that the address that was checked is the one that Kubo dials.
	host, rest := multiaddr.SplitFirst(info.Addrs[0])
	if !slices.Contains([]int{multiaddr.P_IP4, multiaddr.P_IP6, multiaddr.P_DNS, multiaddr.P_DNS4, multiaddr.P_DNS6}, host.Code()) {
		return fmt.Errorf("the IPFS address of %s does not begin with an IP address or a name", wallet)
	}
	if transport := rest.String(); len(rest) == 0 || (transport != "/tcp/"+rest[0].Value() && transport != "/udp/"+rest[0].Value()+"/quic-v1") {
		return fmt.Errorf("the IPFS address of %s is neither TCP nor QUIC", wallet)
	}
	ips, err := net.DefaultResolver.LookupNetIP(ctx, "ip", host.Value())
	if err != nil {
		return err
	}
	if err := p.config.AllowNetworks.Check(ips[0]); err != nil {
		return err
	}
	resolved, err := manet.FromIP(ips[0].Unmap().AsSlice())
	if err != nil {
		return err
	}
	return p.IPFS.Connect(ctx, fmt.Sprintf("%s%s/p2p/%s", resolved, rest, info.ID))
}

// PeerID returns the IPFS identity that a wallet has enrolled in a role, or "".
func (p *Party) PeerID(role ledger.Role, wallet common.Address) peer.ID {
	info, err := peer.AddrInfoFromString(p.Head().Parties(role)[wallet].IPFS)
	if err != nil {
		return ""
	}
	return info.ID
}

// knowsPeer admits enrolled edges, and at an edge providers and coordinators too.
func (p *Party) knowsPeer(id peer.ID) bool {
	suffix := "/p2p/" + id.String()
	for _, role := range []ledger.Role{ledger.Edge, ledger.Provider, ledger.Coordinator} {
		for _, party := range p.Head().Parties(role) {
			if !party.Resigned && strings.HasSuffix(party.IPFS, suffix) && (role == ledger.Edge || p.role == ledger.Edge) {
				return true
			}
		}
	}
	return false
}

// watchIPFS notes whether the node answers, and the address to enrol for it.
func (p *Party) watchIPFS(ctx context.Context) error {
	if last := p.ipfsErr.Load(); last != nil && *last == nil {
		select {
		case <-ctx.Done():
		case <-time.After(min(p.Market.Length(), 30*time.Second)):
		}
	}
	id, addresses, err := p.IPFS.Identity(ctx)
	p.ipfsErr.Store(&err)
	if err != nil {
		return err
	}
	address := bestAddress(addresses)
	if p.config.IPFSAnnounce != "" {
		address = p.config.IPFSAnnounce + "/p2p/" + id
	}
	if _, err := peer.AddrInfoFromString(address); err != nil {
		return fmt.Errorf("the node has no TCP address for others to dial; give --ipfs-announce: %w", err)
	}
	p.address.Store(&address)
	return nil
}

// bestAddress picks the TCP address that reaches furthest: public, else private, else loopback.
func bestAddress(addresses []string) (best string) {
	bestReach := 0
	for _, text := range slices.Sorted(slices.Values(addresses)) {
		address, err := multiaddr.NewMultiaddr(text)
		if err != nil || len(address) != 3 || address[1].Code() != multiaddr.P_TCP {
			continue
		}
		reach := 3
		if ip, err := netip.ParseAddr(address[0].Value()); err == nil && ip.IsLoopback() {
			reach = 1
		} else if err == nil && (netguard.Guard{}).Check(ip) != nil {
			reach = 2
		}
		if reach > bestReach {
			best, bestReach = text, reach
		}
	}
	return best
}
