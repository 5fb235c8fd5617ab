package pacts

import (
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/provider/internal/feed"
)

// State is where a pact stands between the provider and the edge. What the chain has done with it
// is in the ledger.
//
//	Offered ⇄ Declined ─────────────────╮ a holding, if it
//	   ↓         ↓                      │ surfaces after its slot
//	   Committed ──→ Granted (a task)   │
//	       ↓            ↓               │
//	    Approved or Rejected ←──────────╯
//
// A holding that is Offered is challenged too, in case its commitment was lost, and so can be judged.
type State string

// The states.
const (
	// Offered means that the provider has signed the pact, and has not seen the edge's signature.
	Offered State = "offered"
	// Declined means that the edge has said that it will not sign. The provider's signature stays good on chain.
	Declined State = "declined"
	// Committed means that both have signed.
	Committed State = "committed"
	// Granted means that terminals have been sent to the edge under the task.
	Granted State = "granted"
	// Approved means that the holding was proved, or that receipts back the task's claim.
	Approved State = "approved"
	// Rejected means that the proof or the claim failed its check.
	Rejected State = "rejected"
)

// Record is a pact that the provider has signed. One that the store has handed out never changes.
type Record struct {
	ID           common.Hash        `json:"id"`
	Pact         protocol.Pact      `json:"pact"`
	Registration protocol.Signature `json:"registration"`
	Commitment   protocol.Signature `json:"commitment,omitzero"`
	// Declined is the edge's reason.
	Declined string `json:"declined,omitempty"`
	// Verdict is Approved, Rejected or empty.
	Verdict State `json:"verdict,omitempty"`

	// A holding is challenged once, at a secret time and with a secret seed. Trying again after a
	// network failure uses the same seed, so an edge gains nothing by hanging up.
	Seed        common.Hash `json:"seed,omitzero"`
	ChallengeAt time.Time   `json:"challenge_at,omitzero"`

	// items is the catalogue.Subset of a holding. It is not stored, and only guides the routing.
	items string
	// Unserved is set on a task whose edge has failed the provider's probes again and again.
	Unserved bool `json:"unserved,omitempty"`

	Granted bool                            `json:"granted,omitempty"`
	Claim   protocol.Signed[protocol.Claim] `json:"claim,omitzero"`
	// Receipted and Traffic came with the claim, and are for the feed.
	Receipted feed.Receipted   `json:"receipted,omitzero"`
	Traffic   protocol.Traffic `json:"traffic,omitzero"`
}

// State returns where the pact stands.
func (r *Record) State() State {
	switch {
	case r.Judged():
		return r.Verdict
	case r.Granted:
		return Granted
	case r.Committed():
		return Committed
	case r.Declined != "":
		return Declined
	}
	return Offered
}

// Committed reports whether the provider has the edge's signature.
func (r *Record) Committed() bool { return !r.Commitment.IsZero() }

// Holds reports whether a holding has the item with that number. After a restart it is taken to have all.
func (r *Record) Holds(item int) bool {
	return r.items == "" || item/8 < len(r.items) && r.items[item/8]>>(item%8)&1 == 1
}

// Judged reports whether the pact is Approved or Rejected.
func (r *Record) Judged() bool { return r.Verdict != "" }

// The transitions follow. Each returns the record unchanged if its state does not allow the step.

func (r Record) offeredAgain() Record {
	if r.State() == Declined {
		r.Declined = ""
	}
	return r
}

func (r Record) declinedFor(reason string) Record {
	if state := r.State(); state == Offered || state == Declined {
		r.Declined = reason
	}
	return r
}

func (r Record) committedBy(commitment protocol.Signature) Record {
	if !r.Committed() && r.State() != Rejected {
		r.Commitment, r.Declined = commitment, ""
	}
	return r
}

// surfacedLate is the step of a holding that the edge disowned, and signs once nobody can check that
// it was held in its slot.
func (r Record) surfacedLate() Record {
	if r.State() == Declined && r.Pact.Kind == protocol.Holding {
		r.Verdict = Rejected
	}
	return r
}

func (r Record) unserved() Record {
	if r.State() == Granted {
		r.Unserved = true
	}
	return r
}

func (r Record) granted() Record {
	if r.Committed() {
		r.Granted = true
	}
	return r
}

func (r Record) challenged(verdict State) Record {
	if !r.Judged() {
		r.Verdict = verdict
	}
	return r
}

func (r Record) claimed(verdict State, request protocol.ClaimRequest, counts feed.Receipted) Record {
	if !r.Judged() {
		r.Verdict, r.Claim, r.Receipted, r.Traffic = verdict, request.Claim, counts, request.Traffic
	}
	return r
}

// news returns what the feed should say of a pact that has just reached its state. Before is nil for a new pact.
func (r *Record) news(before *Record) (e feed.Event, bought feed.Figures) {
	isHolding := r.Pact.Kind == protocol.Holding
	if e.Amount = r.Pact.Pay; isHolding {
		e.Bytes = r.Pact.Size
	}
	switch state := r.State(); {
	case before == nil:
		e.Type = "offer"
	case state == before.State():
	case state == Declined:
		e.Type, e.Reason = "declined", r.Declined
	case isHolding:
		e.Type = map[State]string{Committed: "holding", Approved: "proof", Rejected: "proof-failed"}[state]
	case state == Rejected:
		e.Type, e.Amount = "claim-refused", r.Claim.Message.Total
	case state == Approved:
		if bought = (feed.Figures{Traffic: r.Traffic, Receipted: r.Receipted}); r.Receipted.Bytes > 0 {
			e.Type, e.Bytes, e.Amount = "delivery", r.Receipted.Bytes, r.Claim.Message.Total
		}
	}
	return e, bought
}
