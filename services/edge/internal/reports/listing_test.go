package reports_test

import (
	"crypto/sha256"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/service"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func listingOf(t *testing.T, n *testmarket.Node) protocol.Listing {
	var answer protocol.ListingAnswer
	require.NoError(t, json.Unmarshal(n.Request(http.MethodGet, protocol.ReportsRoute).Body, &answer))
	return answer.Message
}

func planned(n *testmarket.Node) (status struct {
	PlannedSlot protocol.Slot `json:"planned_slot"`
	Plans       int
}) {
	n.Call(http.MethodGet, "/v1/status", nil, &status)
	return status
}

func TestReportsCostNoGasHoweverManySlotsPass(t *testing.T) {
	m := testmarket.New(t)
	provider, coordinator := m.Provider(), m.NewNode(ledger.Coordinator)
	joins := func(c *edge.Config) { c.Domain = coordinator.Wallet }
	edges := []*testmarket.Node{m.Edge(joins), m.Edge(joins)}
	coordinator.Coordinate(edges...)
	order := provider.Publish(rig.Files{"film": rig.Noise(1, 50_000)}, map[string]any{"access": "public", "rent_per_gb": testmarket.Coin.Times(100)})
	provider.AwaitEdges(order.ID, 2, order.Size)

	const slots = protocol.PeriodSlots + 3
	both := 0
	for range slots {
		require.Equal(t, http.StatusOK, edges[0].Request(http.MethodGet, "/ipfs/"+order.CID+"/film").Status)
		m.NextSlot()
		m.Await("plans and a listing", func() bool {
			return planned(coordinator).PlannedSlot == m.Slot() && listingOf(t, edges[0]).Through == m.Slot()
		})
		both += planned(coordinator).Plans / 2
	}
	require.Greater(t, both, slots/2, "the coordinator has both forecasts")
	demand := slices.DeleteFunc(listingOf(t, edges[0]).Reports, func(r protocol.Report) bool { return r.Topic != protocol.Demand })
	require.Len(t, demand, slots)
	for _, n := range edges {
		require.Zero(t, m.Sent(n, m.Contracts.History))
	}
}

func TestForecastGoesOnChainForACoordinatorThatTakesNone(t *testing.T) {
	m := testmarket.New(t)
	provider, coordinator := m.Provider(), m.NewNode(ledger.Coordinator)
	front := rig.NewProxy(t, coordinator.URL)
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if r.URL.Path == protocol.ForecastsRoute {
			r.URL.Path = "/unknown"
		}
		next.ServeHTTP(w, r)
	})
	coordinator.Config.URL = front.URL
	member := m.Edge(func(c *edge.Config) { c.Domain = coordinator.Wallet })
	coordinator.Coordinate(member)
	provider.AwaitEdges(provider.Publish(rig.Files{"film": {1}}, nil).ID, 1, 0)
	m.NextSlot(member)
	m.Await("plan", func() bool { return planned(coordinator).Plans == 1 })
	_, recorded := m.State().Report(member.Wallet, protocol.Forecast, m.Slot())
	require.True(t, recorded)
}

func TestEdgeWithoutLeasesRecordsItsReports(t *testing.T) {
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge(func(c *edge.Config) { c.NoLeases = true })
	order := provider.Publish(rig.Files{"film": {1}}, map[string]any{"access": "public"})
	provider.AwaitEdges(order.ID, 1, 0)
	require.Equal(t, http.StatusOK, node.Request(http.MethodGet, "/ipfs/"+order.CID+"/film").Status)
	m.NextSlot(node)
	m.Await("report", func() bool { return m.Sent(node, m.Contracts.History) == 1 })
	require.Equal(t, "not-listed", node.Request(http.MethodGet, protocol.ReportsRoute).Problem)
}

// liar is an edge that lists what a test tells it to, and shows no pacts.
type liar struct {
	*service.Service
	reports atomic.Pointer[protocol.Reports]
	polls   atomic.Int32
}

func newLiar(t *testing.T, m *testmarket.Market) *liar {
	l, node := new(liar), m.NewNode(ledger.Edge)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		reports := l.reports.Load()
		if reports == nil || r.URL.Path != protocol.ReportsRoute {
			web.WriteJSON(w, http.StatusOK, []protocol.SignedPact{})
			return
		}
		now := m.Slot()
		web.WriteJSON(w, http.StatusOK, protocol.ListingAnswer{Agent: l.Signer.Agent, Anchor: new(l.anchor(now.Period()-1, *reports)),
			Signed: protocol.Sign(l.Signer, protocol.Listing{Edge: node.Wallet, Through: now, Reports: *reports})})
		l.polls.Add(1)
	}))
	t.Cleanup(server.Close)
	node.Config.URL = server.URL
	l.Service = node.Open()
	return l
}

