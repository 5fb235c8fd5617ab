package names

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

func TestABudgetGetsItsRefundOnlyWhenNoPactCanStillBePaid(t *testing.T) {
	order := ledger.Order{ID: common.Hash{1}, Swept: true}
	pact := ledger.Pact{Pact: protocol.Pact{Offer: protocol.Offer{Order: order.ID}}}
	name := &Name{Renewals: []renewal{{Order: order.ID, Locked: money.New(100)}}}
	takes := func() bool {
		final := ledger.New()
		final.Orders[order.ID], final.Pacts[common.Hash{2}] = order, pact
		return new(Registry).takeRefunds(final, name)
	}
	require.False(t, takes())

	pact.ClosingTx, order.Paid[protocol.Task] = common.Hash{3}, money.New(30)
	require.True(t, takes())
	require.Equal(t, money.New(70), name.RenewBudget)
	require.False(t, takes())
}
