package testmarket

import (
	"bytes"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/services/edge"
)

// EdgeStatus is part of an edge's GET /v1/status.
type EdgeStatus struct {
	Unsettled, Earned, Secured, Redeemed money.Amount
	Stored                               uint64
	Draining                             bool
	PlannedSlot                          protocol.Slot `json:"planned_slot"`
	Orders                               []struct {
		ID       common.Hash
		CID      string
		Declined string
	}
	Obligations []Obligation
}

// Declined returns why the edge takes no work from an order.
func (s EdgeStatus) Declined(order common.Hash) string {
	for _, o := range s.Orders {
		if o.ID == order {
			return o.Declined
		}
	}
	return ""
}

// Obligation is something that an edge has money at stake in.
type Obligation struct {
	Kind       string
	Slot       protocol.Slot
	Worth      money.Amount
	Registered bool
}

// Prefetching has an edge hold even the small orders of tests, whose rent would not pay for their gas.
func Prefetching(c *edge.Config) { c.GasCost = new(money.Amount) }

// PactByPact has an edge use no leases.
func PactByPact(c *edge.Config) { c.NoLeases = true }

// Status returns an edge's status.
func (n *Node) Status() (status EdgeStatus) {
	n.Call(http.MethodGet, "/v1/status", nil, &status)
	return status
}

// AwaitEdges returns once so many edges deliver one of a provider's orders, each with a holding of at least so many bytes.
func (n *Node) AwaitEdges(order common.Hash, count int, holds uint64) {
	n.market.t.Helper()
	var last publish.Order
	defer func() {
		if n.market.t.Failed() {
			n.market.t.Logf("the order has the edges %+v and the refusals %+v", last.Edges, last.Refusals)
		}
	}()
	n.market.Await("edges at work", func() bool {
		last = n.Order(order)
		return len(slices.DeleteFunc(slices.Clone(last.Edges), func(e publish.Edge) bool { return !e.Delivers || e.Holds < holds })) >= count
	})
}

// NextSlot moves to the start of the next slot, and returns once the edges have planned it.
func (m *Market) NextSlot(edges ...*Node) {
	m.t.Helper()
	slot := m.Slot() + 1
	m.SkipTo(m.Start(slot).Add(time.Minute))
	for _, n := range edges {
		m.Await("plan", func() bool { return n.Status().PlannedSlot >= slot })
	}
}

// WorkSlot moves to the next slot, and returns once an edge has been paid or has a balance for all that was
// due, and has a holding and a task of so many orders for the slot after.
func (m *Market) WorkSlot(node *Node, orders int) {
	m.t.Helper()
	m.SkipTo(m.Start(m.Slot() + 1).Add(time.Minute))
	now := m.Slot()
	m.Await("end of the slot's paperwork", func() bool {
		next, late := 0, false
		for _, o := range node.Status().Obligations {
			if o.Kind == "holding" || o.Kind == "task" {
				if late = late || o.Slot+2 <= now; o.Slot == now+1 {
					next++
				}
			}
		}
		return next == 2*orders && !late
	})
}

// Drain has edges take no new work, and lets time pass until they have nothing at stake. It moves on a
// quarter of a slot whenever their obligations have stood still for a while, and they have kept up with the chain.
func (m *Market) Drain(edges ...*Node) *ledger.State {
	m.t.Helper()
	for _, n := range edges {
		n.Call(http.MethodPut, "/v1/drain", nil, nil)
	}
	last, still := "", 0
	m.Await("end of obligations", func() bool {
		var open []any
		for _, n := range edges {
			for _, o := range n.Status().Obligations {
				open = append(open, o)
			}
		}
		if now := fmt.Sprint(open); now != last {
			last, still = now, 0
		} else if still++; still%2 == 0 && !slices.ContainsFunc(edges, (*Node).lags) {
			m.SkipTo(m.Clock().Now().Add(m.Length() / 4))
		}
		return len(open) == 0
	})
	return m.State()
}

// lags reports whether a node is several blocks behind. Behind a rate limit it waits in real time, which a skip would stretch to hours.
func (n *Node) lags() bool {
	head, err := n.market.Client.BlockNumber(n.market.t.Context())
	require.NoError(n.market.t, err)
	return n.Metric("chain_block")+2 < float64(head)
}

// Response is an HTTP response whose body has been read.
type Response struct {
	Status int
	Header http.Header
	Body   []byte
	// Problem is the code of a failure.
	Problem string
	// Location is where a redirect leads.
	Location string
}

// Request makes a plain request to the node's public address. Headers are names and values in turn.
func (n *Node) Request(method, path string, headers ...string) Response {
	n.market.t.Helper()
	return n.market.request(n.API.Client, method, n.URL+path, headers)
}

// Metric returns the value of a sample, named with its labels, or zero.
func (n *Node) Metric(name string) (value float64) {
	if _, rest, found := bytes.Cut(n.Request(http.MethodGet, "/metrics").Body, []byte("\nedgepact_"+name+" ")); found {
		_, err := fmt.Sscan(string(rest), &value)
		require.NoError(n.market.t, err)
	}
	return value
}
