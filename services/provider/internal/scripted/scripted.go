// Package scripted lets a test play an edge by hand against a real provider, so that it can do
// what an honest edge never would.
package scripted

import (
	"crypto/ecdsa"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/ipfs"
	"github.com/edgepact/edgepact/services/internal/testmarket"
	"github.com/edgepact/edgepact/services/provider"
)

// Market is a test's market with one provider.
type Market struct {
	*testmarket.Market
	Provider *testmarket.Node

	t testing.TB
}

// New starts a market and its provider.
func New(t testing.TB, adjust ...func(*provider.Config)) *Market {
	m := testmarket.New(t)
	return &Market{m, m.Provider(adjust...), t}
}

// Order is an order with a copy of its content.
type Order struct {
	ID common.Hash
	*rig.Content
}

// Publish opens an order. Terms are fields of POST /v1/orders.
func (m *Market) Publish(files rig.Files, terms map[string]any) Order {
	return Order{m.Provider.Publish(files, terms).ID, files.Import(m.t, nil)}
}

// Grant asks the provider for a grant for a new terminal, and returns that terminal's key too.
func (m *Market) Grant(order Order, request protocol.GrantRequest) (ticket protocol.Ticket, terminal *ecdsa.PrivateKey, err error) {
	terminal, err = crypto.GenerateKey()
	require.NoError(m.t, err)
	request.CID, request.Terminal = order.Content.Content.String(), keys.Address(terminal)
	err = m.Provider.API.Call(m.t.Context(), http.MethodPost, "/v1/grants", request, &ticket)
	return ticket, terminal, err
}

// Edge is enrolled, has ten coins in the market, and does nothing by itself.
type Edge struct {
	Key    *ecdsa.PrivateKey
	Wallet common.Address
	// Mux answers requests to the edge.
	Mux *http.ServeMux

	m       *Market
	profile ledger.Profile
	beacon  atomic.Pointer[protocol.Beacon]
}

// NewEdge returns once the provider knows the new edge.
func (m *Market) NewEdge() *Edge {
	e := &Edge{Key: m.Key(), Mux: http.NewServeMux(), m: m}
	e.Wallet = keys.Address(e.Key)
	server := httptest.NewServer(e.Mux)
	m.t.Cleanup(server.Close)
	e.profile = ledger.Profile{Operator: e.Wallet, URL: server.URL}
	e.Send(m.Calls().Deposit(e.Wallet, testmarket.Coin.Times(10)), m.Calls().Enroll(e.Wallet, ledger.Edge, e.profile))
	return e
}

// StartIPFS gives the edge an IPFS node, and connects that to the provider's.
func (e *Edge) StartIPFS() *ipfs.Client {
	t := e.m.t
	node, err := ipfs.Embed(t.TempDir(), "/ip4/127.0.0.1/tcp/0", ipfs.Gate{
		Peer: func(peer.ID) bool { return true }, Block: func(peer.ID, cid.Cid) bool { return false }, Address: netip.Addr.IsLoopback})
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, node.Close()) })
	_, addresses, err := node.Identity(t.Context())
	require.NoError(t, err)
	e.profile.IPFS = addresses[0]
	e.Send(e.m.Calls().Enroll(e.Wallet, ledger.Edge, e.profile))
	require.NoError(t, node.Connect(t.Context(), e.m.State().Providers[e.m.Provider.Wallet].IPFS))
	return node
}

// Send makes calls that must succeed, and returns once the provider has seen them.
func (e *Edge) Send(calls ...chain.Call) {
	e.m.t.Helper()
	for _, call := range calls {
		require.NoError(e.m.t, e.m.Send(e.Key, call))
	}
	e.m.CatchUp()
}

// CatchUp returns once the provider has seen the chain's head.
func (m *Market) CatchUp() {
	head := m.State().Block.Number
	rig.Eventually(m.t, func() error {
		var status service.Status
		m.Provider.Call(http.MethodGet, "/v1/status", nil, &status)
		return rig.Unless(status.Block >= head, "the provider is at block %d of %d", status.Block, head)
	})
}

// Sign signs a message with any key.
func Sign[M protocol.Message](m *Market, key *ecdsa.PrivateKey, message M) protocol.Signed[M] {
	return protocol.Signed[M]{Message: message, Signature: m.SigningDomain().Sign(key, message)}
}

// API is the provider's, with the edge's pass.
func (e *Edge) API() web.Peer {
	pass := protocol.Pass{Edge: e.Wallet, Agent: e.Wallet, Audience: e.m.Provider.Wallet, Expiry: uint64(e.m.Clock().Now().Add(time.Hour).Unix())}
	api := e.m.Provider.API
	api.Header = http.Header{protocol.PassHeader: {protocol.EncodeHeader(Sign(e.m, e.Key, pass))}}
	return api
}

