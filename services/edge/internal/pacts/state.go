package pacts

import "slices"

// State is where a pact is in its life. Whether the chain has registered it is a separate matter,
// since that can happen in any state.
//
//	Committed → Working → Due ─────────────────→ Approved → Closed
//	                       └→ Unanswered → Refused ─────────↗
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
	// Approved: the edge has the provider's acceptance or statement, which settles the pact.
	Approved
	// Closed: the chain has paid or rolled back the pact. It is forgotten once that is final.
	Closed
)

func (s State) String() string {
	return [...]string{"committed", "working", "due", "unanswered", "refused", "approved", "closed"}[s]
}

// event is something that happens to a pact.
type event uint8

const (
	providerTold event = iota
	workEnded
	patienceEnded
	providerRefused
	providerApproved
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
	case e == providerApproved && !from(Closed):
		return Approved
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
