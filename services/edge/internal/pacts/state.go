package pacts

import (
	"slices"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
)

// State is where a pact is in its life. Whether the chain has registered it is a separate matter,
// since that can happen in any state.
//
//	Committed → Working → Due ──────────→ Approved ──→ covered by a balance, and forgotten
//	                       ↓            ↗    ↓   ↘
//	                       Unanswered ──  Uncovered → Closed
//	                       ↓                          ↑
//	                       Refused ───────────────────┘
type State uint8

// The states. Only Committed, Due and Approved can be told from the journal, so a restart goes back
// to one of those and the events that followed it happen again.
const (
	// Committed: the edge has signed, and the provider does not know yet.
	Committed State = iota
	// Working: the provider has the commitment, and the edge holds or serves.
	Working
	// Due: the work is over, a task has its claim, and the edge asks the provider to approve.
	Due
	// Unanswered: the provider has been silent for too long. The edge still asks, and also turns to the contract.
	Unanswered
	// Refused: the provider has said no for good, and the contract decides.
	Refused
	// Approved: the edge has the provider's acceptance or statement, which settles the pact. Under a lease
	// it waits for a balance.
	Approved
	// Uncovered: no balance has come for an approved pact, so the edge takes it to the escrow.
	Uncovered
	// Closed: the chain has paid or rolled back the pact. It is forgotten once that is final.
	Closed
)

func (s State) String() string {
	return [...]string{"committed", "working", "due", "unanswered", "refused", "approved", "uncovered", "closed"}[s]
}

// event is something that happens to a pact.
type event uint8

const (
	providerTold event = iota
	workEnded
	patienceEnded
	providerRefused
	providerApproved
	balanceOverdue
	chainClosed
	// chainReopened is a reorganisation that undoes chainClosed.
	chainReopened
)

// after returns the pact's state after an event. An event that does not apply changes nothing.
func (p *Pact) after(e event) State {
	from := func(states ...State) bool { return slices.Contains(states, p.State) }
	switch {
	case e == providerTold && from(Committed):
		return Working
	case e == workEnded && from(Committed, Working):
		return Due
	case e == patienceEnded && from(Due):
		return Unanswered
	case e == providerRefused && from(Due, Unanswered):
		return Refused
	case e == providerApproved && !from(Uncovered, Closed):
		return Approved
	case e == balanceOverdue && from(Approved):
		return Uncovered
	case e == chainClosed:
		return Closed
	case e == chainReopened && from(Closed):
		return p.storedState()
	}
	return p.State
}

func (r record) storedState() State {
	switch {
	case !r.Approval.IsZero():
		return Approved
	case r.sealed():
		return Due
	}
	return Committed
}

// disputed reports whether only the contract can get the pact paid.
func (p *Pact) disputed() bool { return p.State == Unanswered || p.State == Refused }

func (p *Pact) approved() bool { return p.State == Approved || p.State == Uncovered }

// Leasable reports whether a balance can pay the pact.
func (p *Pact) Leasable() bool { return p.leasable }

// Pending reports whether a balance has to wait for the pact, because its pay is not decided yet. A
// refused pact that is not worth taking to the contract is given up.
func (p *Pact) Pending() bool {
	return p.State < Refused || p.State == Refused && (p.registered || p.wantsChain() || p.unsignedClaim() && !p.idle() && !p.givenUp)
}

// wantsChain reports whether the edge has reason to register the pact. Under a lease that takes a
// dispute, and any dispute takes pay that is worth its gas.
func (p *Pact) wantsChain() bool {
	switch {
	case p.unsignedClaim():
		return false
	case p.disputed(), p.leasable && p.State == Uncovered:
		return p.worthDisputing()
	}
	return !p.leasable && p.paysItsGas()
}

// paysItsGas reports whether a pact earns the gas of collecting it on its own. A holding may have been taken on for a lease that has not come.
func (p *Pact) paysItsGas() bool { return !p.idle() && !p.Worth.Less(p.gas.Cost(funds.HoldingGas)) }

// idle reports whether a task has earned less than the gas of collecting it on its own.
func (p *Pact) idle() bool {
	return p.Kind == protocol.Task && !p.gas.Cost(funds.HoldingGas).Less(p.Worth)
}

// atStake reports whether a pact that is not registered may still earn something, or have its deposit locked.
func (p *Pact) atStake() bool {
	if p.leasable && (p.State == Due || p.State == Approved) && !p.Worth.IsZero() || p.Serving() || p.Promised() {
		return true
	}
	return p.wantsChain() || p.unsignedClaim() && !p.idle()
}
