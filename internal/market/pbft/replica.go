package pbft

import (
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

// In ticks: how often a replica repeats itself, and how long it gives the first primary.
const (
	ResendTicks = 5
	viewTicks   = 20
)

// State is what a replica must not forget, or it could vote twice.
type State struct {
	View uint32 `json:"view"`
	// Proposal is the batch that the replica prepares in this view or, failing that, any that it knows.
	Proposal *Proposal `json:"proposal,omitempty"`
	// Sent is all that it has said in this view.
	Sent []Message `json:"sent,omitempty"`
	// Prepared is the latest batch for which it saw a quorum of prepares, with those as its Votes.
	Prepared *Message `json:"prepared,omitempty"`
	// Decision has a quorum of commits, and Reply is the replica's part of the certificate.
	Decision *Message      `json:"decision,omitempty"`
	Reply    protocol.Vote `json:"reply,omitzero"`
}

// Replica is one validator in one instance. It is not safe for concurrent use.
type Replica struct {
	Group
	State
	changed bool
	out     []Envelope

	prepares, commits ballots
	changes           map[common.Address]Message
	checked           map[common.Hash]*Proposal
	ticks, waited     int
}

// NewReplica starts from a stored state, or from the zero one.
func NewReplica(group Group, state State) *Replica {
	r := &Replica{Group: group, State: state, prepares: ballots{}, commits: ballots{}, changes: map[common.Address]Message{}, checked: map[common.Hash]*Proposal{}}
	for _, m := range state.Sent {
		r.count(m)
	}
	return r
}

// Receive handles a message from anybody. If changed, State must be stored before out is sent.
func (r *Replica) Receive(m Message) (out []Envelope, changed bool) {
	switch v := m.Vote; {
	case r.Decision != nil:
		r.answerLate(v)
	case v.Phase == protocol.Request:
		r.learn(m.Proposal)
	case v.Phase == protocol.PrePrepare:
		r.onPrePrepare(m)
	case v.Phase == protocol.Prepare && r.prepares.isNews(v) && r.byValidator(v),
		v.Phase == protocol.Commit && r.commits.isNews(v) && r.byValidator(v):
		r.count(m)
	case v.Phase == protocol.ViewChange:
		r.onViewChange(m)
	case v.Phase == protocol.Decided && r.agreed(m.Votes, protocol.Commit, v.View, v.Digest):
		r.decide(m.Votes)
	}
	return r.advance()
}

// Tick moves the replica's clock on. Its results are as Receive's.
func (r *Replica) Tick() (out []Envelope, changed bool) {
	if r.Decision != nil {
		return nil, false
	}
	if r.ticks++; r.ticks%ResendTicks == 0 {
		for _, m := range r.Sent {
			r.out = append(r.out, r.toOthers(m)...)
		}
	}
	// The clock of a later view runs only once a quorum has reached it, or one replica that is cut
	// off would run ahead for ever.
	if r.Proposal != nil && (r.View == 0 || r.said(protocol.Prepare) || r.reached(r.View) >= r.quorum()) {
		if r.waited++; r.waited > viewTicks*int(r.View+1) {
			r.changeView(r.View + 1)
		}
	}
	return r.advance()
}

// advance takes every step that the votes so far allow.
func (r *Replica) advance() (out []Envelope, changed bool) {
	if r.Decision == nil && r.Proposal != nil {
		if r.primary(r.View) == r.Self && !r.said(protocol.PrePrepare) {
			r.propose()
		}
		prepare := protocol.Ballot{Instance: r.Instance.ID(), Phase: protocol.Prepare, View: r.View, Digest: r.Proposal.Request.Digest}
		if votes := r.prepares.matching(prepare); r.said(protocol.Prepare) && !r.said(protocol.Commit) && len(votes) >= r.quorum() {
			r.Prepared = &Message{Proposal: r.Proposal, Votes: votes}
			r.say(Message{Vote: r.vote(protocol.Commit, r.View, prepare.Digest)})
		}
	}
	for _, validator := range r.Validators {
		if v, voted := r.commits[validator]; voted && r.Decision == nil && len(r.commits) >= r.quorum() {
			if votes := r.commits.matching(v.Ballot); len(votes) >= r.quorum() {
				r.decide(votes)
			}
		}
	}
	out, changed, r.out, r.changed = r.out, r.changed, nil, false
	return out, changed
}

func (r *Replica) said(phase protocol.Phase) bool {
	return slices.ContainsFunc(r.Sent, func(m Message) bool { return m.Vote.Phase == phase })
}

func (r *Replica) say(m Message) {
	r.Sent, r.changed = append(slices.Clip(r.Sent), m), true
	r.out = append(r.out, r.toOthers(m)...)
	r.count(m)
}

func (r *Replica) count(m Message) {
	switch m.Vote.Phase {
	case protocol.Prepare:
		r.prepares[m.Vote.Wallet] = m.Vote
	case protocol.Commit:
		r.commits[m.Vote.Wallet] = m.Vote
	case protocol.ViewChange:
		r.changes[m.Vote.Wallet] = m
	}
}

// check returns the proposal if the seller asked for it and its batch is sound, and otherwise nil.
func (r *Replica) check(p *Proposal) *Proposal {
	if p == nil {
		return nil
	}
	if known := r.checked[p.Request.Digest]; known != nil {
		return known
	}
	request := protocol.Ballot{Instance: r.Instance.ID(), Phase: protocol.Request, Digest: p.Batch.Digest()}
	if p.Request.Ballot != request || p.Request.Wallet != r.Instance.Seller || !r.Verify(p.Request) || !r.Valid(p.Batch) {
		return nil
	}
	// An honest seller asks for one batch.
	if len(r.checked) < len(r.Validators) {
		r.checked[request.Digest] = p
	}
	return p
}

func (r *Replica) learn(p *Proposal) {
	if r.Proposal == nil {
		r.Proposal = r.check(p)
	}
}

func (r *Replica) onPrePrepare(m Message) {
	v := m.Vote
	if v.View < r.View || v.View == r.View && r.said(protocol.Prepare) || v.Wallet != r.primary(v.View) || !r.byValidator(v) {
		return
	}
	if p := r.check(m.Proposal); p != nil && p.Request.Digest == v.Digest && r.justified(m) {
		if v.View > r.View {
			r.changeView(v.View)
		}
		r.prepare(p)
	}
}

func (r *Replica) prepare(p *Proposal) {
	r.Proposal = p
	r.say(Message{Vote: r.vote(protocol.Prepare, r.View, p.Request.Digest)})
}

func (r *Replica) decide(commits []protocol.Vote) {
	decided := commits[0].Ballot
	decided.Phase = protocol.Decided
	// The commits are the proof, so the message needs no signature of its own.
	r.State = State{Decision: &Message{Vote: protocol.Vote{Ballot: decided}, Votes: commits}, Reply: r.vote(protocol.Reply, 0, decided.Digest)}
	r.out, r.changed = append(r.out, Envelope{r.Instance.Seller, Message{Vote: r.Reply}}), true
}

// answerLate helps whoever shows that it has missed the decision. Prepares and commits show
// nothing: they are what is still on its way when a quorum is complete.
func (r *Replica) answerLate(v protocol.Vote) {
	switch {
	case v.Phase == protocol.Request:
		r.out = append(r.out, Envelope{r.Instance.Seller, Message{Vote: r.Reply}})
	case v.Phase == protocol.ViewChange && slices.Contains(r.Validators, v.Wallet):
		r.out = append(r.out, Envelope{v.Wallet, *r.Decision})
	}
}
