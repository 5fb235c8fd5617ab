package ledger

import (
	"math/big"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/core/types"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/bindings"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

var (
	provider, edge, agent = common.Address{1}, common.Address{2}, common.Address{3}
	order, pact           = common.Hash{4}, common.Hash{5}
	raw                   = &types.Log{TxHash: common.Hash{6}}
	n                     = big.NewInt
)

// withPact returns a market in which the provider has 800 free, and a pact for slot 10 locks 60 of a
// budget of 100, and 20 of the edge's 50.
func withPact(kind protocol.Kind) *State {
	s, zero := New(), n(0)
	for _, event := range []any{
		&bindings.VaultDeposited{Wallet: provider, Amount: n(1000)},
		&bindings.VaultDeposited{Wallet: edge, Amount: n(50)},
		&bindings.RegistryAgentAuthorized{Wallet: provider, Agent: agent, Cap: n(500)},
		&bindings.OrderBookOrderOpened{Order: order, Provider: provider, Raw: raw, Terms: bindings.Terms{
			LastSlot: n(99), Deposit: n(20), RentPerGB: zero, PricePerGB: zero, PricePerRequest: zero, Bonus: zero, Penalty: zero}},
		&bindings.OrderBookOrderFunded{Order: order, Rent: n(100), Delivery: n(100)},
		&bindings.PactBookPactRegistered{Id: pact, Raw: raw, Pact: bindings.Pact{Kind: uint8(kind), Order: order, Slot: n(10),
			Provider: provider, ProviderAgent: agent, Edge: edge, EdgeAgent: edge, Pay: n(60), Deposit: n(20)}},
	} {
		s.Apply(event)
	}
	return s
}

func TestClosingAPactMovesItsPayAndDeposit(t *testing.T) {
	for name, c := range map[string]struct {
		kind                protocol.Kind
		paid                int64
		forfeited, restored bool
		edge                Account
		provider, budget    uint64
	}{
		"a settled holding":     {protocol.Holding, 60, false, true, Account{Balance: money.New(110), Rent: money.New(60)}, 800, 40},
		"a task paid in part":   {protocol.Task, 25, false, true, Account{Balance: money.New(75), DeliveryFees: money.New(25)}, 800, 75},
		"a rolled back holding": {protocol.Holding, 0, true, true, Account{Balance: money.New(30), Forfeited: money.New(20)}, 820, 100},
		"pay that is refunded":  {protocol.Task, 25, false, false, Account{Balance: money.New(75), DeliveryFees: money.New(25)}, 835, 40},
	} {
		t.Run(name, func(t *testing.T) {
			before := withPact(c.kind)
			s := before.Clone()
			s.Apply(&bindings.PactBookPactClosed{Id: pact, Paid: n(c.paid), Forfeited: c.forfeited, Restored: c.restored, Raw: raw})
			require.True(t, s.Pacts[pact].Closed())
			require.Equal(t, c.edge, s.Accounts[edge])
			require.Equal(t, money.New(c.provider), s.Accounts[provider].Balance)
			budgets := s.Orders[order].Budgets
			require.Equal(t, money.New(c.budget), budgets[c.kind])
			require.Equal(t, money.New(1050), s.Accounts[edge].Balance.Plus(s.Accounts[provider].Balance).Plus(budgets[0]).Plus(budgets[1]))
			left, _ := s.Allowance(provider, agent, 10)
			require.Equal(t, money.New(uint64(500-c.paid)), left)
			require.Equal(t, withPact(c.kind), before, "a clone shares nothing that changes")
		})
	}
}

func TestAnAgentSignsUpToItsCapAndItsLastSlot(t *testing.T) {
	s := withPact(protocol.Holding)
	s.Apply(&bindings.RegistryAgentAuthorized{Wallet: provider, Agent: agent, Cap: n(700)})
	s.Apply(&bindings.RegistryAgentRevoked{Wallet: provider, Agent: agent, LastSlot: n(12)})
	left, allowed := s.Allowance(provider, agent, 12)
	require.True(t, allowed)
	require.Equal(t, money.New(640), left, "a higher cap does not forget what was spent")
	_, allowed = s.Allowance(provider, agent, 13)
	require.False(t, allowed)
	_, allowed = s.Allowance(edge, agent, 12)
	require.False(t, allowed, "it is another wallet's agent")
}

func TestPruneKeepsWhatHoldsMoneyOrCouldRegisterAgain(t *testing.T) {
	schedule := protocol.Schedule{SlotSeconds: 3600, WindowSeconds: 30 * 86400}
	keeps := func(s *State, wallet common.Address, slot protocol.Slot) bool {
		s = s.Clone()
		s.Block.Time = uint64(schedule.Start(slot).Unix())
		s.Prune(schedule, wallet)
		_, kept := s.Pacts[pact]
		return kept
	}
	s, stranger, deadline := withPact(protocol.Holding), common.Address{9}, schedule.At(schedule.Deadline(10))
	require.True(t, keeps(s, stranger, deadline+1000))
	s.Apply(&bindings.PactBookPactClosed{Id: pact, Paid: n(60), Restored: true, Raw: raw})
	require.True(t, keeps(s, stranger, 10+evidenceSlots))
	require.False(t, keeps(s, stranger, 11+evidenceSlots))
	require.True(t, keeps(s, edge, deadline-1))
	require.False(t, keeps(s, edge, deadline))
}