func (l *liar) anchor(period protocol.Period, reports protocol.Reports) protocol.Signed[protocol.Anchor] {
	return protocol.Sign(l.Signer, protocol.Anchor{Edge: l.Signer.Wallet, Period: period, Digest: reports.Of(period).Digest()})
}

func (l *liar) list(t *testing.T, slot protocol.Slot, demand history.Demand) {
	block, err := history.Encode(demand)
	require.NoError(t, err)
	require.NoError(t, l.IPFS.Put(t.Context(), [][]byte{block}))
	l.reports.Store(&protocol.Reports{{Edge: l.Signer.Wallet, Topic: protocol.Demand, Slot: slot, Digest: sha256.Sum256(block)}})
}

func TestCommitteeAnchorsAndJudgesListedReports(t *testing.T) {
	m := testmarket.New(t)
	m.SkipTo(m.Start(protocol.Slot(m.Slot().Period()+1)*protocol.PeriodSlots + 4).Add(time.Minute))
	period := m.Slot().Period()
	provider, honest := m.Provider(), m.Edge(testmarket.Prefetching)
	order := provider.Publish(rig.Files{"film": rig.Noise(1, 50_000)}, map[string]any{"max_edges": 1})
	provider.AwaitEdges(order.ID, 1, order.Size)
	l := newLiar(t, m)
	l.list(t, m.Slot(), history.Demand{{Order: order.ID, Item: order.CID, Requests: 5000}})
	// The first grant may be under the next slot's task, and then no receipt backs a report of this slot's demand.
	for range 2 {
		_, err := provider.Fetch(order.CID + "/film")
		require.NoError(t, err)
		m.NextSlot(honest)
	}
	m.Await("demand and holdings", func() bool {
		reports := listingOf(t, honest).Reports
		return len(reports) >= 2 && slices.ContainsFunc(reports, func(r protocol.Report) bool { return r.Topic == protocol.Demand })
	})

	var members []*testmarket.Node
	for range 3 {
		members = append(members, m.Edge(func(c *edge.Config) { c.Stake, c.RefuseProviders = true, append(c.RefuseProviders, provider.Wallet) }))
	}
	m.Await("bonds", func() bool { return len(m.State().Bonds) == 3 })
	m.NextSlot(honest)
	m.NextSlot(honest)
	m.Await("election", func() bool { return m.State().Elections[period+1].Held })
	m.SkipTo(m.Start(period.AnchorSlot()).Add(time.Minute))
	m.Await("verdicts", func() bool {
		accounts := m.State().Accounts
		return accounts[honest.Wallet].Reputation == 2 && accounts[l.Signer.Wallet].Reputation == -10
	})
	require.Empty(t, m.State().Reports)
	require.Zero(t, m.Sent(honest, m.Contracts.History))
	anchored := 0
	for _, member := range members {
		anchored += m.Sent(member, m.Contracts.History)
	}
	require.LessOrEqual(t, anchored, 2, "one anchor for each edge that reported")
}

func TestReaderIgnoresUnbackedDemandAndAnEdgeThatAnchorsLessThanItListed(t *testing.T) {
	m := testmarket.New(t)
	provider, reader, l := m.Provider(), m.Edge(), newLiar(t, m)
	order := provider.Publish(rig.Files{"film": {1}}, nil)
	provider.AwaitEdges(order.ID, 1, 0)
	period := m.Slot().Period()
	l.list(t, m.Slot(), history.Demand{{Order: order.ID, Item: order.CID, Requests: 5000}})
	m.NextSlot(reader)
	m.Await("refusal", func() bool { return strings.Contains(reader.Log(), "it reports 5000 requests") })

	l.reports.Store(&protocol.Reports{})
	m.SkipTo(m.Start(period.AnchorSlot()))
	require.NoError(t, m.Send(m.Key(), m.Cooperation().Anchor(l.Signer.Agent, l.anchor(period, nil))))
	m.Await("discovery", func() bool {
		m.NextSlot(reader)
		return strings.Contains(reader.Log(), "that its anchor or its other listings do not have")
	})
	polls := l.polls.Load()
	m.NextSlot(reader)
	m.NextSlot(reader)
	require.Equal(t, polls, l.polls.Load())
}
