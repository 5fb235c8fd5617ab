package pacts

import (
	"fmt"
	"net/http"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// Signer returns the key that a pact names, if the provider has it. Only that key's signature counts
// on the pact's challenges, acceptance, grants and statement.
func (p *Pacts) Signer(pact protocol.Pact) (protocol.Signer, bool) {
	signer, found := p.signers[pact.ProviderAgent]
	return signer, found
}

func (p *Pacts) sign(pact protocol.Pact, message protocol.Message) (protocol.Signature, error) {
	signer, found := p.Signer(pact)
	if !found {
		// This answer sends the edge to the contracts at once.
		return protocol.Signature{}, problem.New(http.StatusNotFound, "unknown-pact", "the provider no longer has the key %s that the pact names", pact.ProviderAgent)
	}
	return signer.Sign(message), nil
}

// CheckKeys fails if pacts under way name a key that the provider was not given. Without it terminals
// would get no grants for two slots, and edges would pay gas to prove their work on chain.
func (p *Pacts) CheckKeys() error {
	head, now := p.market.Head(), p.market.Now()
	for r := range p.store.all() {
		if _, found := p.Signer(r.Pact); !found && r.Committed() && !head.Pacts[r.ID].Closed() && !p.idle(r, now) && now.Before(p.market.RegistrationDeadline(r.Pact.Slot)) {
			return fmt.Errorf("pacts under way need the agent key %s: give it as --previous-key, or start with --previous-key-lost", r.Pact.ProviderAgent)
		}
	}
	return nil
}
