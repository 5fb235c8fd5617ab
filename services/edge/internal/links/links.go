// Package links serves an edge's part in links: it checks them, counts what is sent under them, keeps
// that within a credit window of each provider's statements, and tells providers that the edge is there.
package links

import (
	"context"
	"errors"
	"log/slog"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/edgepact/edgepact/internal/market"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/peers"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
)

const (
	// keptLinks is how many links' counts are remembered.
	keptLinks = 1 << 16
	// A player may read parts of a file again, and drop what was on its way when it seeks. So a link
	// opens mostTimes what it pays for, and a credit window more. The rest counts as unpaid.
	mostTimes = 4
	// refusalTicks is how long providers are told that an order's links had to be sent back.
	refusalTicks = 5
)

// Link is a link whose signature has been checked.
type Link struct {
	protocol.Link
	Provider common.Address
	// Trusted is whether its key is the provider's. If not, the viewer can only be sent back.
	Trusted bool
	text    string
	// sent and reported are guarded by the lock of Links.
	sent     uint64
	reported bool
}

// Links is safe for concurrent use. Its lock is never held during I/O.
type Links struct {
	market *market.View
	wallet common.Address
	peers  *peers.Client
	meter  *meter.Meter
	unpaid *meter.Unpaid
	log    *slog.Logger

	checked *lru.Cache[string, *Link]
	// due wakes Run before its tick.
	due chan struct{}

	mu      sync.Mutex
	debtors map[common.Address]*debtor
	// refusing has when each order's link was last sent back for want of pay.
	refusing map[common.Hash]time.Time
}

// New returns the links of the edge with that wallet. Statements go to the meter, and what none pays for to unpaid.
func New(view *market.View, wallet common.Address, others *peers.Client, m *meter.Meter, unpaid *meter.Unpaid, log *slog.Logger) *Links {
	checked, _ := lru.New[string, *Link](keptLinks) // only a size below one fails
	return &Links{market: view, wallet: wallet, peers: others, meter: m, unpaid: unpaid, log: log, checked: checked,
		due: make(chan struct{}, 1), debtors: map[common.Address]*debtor{}, refusing: map[common.Hash]time.Time{}}
}

// Check returns the link in a query, if it is for this edge and a known order. It may have expired.
func (l *Links) Check(text string) (*Link, error) {
	if link, known := l.checked.Get(text); known {
		return link, nil
	}
	message, err := l.market.SigningDomain().ReadLink(text)
	head := l.market.Head()
	order, known := head.Orders[message.Order]
	if err == nil && (!known || message.Edge != l.wallet) {
		err = errors.New("it is for another edge, or for an unknown order")
	}
	if err != nil {
		return nil, problem.New(http.StatusForbidden, "bad-link", "the link is not valid: %s", err)
	}
	link := &Link{Link: message, Provider: order.Provider, text: strings.Clone(text)}
	// The edge may not have seen the provider's change of key yet.
	if _, link.Trusted = head.Allowance(order.Provider, message.Agent, l.market.Slot()); !link.Trusted {
		return link, nil
	}
	if first, raced, _ := l.checked.PeekOrAdd(link.text, link); raced {
		return first, nil
	}
	return link, nil
}

// WayBack returns where the provider serves a link's file itself.
func (l *Links) WayBack(link *Link, path string) (string, error) {
	base, err := netguard.BaseURL(l.market.Head().Providers[link.Provider].URL)
	return base + (&url.URL{Path: protocol.ReturnRoute + path}).EscapedPath() + "?" + protocol.LinkParameter + "=" + link.text, err
}

// Admit returns the writer for a response under a link, or says why the edge will not send one.
func (l *Links) Admit(ctx context.Context, w http.ResponseWriter, link *Link, terms protocol.Terms) (*Writer, error) {
	if uint64(l.market.Now().Unix()) >= link.Expiry {
		return nil, problem.New(http.StatusGone, "link-expired", "the link has expired")
	}
	out := &Writer{ResponseWriter: w, ctx: ctx, links: l, link: link, terms: terms, patience: firstPatience}
	_, err := out.take(0)
	out.patience, out.begun = laterPatience, true
	// Anybody can use a link up, so what becomes of it then must not keep new links away.
	if errors.Is(err, errNoShare) || errors.Is(err, errNoCredit) {
		l.mu.Lock()
		defer l.mu.Unlock()
		l.refusing[link.Order] = l.market.Now()
	}
	return out, err
}

// refusedOrders returns a provider's orders whose links have lately been sent back.
func (l *Links) refusedOrders(provider common.Address) (orders []common.Hash) {
	head := l.market.Head()
	l.mu.Lock()
	defer l.mu.Unlock()
	for order, at := range l.refusing {
		if l.market.Since(at) > refusalTicks*l.market.Tick() {
			delete(l.refusing, order)
		} else if head.Orders[order].Provider == provider {
			orders = append(orders, order)
		}
	}
	return orders
}