// Post sends the provider a request.
func (e *Edge) Post(route string, in, out any) error {
	return e.API().Call(e.m.t.Context(), http.MethodPost, route, in, out)
}

// Request returns an offer for the next slot: of the items at the paths, or else of all.
func (e *Edge) Request(kind protocol.Kind, order Order, paths ...string) protocol.OfferRequest {
	items := order.Items
	if len(paths) > 0 {
		items = nil
	}
	for _, path := range paths {
		items = append(items, order.Item(path))
	}
	subset := order.NewSubset(items...)
	selection := catalogue.Select(order.Pick(subset))
	offer := protocol.Offer{Kind: kind, Order: order.ID, Slot: e.m.Slot() + 1, Edge: e.Wallet, Root: selection.Root(), Size: selection.Size()}
	return protocol.OfferRequest{Offer: Sign(e.m, e.Key, offer), Items: subset}
}

// Pact has both signatures, whether or not the provider has been sent the edge's.
type Pact struct {
	protocol.Pact
	Registration protocol.Signature
	Commitment   protocol.Signed[protocol.Pact]
}

// Offer sends a Request, and does not commit.
func (e *Edge) Offer(kind protocol.Kind, order Order, paths ...string) (Pact, error) {
	var registered protocol.Signed[protocol.Pact]
	err := e.Post(protocol.OffersRoute, e.Request(kind, order, paths...), &registered)
	return Pact{registered.Message, registered.Signature, Sign(e.m, e.Key, registered.Message)}, err
}

// Commit makes a pact for the next slot.
func (e *Edge) Commit(kind protocol.Kind, order Order, paths ...string) Pact {
	e.m.t.Helper()
	pact, err := e.Offer(kind, order, paths...)
	require.NoError(e.m.t, err)
	require.NoError(e.m.t, e.Post(protocol.CommitmentsRoute, pact.Commitment, nil))
	return pact
}

// Decline tells the provider that the edge will not commit.
func (e *Edge) Decline(pact Pact) {
	e.m.t.Helper()
	require.NoError(e.m.t, e.Post(protocol.DeclinesRoute, protocol.Decline{Pact: pact.Hash(), Reason: "no room"}, nil))
}

// Register returns the call that puts a pact on chain.
func (m *Market) Register(pact Pact) chain.Call {
	return m.Calls().Register(pact.Pact, pact.Registration, pact.Commitment.Signature)
}

// AnswerChallenges has the edge prove holdings of a whole catalogue from the given copy of it.
func (e *Edge) AnswerChallenges(from *rig.Content) {
	e.Mux.HandleFunc(protocol.ChallengesRoute, func(w http.ResponseWriter, r *http.Request) {
		var challenge protocol.Signed[protocol.Challenge]
		if json.NewDecoder(r.Body).Decode(&challenge) != nil {
			return
		}
		web.WriteJSON(w, http.StatusOK, protocol.Possession{Openings: Prove(from, challenge.Message.Seed)})
	})
}

// Prove answers the challenge with that seed, for a holding of a whole catalogue.
func Prove(from *rig.Content, seed common.Hash) (openings []proof.Opening) {
	for i := range uint64(proof.Samples) {
		opening, _ := from.Prove(proof.Draw(seed, i, from.Size()))
		openings = append(openings, opening)
	}
	return openings
}

// Deliver gets a grant for the edge, and returns it with a true receipt for the catalogue's first bytes.
func (e *Edge) Deliver(order Order, bytes uint32) (delivery protocol.Delivery, terminal *ecdsa.PrivateKey) {
	t := e.m.t
	t.Helper()
	ticket, terminal, err := e.m.Grant(order, protocol.GrantRequest{Edge: e.Wallet})
	require.NoError(t, err)
	grant, err := protocol.DecodeHeader[protocol.Grant](ticket.Grant)
	require.NoError(t, err)
	receipt := protocol.Receipt{Grant: grant.Message.Hash(), Usage: protocol.Usage{Delivered: uint64(bytes)}, Length: bytes}
	_, leaf := order.Prove(receipt.Position(grant.Message.Nonce))
	receipt.Answer = proof.Answer(grant.Message.Nonce, leaf)
	return protocol.Delivery{Grant: grant, Receipt: Sign(e.m, terminal, receipt)}, terminal
}

// Claim asks for a statement.
func (e *Edge) Claim(task Pact, total money.Amount, deliveries ...protocol.Delivery) (statement protocol.Signature, err error) {
	claim := Sign(e.m, e.Key, protocol.Claim{Task: task.Hash(), Total: total})
	err = e.Post(protocol.StatementsRoute, protocol.ClaimRequest{Task: task.Commitment, Claim: claim, Deliveries: deliveries}, &statement)
	return statement, err
}
