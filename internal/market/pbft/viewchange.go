package pbft

import (
	"cmp"
	"slices"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

// changeView gives up on all earlier views, and tells the others what may have been decided in them.
func (r *Replica) changeView(view uint32) {
	r.View, r.Sent, r.waited = view, nil, 0
	ballot, m := protocol.Ballot{Instance: r.Instance.ID(), Phase: protocol.ViewChange, View: view}, Message{Proposal: r.Proposal}
	if r.Prepared != nil {
		m = *r.Prepared
		ballot.Prepared, ballot.Digest = m.Votes[0].View+1, m.Votes[0].Digest
	}
	m.Vote = r.Sign(ballot)
	r.say(m)
}

func (r *Replica) onViewChange(m Message) {
	v := m.Vote
	if v.View <= r.changes[v.Wallet].Vote.View || v.Prepared > v.View || !r.byValidator(v) {
		return
	}
	if v.Prepared > 0 {
		if m.Proposal = r.check(m.Proposal); m.Proposal == nil || m.Proposal.Request.Digest != v.Digest || !r.agreed(m.Votes, protocol.Prepare, v.Prepared-1, v.Digest) {
			return
		}
	}
	r.learn(m.Proposal)
	r.count(m)

	// More than f replicas in a later view include an honest one, so this view is lost.
	var later []uint32
	for _, change := range r.changes {
		if change.Vote.View > r.View {
			later = append(later, change.Vote.View)
		}
	}
	if f := faults(len(r.Validators)); len(later) > f {
		slices.Sort(later)
		r.changeView(later[len(later)-1-f])
	}
}

// reached counts the replicas that are in a view or past it.
func (r *Replica) reached(view uint32) (count int) {
	for _, change := range r.changes {
		if change.Vote.View >= view {
			count++
		}
	}
	return count
}

// propose is the primary's pre-prepare. After a view change it must be for the latest batch that
// any of a quorum has prepared, since that one may have been decided.
func (r *Replica) propose() {
	m := Message{Proposal: r.Proposal}
	if r.View > 0 {
		var latest uint32
		for _, validator := range r.Validators {
			change := r.changes[validator]
			if change.Vote.View != r.View {
				continue
			}
			if m.Changes = append(m.Changes, change.Vote); change.Vote.Prepared > latest {
				latest, m.Proposal, m.Votes = change.Vote.Prepared, change.Proposal, change.Votes
			}
		}
		if len(m.Changes) < r.quorum() {
			return
		}
	}
	m.Vote = r.vote(protocol.PrePrepare, r.View, m.Proposal.Request.Digest)
	r.say(m)
	r.prepare(m.Proposal)
}

// justified checks that a primary has kept to the rule of propose.
func (r *Replica) justified(m Message) bool {
	if m.Vote.View == 0 {
		return true
	}
	if !r.isQuorum(m.Changes, func(b protocol.Ballot) bool { return b.Phase == protocol.ViewChange && b.View == m.Vote.View }) {
		return false
	}
	latest := slices.MaxFunc(m.Changes, func(a, b protocol.Vote) int { return cmp.Compare(a.Prepared, b.Prepared) }).Prepared
	return latest == 0 || r.agreed(m.Votes, protocol.Prepare, latest-1, m.Vote.Digest)
}
