// Package pbft agrees on one batch of trades among the few edges that hold its content: pPBFT.
//
// The seller's request goes through pre-prepare, prepare, commit and reply, and a quorum of replies
// is the certificate that the contract takes. With f = ⌊(N-1)/3⌋ faulty validators no two batches
// are ever certified, and one is once messages flow. The package does no I/O: its caller stores
// State, and only then sends what a step returned.
package pbft

import (
	"slices"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

// LeastValidators is the fewest that can bear one fault.
const LeastValidators = 4

// Quorum is ⌈(N+f+1)/2⌉, so that any two quorums have an honest validator in common.
func Quorum(validators int) int { return (validators+faults(validators))/2 + 1 }

func faults(validators int) int { return (validators - 1) / 3 }

// Proposal is a batch with the seller's request for it.
type Proposal struct {
	Request protocol.Vote  `json:"request"`
	Batch   protocol.Batch `json:"batch"`
}

// Message is a vote with what backs it.
type Message struct {
	Vote     protocol.Vote `json:"vote"`
	Proposal *Proposal     `json:"proposal,omitempty"`
	// Votes are the prepares behind a view change or a later view's pre-prepare, or the commits behind a decision.
	Votes []protocol.Vote `json:"votes,omitempty"`
	// Changes are the view changes that made a pre-prepare's sender the primary.
	Changes []protocol.Vote `json:"changes,omitempty"`
}

// Envelope is a message to send.
type Envelope struct {
	To      common.Address
	Message Message
}

// Group is one instance as one party sees it.
type Group struct {
	Instance protocol.Instance
	// Validators is in the same order at every party.
	Validators []common.Address
	Self       common.Address
	Sign       func(protocol.Ballot) protocol.Vote
	// Verify reports whether a vote's signature is its wallet's, and Valid whether a batch's sales are sound.
	Verify func(protocol.Vote) bool
	Valid  func(protocol.Batch) bool
}

// primary starts from a validator that depends on the instance, so that the work is spread.
func (g *Group) primary(view uint32) common.Address {
	return g.Validators[(uint64(g.Instance.ID()[0])+uint64(view))%uint64(len(g.Validators))]
}

func (g *Group) quorum() int { return Quorum(len(g.Validators)) }

func (g *Group) vote(phase protocol.Phase, view uint32, digest common.Hash) protocol.Vote {
	return g.Sign(protocol.Ballot{Instance: g.Instance.ID(), Phase: phase, View: view, Digest: digest})
}

func (g *Group) byValidator(v protocol.Vote) bool {
	return v.Instance == g.Instance.ID() && slices.Contains(g.Validators, v.Wallet) && g.Verify(v)
}

// isQuorum reports whether votes are by a quorum of validators and all match.
func (g *Group) isQuorum(votes []protocol.Vote, match func(protocol.Ballot) bool) bool {
	if len(votes) < g.quorum() || len(votes) > len(g.Validators) {
		return false
	}
	seen := map[common.Address]bool{}
	for _, v := range votes {
		if seen[v.Wallet] || !match(v.Ballot) || !g.byValidator(v) {
			return false
		}
		seen[v.Wallet] = true
	}
	return true
}

func (g *Group) agreed(votes []protocol.Vote, phase protocol.Phase, view uint32, digest common.Hash) bool {
	want := protocol.Ballot{Instance: g.Instance.ID(), Phase: phase, View: view, Digest: digest}
	return g.isQuorum(votes, func(b protocol.Ballot) bool { return b == want })
}

func (g *Group) toOthers(m Message) (out []Envelope) {
	for _, validator := range g.Validators {
		if validator != g.Self {
			out = append(out, Envelope{validator, m})
		}
	}
	return out
}

// ballots keeps each validator's latest vote of one phase, which bounds what a liar can make it hold.
type ballots map[common.Address]protocol.Vote

// isNews reports whether a vote is worth the cost of checking.
func (b ballots) isNews(v protocol.Vote) bool {
	known, voted := b[v.Wallet]
	return !voted || v.View > known.View
}

// matching returns the votes for one ballot, in rising order of wallet.
func (b ballots) matching(ballot protocol.Ballot) (votes []protocol.Vote) {
	for _, v := range b {
		if v.Ballot == ballot {
			votes = append(votes, v)
		}
	}
	slices.SortFunc(votes, func(a, b protocol.Vote) int { return a.Wallet.Cmp(b.Wallet) })
	return votes
}
