// Package market gives a service its view of a market. The packages below it hold the market's
// parts: its money, its messages, its state and the chain that keeps it.
package market

import (
	"context"
	"sync/atomic"
	"time"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/clock"
)

// View is what a service knows of its market: the deployment, the time, and the state as last seen
// on chain. It changes nothing, waits for the chain only in Events, and is safe for concurrent use.
type View struct {
	chain.Deployment
	clock.Clock
	// Started is when the service began to look.
	Started time.Time

	follower *chain.Follower
	// learnt is the unit of a token that the deployment does not describe.
	learnt atomic.Pointer[money.Unit]
}

// Transact sends one call, and returns once the view shows its effect.
type Transact func(context.Context, chain.Call) error

// NewView returns the view that a follower keeps up to date.
func NewView(deployment chain.Deployment, follower *chain.Follower, now clock.Clock) *View {
	return &View{Deployment: deployment, Clock: now, Started: now.Now(), follower: follower}
}

// Unit returns the unit of the market's asset. That of a token can be unknown while the chain is away.
func (v *View) Unit() money.Unit {
	if learnt := v.learnt.Load(); learnt != nil {
		return *learnt
	}
	return v.Deployment.Unit()
}

// SetUnit gives the view the unit that its deployment lacks.
func (v *View) SetUnit(unit money.Unit) { v.learnt.Store(&unit) }

// Format writes an amount of the market's asset for people.
func (v *View) Format(amount money.Amount) string { return v.Unit().Format(amount) }

// Snapshot returns the state at the chain's head and the state that is final.
func (v *View) Snapshot() *chain.Snapshot { return v.follower.Snapshot() }

// Head returns the state at the chain's head.
func (v *View) Head() *ledger.State { return v.Snapshot().Head }

// Events returns the market's events in the final blocks from first to last. It may ask the chain for old ones.
func (v *View) Events(ctx context.Context, first, last uint64) ([]chain.Event, error) {
	return v.follower.Events(ctx, first, last)
}

// Slot returns the present slot.
func (v *View) Slot() protocol.Slot { return v.At(v.Now()) }

// Err returns why the last poll of the chain failed, or nil.
func (v *View) Err() error { return v.follower.Err() }

// Online reports whether the last poll of the chain succeeded.
func (v *View) Online() bool { return v.Err() == nil }

// Overdue reports whether to roll back a slot's unproved pacts. An approval is good at any time,
// so a service that was itself away leaves a while for one first.
func (v *View) Overdue(slot protocol.Slot) bool {
	return v.Now().After(v.Deadline(slot)) && v.Since(v.Started) > 2*v.Patience()
}
