// Package peers reaches the other parties of a market at the addresses that they have enrolled, and
// tells who is calling.
package peers

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/libp2p/go-libp2p/core/peer"
	"github.com/multiformats/go-multiaddr"
	manet "github.com/multiformats/go-multiaddr/net"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/ipfs"
)

// Timeout is how long another party gets to answer an ordinary request.
const Timeout = 8 * time.Second

// passLifetime is long enough for clocks that differ. A pass is of use only at its audience.
const passLifetime = 5 * time.Minute

// Client is safe for concurrent use.
type Client struct {
	market *market.View
	signer protocol.Signer
	guard  netguard.Guard
	http   *http.Client
	ipfs   *ipfs.Client
}

// New returns a client that dials only the addresses that guard allows.
func New(view *market.View, signer protocol.Signer, guard netguard.Guard, node *ipfs.Client) *Client {
	return &Client{market: view, signer: signer, guard: guard, http: guard.Client(), ipfs: node}
}

// HTTP makes requests without a pass, to the addresses that the guard allows.
func (c *Client) HTTP() *http.Client { return c.http }

// Close drops the idle connections.
func (c *Client) Close() { c.http.CloseIdleConnections() }

// API returns the API of the party that a wallet has enrolled in a role. Requests carry a pass.
func (c *Client) API(role ledger.Role, wallet common.Address) (web.Peer, error) {
	url, err := netguard.BaseURL(c.market.Head().Parties(role)[wallet].URL)
	if err != nil {
		return web.Peer{}, fmt.Errorf("the registry's URL of %s is %w", wallet, err)
	}
	pass := protocol.Pass{Edge: c.signer.Wallet, Agent: c.signer.Agent, Audience: wallet, Expiry: uint64(c.market.Now().Add(passLifetime).Unix())}
	header := protocol.EncodeHeader(protocol.Sign(c.signer, pass))
	return web.Peer{Client: c.http, URL: url, Header: http.Header{protocol.PassHeader: {header}}}, nil
}

// Post sends a party a JSON request, and decodes the answer into out unless that is nil. It waits for at most Timeout.
func (c *Client) Post(ctx context.Context, role ledger.Role, wallet common.Address, route string, in, out any) error {
	api, err := c.API(role, wallet)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithTimeout(ctx, Timeout)
	defer cancel()
	return api.Call(ctx, http.MethodPost, route, in, out)
}

// CheckPass returns the pass of the enrolled edge that made a request.
func (c *Client) CheckPass(r *http.Request) (protocol.Pass, error) {
	signed, err := protocol.DecodeHeader[protocol.Pass](r.Header.Get(protocol.PassHeader))
	pass, head := signed.Message, c.market.Head()
	_, enrolled := head.Edges[pass.Edge] // one that has resigned may still have pacts to settle
	_, isAgent := head.Allowance(pass.Edge, pass.Agent, c.market.Slot())
	switch {
	case err != nil:
	case pass.Audience != c.signer.Wallet:
		err = errors.New("it is for another party")
	case pass.Expiry < uint64(c.market.Now().Unix()):
		err = errors.New("it has expired")
	case !enrolled || !isAgent:
		err = errors.New("it is not from an enrolled edge or its agent")
	default:
		err = c.market.SigningDomain().Verify(pass.Agent, pass, signed.Signature)
	}
	if err != nil {
		return pass, problem.New(http.StatusUnauthorized, "bad-pass", "the %s header is not valid: %s", protocol.PassHeader, err)
	}
	return pass, nil
}

// ConnectIPFS connects the IPFS node to that of an enrolled party, if its address is allowed.
func (c *Client) ConnectIPFS(ctx context.Context, role ledger.Role, wallet common.Address) error {
	info, err := peer.AddrInfoFromString(c.market.Head().Parties(role)[wallet].IPFS)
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
	if err := c.guard.Check(ips[0]); err != nil {
		return err
	}
	resolved, err := manet.FromIP(ips[0].Unmap().AsSlice())
	if err != nil {
		return err
	}
	return c.ipfs.Connect(ctx, fmt.Sprintf("%s%s/p2p/%s", resolved, rest, info.ID))
}

// ID returns the IPFS identity that a wallet has enrolled in a role, or "".
func ID(head *ledger.State, role ledger.Role, wallet common.Address) peer.ID {
	info, err := peer.AddrInfoFromString(head.Parties(role)[wallet].IPFS)
	if err != nil {
		return ""
	}
	return info.ID
}

// Enrolled reports whether an IPFS peer may connect to a service in a role. Enrolled edges may
// connect to all, and providers and coordinators to edges.
func Enrolled(head *ledger.State, at ledger.Role, id peer.ID) bool {
	suffix := "/p2p/" + id.String()
	for _, role := range []ledger.Role{ledger.Edge, ledger.Provider, ledger.Coordinator} {
		for _, party := range head.Parties(role) {
			if !party.Resigned && strings.HasSuffix(party.IPFS, suffix) && (role == ledger.Edge || at == ledger.Edge) {
				return true
			}
		}
	}
	return false
}
