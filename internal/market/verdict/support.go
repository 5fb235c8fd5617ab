package verdict

import (
	"slices"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

// maxShown is how many signed pacts are checked for one report: four for each of the most orders that an edge follows.
const maxShown = 4096

// Support is a pact that a report can rest on.
type Support struct {
	pact protocol.Pact
	// worth is what a task has paid or can pay.
	worth money.Amount
	// provisional is whether worth rests on nothing but the edge's word.
	provisional bool
}

// Verify returns those of the pacts that an edge shows for a report which the edge and the order's provider have signed.
func Verify(state *ledger.State, domain protocol.SigningDomain, report protocol.Report, shown []protocol.SignedPact) (support []Support) {
	for _, s := range shown[:min(len(shown), maxShown)] {
		p := s.Pact
		_, providerSigns := state.Allowance(p.Provider, p.ProviderAgent, p.Slot)
		_, edgeSigns := state.Allowance(p.Edge, p.EdgeAgent, p.Slot)
		// The state forgets an order that has ended, and then nobody can be misled about it.
		order, known := state.Orders[p.Order]
		if p.Edge != report.Edge || known && order.Provider != p.Provider || !providerSigns || !edgeSigns ||
			domain.Verify(p.ProviderAgent, p, s.Registration) != nil || domain.Verify(p.EdgeAgent, p, s.Commitment) != nil {
			continue
		}
		if !s.Statement.IsZero() && domain.Verify(p.ProviderAgent, protocol.Statement{Task: p.Hash(), Total: s.Total}, s.Statement) == nil {
			support = append(support, Support{pact: p, worth: money.Min(s.Total, p.Pay)})
		} else {
			// So it is even if the chain has paid less: a claim leaves out the receipts that are not worth their gas.
			support = append(support, Support{pact: p, worth: p.Pay, provisional: true})
		}
	}
	return support
}

// withRegistered adds the reporting edge's pacts that are on chain.
func withRegistered(state *ledger.State, report protocol.Report, shown []Support) []Support {
	all := slices.Clip(shown)
	for _, p := range state.Pacts {
		if p.Edge != report.Edge {
			continue
		}
		worth := p.Pay
		if p.Closed() && !p.Forfeited {
			worth = p.Paid
		}
		all = append(all, Support{pact: p.Pact, worth: worth})
	}
	return all
}
