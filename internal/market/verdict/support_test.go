package verdict_test

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/market/verdict"
)

func TestSignedPactsBackAListedReport(t *testing.T) {
	domain := protocol.SigningDomain{ChainID: 1}
	providerKey, edgeKey := crypto.ToECDSAUnsafe(common.Hash{1}.Bytes()), crypto.ToECDSAUnsafe(common.Hash{2}.Bytes())
	provider, edge := crypto.PubkeyToAddress(providerKey.PublicKey), crypto.PubkeyToAddress(edgeKey.PublicKey)
	state := ledger.New()
	// A request earns at least 8, and a task can pay 80.
	state.Orders[order] = ledger.Order{Provider: provider, Terms: protocol.Terms{PricePerRequest: money.New(8)}}
	signed := func(kind protocol.Kind, seat uint16) protocol.SignedPact {
		p := protocol.Pact{Offer: protocol.Offer{Kind: kind, Order: order, Slot: slot, Edge: edge}, Seat: seat,
			Provider: provider, ProviderAgent: provider, EdgeAgent: edge, Pay: money.New(80)}
		return protocol.SignedPact{Pact: p, Registration: domain.Sign(providerKey, p), Commitment: domain.Sign(edgeKey, p)}
	}
	judge := func(topic protocol.Topic, block []byte, shown ...protocol.SignedPact) error {
		report := protocol.Report{Edge: edge, Topic: topic, Slot: slot}
		return verdict.Judge(state, report, block, unknown, verdict.Verify(state, domain, report, shown)...)
	}
	demand := func(requests uint64, shown ...protocol.SignedPact) error {
		return judge(protocol.Demand, encode(t, history.Demand{{Order: order, Requests: requests}}), shown...)
	}
	const lie = "its tasks back"

	task := signed(protocol.Task, 0)
	require.ErrorIs(t, demand(10, task), verdict.ErrUnsettled)
	require.ErrorContains(t, demand(11, task, task, signed(protocol.Task, 1)), lie, "a slot has one task")

	stated := task
	stated.Total = money.New(16)
	stated.Statement = domain.Sign(providerKey, protocol.Statement{Task: task.Pact.Hash(), Total: stated.Total})
	require.NoError(t, demand(2, stated))
	require.ErrorContains(t, demand(3, stated), lie)
	stated.Total = money.New(80)
	require.ErrorIs(t, demand(3, stated), verdict.ErrUnsettled, "the provider did not state that")

	uncommitted, selfMade := task, task
	uncommitted.Commitment = task.Registration
	selfMade.Pact.Provider, selfMade.Pact.ProviderAgent = edge, edge
	selfMade.Registration = domain.Sign(edgeKey, selfMade.Pact)
	selfMade.Commitment = selfMade.Registration
	require.ErrorContains(t, demand(1, uncommitted, selfMade), lie)

	state.Pacts[task.Pact.Hash()] = ledger.Pact{Pact: task.Pact, ClosingTx: common.Hash{1}, Paid: money.New(8)}
	require.NoError(t, demand(1, task))
	require.ErrorIs(t, demand(2, task), verdict.ErrUnsettled, "the claim may have been lowered")
	require.ErrorContains(t, demand(2), lie)

	holdings := encode(t, history.Holdings{order: nil})
	require.NoError(t, judge(protocol.Holdings, holdings, signed(protocol.Holding, 0)))
	require.Error(t, judge(protocol.Holdings, holdings, task))
}
