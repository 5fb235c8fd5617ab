package pacts

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
)

func TestTransitions(t *testing.T) {
	for name, c := range map[string]struct {
		events []event
		want   []State
	}{
		"all goes well":              {[]event{providerTold, workEnded, providerApproved, chainClosed}, []State{Working, Due, Approved, Closed}},
		"the provider is late":       {[]event{workEnded, patienceEnded, providerTold, providerApproved}, []State{Due, Unanswered, Unanswered, Approved}},
		"the provider refuses":       {[]event{workEnded, providerRefused, patienceEnded, workEnded}, []State{Due, Refused, Refused, Refused}},
		"nothing is due before time": {[]event{patienceEnded, providerRefused, chainReopened}, []State{Committed, Committed, Committed}},
		"no balance comes":           {[]event{balanceOverdue, workEnded, providerApproved, balanceOverdue, providerApproved}, []State{Committed, Due, Approved, Uncovered, Uncovered}},
		"a reorganisation":           {[]event{workEnded, chainClosed, providerApproved, chainReopened}, []State{Due, Closed, Closed, Committed}},
	} {
		var p Pact
		for i, e := range c.events {
			p.State = p.after(e)
			require.Equal(t, c.want[i].String(), p.State.String(), "%s, event %d", name, i)
		}
	}
}

func TestBalanceWaitsUntilARefusedTaskHasItsClaimSignedOrGivenUp(t *testing.T) {
	// A unit of gas costs a unit of money.
	p := Pact{State: Refused, leasable: true, Worth: money.New(30e6), gas: funds.NewGas(nil, nil, common.Address{}, new(money.New(funds.HoldingGas)))}
	p.Kind, p.Claim.Message = protocol.Task, protocol.Claim{Task: common.Hash{1}, Total: p.Worth}
	require.True(t, p.Pending())

	givenUp, idle := p, p
	givenUp.givenUp, idle.Worth = true, money.New(1)
	require.False(t, givenUp.Pending())
	require.False(t, idle.Pending())
}
