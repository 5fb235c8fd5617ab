package pacts_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
)

func TestMain(m *testing.M) { leaks.Main(m) }

var files = rig.Files{"a": rig.Noise(1, 40_000), "b": rig.Noise(2, 40_000)}

func TestOnlyAProvedHoldingIsAccepted(t *testing.T) {
	m := scripted.New(t)
	order, keeper, loser := m.Publish(files, nil), m.NewEdge(), m.NewEdge()
	keeper.AnswerChallenges(order.Content)
	loser.AnswerChallenges(rig.Files{"a": rig.Noise(3, 40_000), "b": rig.Noise(4, 40_000)}.Import(t, nil))
	kept, lost := keeper.Commit(protocol.Holding, order), loser.Commit(protocol.Holding, order)
	require.NotEqual(t, kept.Seat, lost.Seat)
	require.Equal(t, "too-early", problem.Code(keeper.Post(protocol.AcceptancesRoute, kept.Commitment, nil)))

	m.SkipTo(m.Due(kept.Pact))
	var acceptance protocol.Signature
	m.Await("verdicts", func() bool {
		return keeper.Post(protocol.AcceptancesRoute, kept.Commitment, &acceptance) == nil &&
			problem.Code(loser.Post(protocol.AcceptancesRoute, lost.Commitment, nil)) == "proof-failed"
	})
	require.NoError(t, m.SigningDomain().Verify(kept.ProviderAgent, protocol.Acceptance{Holding: kept.Hash()}, acceptance))
	_, err := loser.Offer(protocol.Task, order)
	require.Equal(t, "edge-failed", problem.Code(err))

	m.Await("the deposit's lock", func() bool { return m.State().Pacts[lost.Hash()].Pact == lost.Pact })
	m.SkipTo(m.Deadline(lost.Slot))
	m.Await("the rollback", func() bool { return m.State().Pacts[lost.Hash()].Forfeited })
}

func TestAStatementNeedsReceiptsAndSurvivesARestart(t *testing.T) {
	m := scripted.New(t)
	order, honest, greedy := m.Publish(files, nil), m.NewEdge(), m.NewEdge()
	task, inflated := honest.Commit(protocol.Task, order), greedy.Commit(protocol.Task, order)
	fee := m.State().Orders[order.ID].Fee(protocol.Usage{Delivered: 1000})

	twice, _ := greedy.Deliver(order, 1000)
	_, err := greedy.Claim(inflated, fee.Times(2), twice, twice)
	require.Equal(t, "claim-not-backed", problem.Code(err))

	delivery, _ := honest.Deliver(order, 1000)
	statement, err := honest.Claim(task, fee, delivery)
	require.NoError(t, err)
	require.NoError(t, m.SigningDomain().Verify(task.ProviderAgent, protocol.Statement{Task: task.Hash(), Total: fee}, statement))

	m.Provider.Stop()
	m.Provider.Start()
	again, err := honest.Claim(task, fee)
	require.NoError(t, err)
	require.Equal(t, statement, again)
	_, err = honest.Claim(task, money.New(1), delivery)
	require.Equal(t, "claim-not-backed", problem.Code(err), "a task has one claim")
}

func TestAnEdgeKeepsItsSeatFromSlotToSlot(t *testing.T) {
	m := scripted.New(t)
	order, first, second := m.Publish(files, map[string]any{"max_edges": 1}), m.NewEdge(), m.NewEdge()
	for range 2 {
		first.Commit(protocol.Task, order)
		m.SkipTo(m.Start(m.Slot() + 1))
		_, err := second.Offer(protocol.Task, order)
		require.Equal(t, "not-selected", problem.Code(err))
	}
	m.SkipTo(m.Start(m.Slot()).Add(m.Length() / 2))
	second.Commit(protocol.Task, order)
}
