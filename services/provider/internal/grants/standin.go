package grants

import (
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/library"
)

const (
	// standInLifetime is how soon a terminal that the provider serves tries the edges again.
	standInLifetime = time.Minute
	keptStandIns    = 1 << 15
)

// standIn is a grant to fetch from the provider itself, with the bytes and requests that it has left. Nobody is paid under
// it, so it is in memory only, and a terminal whose grant was forgotten asks for another.
type standIn struct {
	protocol.Grant
	content cid.Cid
}

// standIn returns a ticket to the provider. Its grant names no task, so no edge or contract takes it.
func (g *Issuer) standIn(entry library.Entry, request protocol.GrantRequest) (protocol.Ticket, error) {
	now := g.market.Slot()
	if !slices.ContainsFunc(g.orders.Of(entry), func(o ledger.Order) bool { return o.LastSlot >= now }) {
		return protocol.Ticket{}, noOrder(entry)
	}
	grant := newGrant(common.Hash{}, g.market.Now().Add(standInLifetime), entry, request)
	header := protocol.EncodeHeader(protocol.Sign(g.signer, grant))
	g.mu.Lock()
	defer g.mu.Unlock()
	g.standIns.Add(header, &standIn{grant, entry.Catalogue.Content})
	return protocol.Ticket{Grant: header, URL: g.url + protocol.StandInRoute, Domain: protocol.PlainDomain(g.market.SigningDomain())}, nil
}

// ChargeStandIn counts bytes and requests for a content against a grant to the provider itself, unless it does not allow them.
func (g *Issuer) ChargeStandIn(header string, content cid.Cid, bytes uint64, requests uint32) error {
	g.mu.Lock()
	defer g.mu.Unlock()
	switch left, known := g.standIns.Get(header); {
	case !known || uint64(g.market.Now().Unix()) >= left.Expiry:
		return problem.New(http.StatusForbidden, "grant-expired", "the provider has no such grant any more: ask for another")
	case left.content != content:
		return problem.New(http.StatusForbidden, "bad-grant", "the grant is for other content")
	case bytes > left.MaxBytes || requests > left.MaxRequests:
		return problem.New(http.StatusForbidden, "quota-exceeded", "the grant has %d bytes and %d requests left", left.MaxBytes, left.MaxRequests)
	default:
		left.MaxBytes, left.MaxRequests = left.MaxBytes-bytes, left.MaxRequests-requests
		return nil
	}
}
