package e2e

import (
	"net/http"
	"slices"
	"strings"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
)

// drain returns once the honest edges have nothing open. Hostile edges' pacts wait for their deadlines.
func (s *soak) drain() *ledger.State {
	s.note("the edges drain")
	for _, edge := range s.edges {
		rig.Eventually(s.t, func() error { return edge.api().Call(s.t.Context(), http.MethodPut, "/v1/drain", nil, nil) })
	}
	for _, edge := range s.edges {
		edge.awaitStatus("end of obligations", func(status edgeStatus) bool { return len(status.Obligations) == 0 })
	}
	report := s.audit()
	require.Zero(s.t, report.OpenLeases+report.OpenTrades)
	return s.state()
}

func (s *soak) isHonest(edge common.Address) bool {
	return slices.ContainsFunc(s.edges, func(n *node) bool { return n.wallet.address == edge })
}

// requireRentPaid checks that the order has paid each holding that an honest edge committed to once.
func (s *soak) requireRentPaid(state *ledger.State) (holdings int) {
	var owed money.Amount
	for _, pact := range s.honest.commitments() {
		if pact.Order == s.order && pact.Kind == protocol.Holding && s.isHonest(pact.Edge) {
			owed, holdings = owed.Plus(pact.Pay), holdings+1
		}
	}
	paid := state.Orders[s.order].Paid[protocol.Holding]
	for wallet := range state.Edges {
		// A hostile edge earns the rent of the holdings that it proves, and nothing else.
		if account := state.Accounts[wallet]; !s.isHonest(wallet) {
			paid = paid.Minus(account.Rent)
			require.Zero(s.t, account.DeliveryFees)
		}
	}
	require.Equal(s.t, owed.String(), paid.String(), "rent")
	return holdings
}

// requireNothingLost checks that each honest edge has all its money free again, and more than its gas on top.
func (s *soak) requireNothingLost(state *ledger.State) {
	for _, edge := range s.edges {
		account := state.Accounts[edge.wallet.address]
		left, err := s.client.BalanceAt(s.t.Context(), edge.agent.address, nil)
		require.NoError(s.t, err)
		earned := account.Rent.Plus(account.DeliveryFees).Plus(account.Sales).Minus(account.Purchases)
		gas := coin.Times(10_000).Minus(money.FromBig(left))
		s.t.Logf("an edge earned %.3f coins and spent %.3f on gas", earned.Float()/coin.Float(), gas.Float()/coin.Float())
		require.Zero(s.t, account.Forfeited)
		require.Equal(s.t, coin.Times(1000).Plus(earned).String(), account.Balance.String())
		require.True(s.t, gas.Less(earned))
	}
}

// requireNoPettyDispute checks that balances have paid for the petty order, and that no honest edge has
// registered a pact that could not pay for its gas, of that order or of the hostile provider's.
func (s *soak) requireNoPettyDispute(state *ledger.State) {
	require.NotZero(s.t, state.Orders[s.pettyOrder].Paid[protocol.Task])
	forced := 0
	for _, pact := range state.Pacts {
		if !s.isHonest(pact.Edge) || pact.Order != s.pettyOrder && pact.Order != s.cheat.pettyOrder {
			continue
		}
		var tx struct{ From common.Address }
		s.anvil.Call(&tx, "eth_getTransactionByHash", pact.Tx)
		require.Equal(s.t, pact.ProviderAgent, tx.From, "an edge has registered %+v", pact)
		forced++
	}
	s.t.Logf("providers registered %d pacts that were not worth a dispute, and honest edges none", forced)
}

// requireBothWaysOfPaying checks that balances were redeemed, and that the faults led to disputes and to failed writes.
func (s *soak) requireBothWaysOfPaying(state *ledger.State) {
	byBalances, disputed := state.Orders[s.order].Paid.Sum(), 0
	for _, pact := range state.Pacts {
		if pact.Order == s.order && !pact.Paid.IsZero() {
			if byBalances = byBalances.Minus(pact.Paid); pact.Leased {
				disputed++
			}
		}
	}
	s.t.Logf("balances paid %.3f coins, and the escrows paid %d pacts under leases", byBalances.Float()/coin.Float(), disputed)
	require.NotZero(s.t, byBalances)
	if *faultCount >= len(s.faults) {
		require.Positive(s.t, disputed)
		require.Equal(s.t, rig.CanLimitFiles, strings.Contains(s.honest.Output()+s.edges[0].Output()+s.edges[1].Output(), "file too large"))
	}
}
