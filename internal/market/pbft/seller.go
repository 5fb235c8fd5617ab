package pbft

import "github.com/edgepact/edgepact/internal/market/protocol"

// Seller asks for a batch to be certified and collects the replies. It keeps nothing durable:
// a validator that has decided replies again whenever it is asked.
type Seller struct {
	group    Group
	proposal Proposal
	replies  ballots
}

// NewSeller starts an instance whose seller is the group's Self.
func NewSeller(group Group, batch protocol.Batch) *Seller {
	return &Seller{group, Proposal{group.vote(protocol.Request, 0, batch.Digest()), batch}, ballots{}}
}

// Ask returns the request for each validator that has not replied, the seller itself included.
func (s *Seller) Ask() (out []Envelope) {
	for _, validator := range s.group.Validators {
		if _, replied := s.replies[validator]; !replied {
			out = append(out, Envelope{validator, Message{Vote: s.proposal.Request, Proposal: &s.proposal}})
		}
	}
	return out
}

// Receive takes a reply.
func (s *Seller) Receive(m Message) {
	if v := m.Vote; v.Phase == protocol.Reply && s.Certificate() == nil && s.replies.isNews(v) && s.group.byValidator(v) {
		s.replies[v.Wallet] = v
	}
}

// Certificate returns a quorum of replies for the batch, in the order that the contract wants, or nil.
func (s *Seller) Certificate() []protocol.Vote {
	votes := s.replies.matching(protocol.Ballot{Instance: s.group.Instance.ID(), Phase: protocol.Reply, Digest: s.proposal.Request.Digest})
	if len(votes) < s.group.quorum() {
		return nil
	}
	return votes
}
