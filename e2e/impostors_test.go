package e2e

import (
	"bytes"
	"context"
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/netip"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"
	"github.com/libp2p/go-libp2p/core/peer"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/ipfs"
)

// impostor is a party that speaks the protocol by hand, so that it can cheat.
type impostor struct {
	account
	m    *market
	mux  *http.ServeMux
	ipfs *ipfs.Client
}

func (m *market) addImpostor(role ledger.Role) *impostor {
	node := openNode(m.t)
	_, addresses, err := node.Identity(m.t.Context())
	require.NoError(m.t, err)
	i := m.enrolImpostor(role, addresses[0])
	i.ipfs = node
	return i
}

// enrolImpostor gives it no IPFS node.
func (m *market) enrolImpostor(role ledger.Role, ipfsAddress string) *impostor {
	i := &impostor{account: m.account(), m: m, mux: http.NewServeMux()}
	server := httptest.NewServer(i.mux)
	m.t.Cleanup(server.Close)
	require.NoError(m.t, m.send(i.account, m.Calls().Deposit(i.address, coin.Times(10)), m.Calls().Enroll(i.address, role, ledger.Profile{Operator: i.address, URL: server.URL, IPFS: ipfsAddress})))
	return i
}

// openNode starts an IPFS node that shares all it has.
func openNode(t testing.TB) *ipfs.Client {
	node, err := ipfs.Embed(t.TempDir(), "/ip4/127.0.0.1/tcp/0", ipfs.Gate{
		Peer: func(peer.ID) bool { return true }, Block: func(peer.ID, cid.Cid) bool { return true }, Address: netip.Addr.IsLoopback})
	require.NoError(t, err)
	t.Cleanup(func() { node.Close() })
	return node
}

func sign[M protocol.Message](m *market, by account, message M) protocol.Signed[M] {
	return protocol.Signed[M]{Message: message, Signature: m.SigningDomain().Sign(by.key, message)}
}

func (i *impostor) peer(to *node) web.Peer {
	pass := protocol.Pass{Edge: i.address, Agent: i.address, Audience: to.wallet.address, Expiry: uint64(time.Now().Add(time.Minute).Unix())}
	return web.Peer{Client: http.DefaultClient, URL: to.url, Header: http.Header{protocol.PassHeader: {protocol.EncodeHeader(sign(i.m, i.account, pass))}}}
}

func (i *impostor) call(route string, in, out any) error {
	return i.peer(i.m.provider).Call(i.m.t.Context(), http.MethodPost, route, in, out)
}

// commit makes a pact for the whole catalogue in the next slot, and returns both signatures.
func (i *impostor) commit(kind protocol.Kind, order common.Hash, content *rig.Content) (registered, committed protocol.Signed[protocol.Pact]) {
	rig.Eventually(i.m.t, func() error {
		offer := protocol.Offer{Kind: kind, Order: order, Slot: i.m.At(time.Now()) + 1, Edge: i.address, Root: content.Root(), Size: content.Size()}
		return i.call(protocol.OffersRoute, protocol.OfferRequest{Offer: sign(i.m, i.account, offer), Items: bytes.Repeat([]byte{0xff}, len(content.Items))}, &registered)
	})
	committed = sign(i.m, i.account, registered.Message)
	require.NoError(i.m.t, i.call(protocol.CommitmentsRoute, committed, nil))
	return registered, committed
}

