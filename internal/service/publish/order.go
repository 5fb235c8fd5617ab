package publish

import (
	"cmp"
	"context"
	"crypto/rand"
	"fmt"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// OrdersRoute opens and lists orders.
const OrdersRoute = "/v1/orders"

const (
	tries = 3
	// stragglerWait is how long to wait for the other edges once one has the content.
	stragglerWait = 10 * time.Second
	// relayWait is how long edges get to start fetching before passing requests on counts as serving.
	relayWait = 15 * time.Second
)

// Order is the part of an order that commands show.
type Order struct {
	ID             common.Hash  `json:"id"`
	CID            string       `json:"cid"`
	Access         string       `json:"access"`
	Status         string       `json:"status"`
	Size           uint64       `json:"size"`
	EndsAt         time.Time    `json:"ends_at"`
	RentBudget     money.Amount `json:"rent_budget"`
	DeliveryBudget money.Amount `json:"delivery_budget"`
	RentPaid       money.Amount `json:"rent_paid"`
	DeliveryPaid   money.Amount `json:"delivery_paid"`
	Earned         money.Amount `json:"earned"`
	Secured        money.Amount `json:"secured"`
	Redeemed       money.Amount `json:"redeemed"`
	Tx             common.Hash  `json:"tx"`
	Edges          []Edge       `json:"edges"`
	Refusals       []Refusal    `json:"refusals,omitempty"`
	Warnings       []string     `json:"warnings,omitempty"`
}

// Refusal is an edge's reason to decline an order or, if it Serves it, not to prefetch it.
type Refusal struct {
	Edge   common.Address `json:"edge"`
	URL    string         `json:"url"`
	Serves bool           `json:"serves"`
	Reason string         `json:"reason"`
	// RentPerGBMonth, unless zero, is the rent at which the edge would prefetch a new order.
	RentPerGBMonth money.Amount `json:"rent_per_gb_month,omitzero"`
}

// Edge is an edge's present work for an order.
type Edge struct {
	Address  common.Address `json:"address"`
	URL      string         `json:"url"`
	Holds    uint64         `json:"holds"`
	Fetching bool           `json:"fetching"`
	Delivers bool           `json:"delivers"`
	Declined string         `json:"declined,omitempty"`
}

// Change posts to a route that opens or changes an order. If the answer is lost or the transaction
// slow, it asks again under one idempotency key, which is random unless one is given.
func Change(ctx context.Context, provider web.Peer, route string, body any, key string) (order Order, err error) {
	key = cmp.Or(key, rand.Text())
	provider.Header = provider.Header.Clone()
	provider.Header.Set(protocol.IdempotencyHeader, key)
	for try := 1; ; try++ {
		err = provider.Call(ctx, http.MethodPost, route, body, &order)
		if code := problem.Code(err); err == nil || code != "" && code != "transaction-pending" && code != "request-in-progress" {
			return order, err
		}
		if try == tries || ctx.Err() != nil {
			return order, fmt.Errorf("%w\nIt may yet take effect: run the command again with --idempotency-key %s", err, key)
		}
		select {
		case <-ctx.Done():
		case <-time.After(time.Second):
		}
	}
}

// List returns all of a provider's orders, oldest first.
func List(ctx context.Context, provider web.Peer) ([]Order, error) {
	orders := []Order{}
	for after := ""; ; {
		var page struct {
			Orders []Order
			Next   string
		}
		if err := provider.Call(ctx, http.MethodGet, OrdersRoute+"?after="+after, nil, &page); err != nil {
			return nil, err
		}
		if orders, after = append(orders, page.Orders...), page.Next; after == "" {
			return orders, nil
		}
	}
}

// Await returns the order once an edge serves it: from its store or, if no edge wants to hold it,
// by way of the provider. A named order is served without edges too, so it is returned if none comes.
// Meanwhile it passes the edges' refusals to heard, each perhaps many times.
func Await(ctx context.Context, provider web.Peer, id common.Hash, named bool, heard func(Refusal)) (order Order, _ error) {
	var heldSince time.Time
	for quietSince := time.Now(); ; {
		order = Order{}
		if err := provider.Call(ctx, http.MethodGet, OrdersRoute+"/"+id.Hex(), nil, &order); err != nil && ctx.Err() == nil {
			return order, err
		}
		for _, refusal := range order.Refusals {
			heard(refusal)
		}
		some := func(match func(Edge) bool) bool { return slices.ContainsFunc(order.Edges, match) }
		holds := func(e Edge) bool { return e.Delivers && (e.Holds > 0 || order.Size == 0) }
		if some(func(e Edge) bool { return e.Fetching }) {
			quietSince = time.Now()
		}
		if some(holds) && heldSince.IsZero() {
			heldSince = time.Now()
		}
		if some(holds) && (!some(func(e Edge) bool { return !holds(e) }) || time.Since(heldSince) > stragglerWait) ||
			(named || some(func(e Edge) bool { return e.Delivers })) && time.Since(quietSince) > relayWait {
			return order, nil
		}
		select {
		case <-ctx.Done():
			return order, fmt.Errorf("the order %s is open, but no edge serves it yet: %w", id, context.Cause(ctx))
		case <-time.After(200 * time.Millisecond):
		}
	}
}
