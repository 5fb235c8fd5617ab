package pacts

import (
	"testing"

	"github.com/stretchr/testify/require"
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