// order opens an order as a provider that has the manifest and the given blocks, and
// which registers every offer. It returns the declines that it gets.
func (i *impostor) order(content *rig.Content, blocks dag.Blocks, public bool) <-chan protocol.Decline {
	t, m := i.m.t, i.m
	importer := dag.NewImporter(t.Context(), i.ipfs.Put)
	manifest, err := importer.AddFile("", bytes.NewReader(content.Manifest))
	require.NoError(t, err)
	_, err = importer.Finish()
	require.NoError(t, err)
	if len(blocks) > 0 {
		require.NoError(t, i.ipfs.Put(t.Context(), slices.Collect(maps.Values(blocks))))
	}

	terms := protocol.Terms{Root: content.Root(), Size: content.Size(), LastSlot: m.At(time.Now()) + 1000, MaxEdges: 1, Public: public, Deposit: deposit, RentPerGB: money.New(1e14), PricePerGB: money.New(1e15)}
	declines := make(chan protocol.Decline, 1000)
	i.mux.HandleFunc(protocol.OffersRoute, func(w http.ResponseWriter, r *http.Request) {
		var request protocol.OfferRequest
		_ = json.NewDecoder(r.Body).Decode(&request)
		offer := request.Offer.Message
		edge := m.edges[slices.IndexFunc(m.edges, func(n *node) bool { return n.wallet.address == offer.Edge })]
		web.WriteJSON(w, http.StatusOK, sign(m, i.account, protocol.Pact{Offer: offer, Provider: i.address, ProviderAgent: i.address,
			EdgeAgent: edge.agent.address, Pay: terms.Rent(offer.Size), Deposit: deposit}))
	})
	// An edge asks the provider itself for blocks once another has content for subscribers.
	i.mux.HandleFunc("GET "+protocol.BlocksRoute+"/{cid}", func(w http.ResponseWriter, r *http.Request) {
		id, _ := cid.Decode(r.PathValue("cid"))
		block, err := blocks.Block(r.Context(), id)
		if err != nil {
			w.WriteHeader(http.StatusNotFound)
		}
		_, _ = w.Write(block)
	})
	i.mux.HandleFunc(protocol.CommitmentsRoute, func(http.ResponseWriter, *http.Request) {})
	i.mux.HandleFunc(protocol.DeclinesRoute, func(_ http.ResponseWriter, r *http.Request) {
		var decline protocol.Decline
		_ = json.NewDecoder(r.Body).Decode(&decline)
		declines <- decline
	})
	require.NoError(t, m.send(i.account, m.Calls().OpenOrder(i.address, content.Root(), manifest.String(), terms, coin, coin)))
	return declines
}

// viewer is a terminal that makes its requests by hand.
type viewer struct {
	account
	m       *market
	content *rig.Content
	ticket  protocol.Ticket
	grant   protocol.Signed[protocol.Grant]
}

func (m *market) subscribe(key account, content *rig.Content, request protocol.GrantRequest) *viewer {
	v := &viewer{account: key, m: m, content: content}
	request.CID, request.Terminal = content.Content.String(), key.address
	rig.Eventually(m.t, func() error {
		return m.provider.api().Call(context.Background(), http.MethodPost, "/v1/grants", request, &v.ticket)
	})
	var err error
	v.grant, err = protocol.DecodeHeader[protocol.Grant](v.ticket.Grant)
	require.NoError(m.t, err)
	return v
}

func (v *viewer) getA(headers ...string) (reply, []byte) {
	return fetch(v.m.t, http.MethodGet, v.ticket.URL+"/ipfs/"+v.content.Content.String()+"/a", nil, append(headers, protocol.GrantHeader, v.ticket.Grant)...)
}

// receipt is a true answer for the start of the catalogue, with any totals.
func (v *viewer) receipt(delivered uint64) protocol.Receipt {
	r := protocol.Receipt{Grant: v.grant.Message.Hash(), Usage: protocol.Usage{Delivered: delivered}, Length: 1000}
	_, leaf := v.content.Prove(r.Position(v.grant.Message.Nonce))
	r.Answer = proof.Answer(v.grant.Message.Nonce, leaf)
	return r
}

func (v *viewer) post(by account, receipt protocol.Receipt) (reply, []byte) {
	return fetch(v.m.t, http.MethodPost, v.ticket.URL+protocol.ReceiptsRoute, nil,
		protocol.GrantHeader, v.ticket.Grant, protocol.ReceiptHeader, protocol.EncodeHeader(sign(v.m, by, receipt)))
}
