package pacts

import (
	"fmt"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

// Keys is what the edge signs with. A task's claim is good only from the key that signed the task, and a balance only from the key that its lease names.
type Keys struct {
	Current protocol.Signer
	// Previous is the key before a change, or nil.
	Previous *protocol.Signer
	// PreviousLost says that the operator gives up the tasks of a key that is gone.
	PreviousLost bool
}

// Of returns the signer that is an agent, and whether the edge has it.
func (k Keys) Of(agent common.Address) (protocol.Signer, bool) {
	if k.Previous != nil && k.Previous.Agent == agent {
		return *k.Previous, true
	}
	return k.Current, k.Current.Agent == agent
}

// check refuses a change of key that would forfeit a task's pay and deposit.
func (k Keys) check(r record) error {
	if _, have := k.Of(r.EdgeAgent); !have && !k.PreviousLost && r.Kind == protocol.Task && r.Claim.Signature.IsZero() {
		return fmt.Errorf("only the key %s can claim the task of slot %d, and without a claim its pay and deposit are lost. "+
			"Nothing has changed: start again with that key's file as --previous-key, or with --previous-key-lost if it is gone", r.EdgeAgent, r.Slot)
	}
	return nil
}
