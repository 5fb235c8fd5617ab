package links

import (
	"slices"
	"strings"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/services/provider/internal/pacts"
	"github.com/edgepact/edgepact/services/provider/internal/routing"
)

// edgeAtWork is an edge whose task for an order can pay for links.
type edgeAtWork struct {
	edge       *routing.Edge
	url        string
	reputation int
	task       *pacts.Record
	holdings   []*pacts.Record
}

func (s *edgeAtWork) holds(item int) bool {
	return slices.ContainsFunc(s.holdings, func(r *pacts.Record) bool { return r.Holds(item) })
}

// servers is an order's edges, for as long as what they were worked out from stays the same.
type servers struct {
	head    *ledger.State
	records []*pacts.Record
	until   time.Time
	all     []edgeAtWork
}

// serversOf spares a redirect the search through a day of pacts. The caller must not change the slice.
func (l *Issuer) serversOf(head *ledger.State, order common.Hash, now time.Time) []edgeAtWork {
	records := l.Pacts.OfOrder(order)
	if len(records) == 0 {
		return nil
	}
	if cached, found := l.servers.Load(order); found {
		// A change of an order's pacts makes a new slice.
		if s := cached.(*servers); s.head == head && &s.records[0] == &records[0] && len(s.records) == len(records) && now.Before(s.until) {
			return s.all
		}
	}

	slot, quarter := l.Market.At(now), l.Market.Length()/4
	s := &servers{head: head, records: records, until: l.Market.Start(slot).Add((now.Sub(l.Market.Start(slot))/quarter + 1) * quarter)}
	tasks, holdings := map[common.Address]*pacts.Record{}, map[common.Address][]*pacts.Record{}
	for _, r := range records {
		switch edge := r.Pact.Edge; {
		case r.Pact.Slot+1 < slot || !r.Committed() || r.State() == pacts.Rejected:
		case r.Pact.Kind == protocol.Holding:
			holdings[edge] = append(holdings[edge], r)
		case l.Pacts.TakesViewers(head, r) && !r.Pact.Pay.IsZero():
			tasks[edge] = r
		}
	}
	for wallet, task := range tasks {
		url, _ := netguard.BaseURL(head.Edges[wallet].URL) // TakesViewers has checked it
		if strings.HasPrefix(url, "https:") || !strings.HasPrefix(l.URL, "https:") {
			s.all = append(s.all, edgeAtWork{l.Router.Edge(wallet), url, head.Accounts[wallet].Reputation, task, holdings[wallet]})
		}
	}
	l.servers.Store(order, s)
	return s.all
}
