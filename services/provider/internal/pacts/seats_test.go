package pacts_test

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/provider/internal/feed"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
)

func nextSlot(m *scripted.Market) { m.SkipTo(m.Start(m.Slot() + 1)) }

func TestEdgesThatDeclineCannotFillAnOrder(t *testing.T) {
	m := scripted.New(t)
	order, honest := m.Publish(files, map[string]any{"max_edges": 2}), m.NewEdge()
	rivals := []*scripted.Edge{m.NewEdge(), m.NewEdge()}
	// The rivals always ask first. Every other one declines, and the rest say nothing.
	rush := func() (signed []scripted.Pact) {
		for i, rival := range rivals {
			if pact, err := rival.Offer(protocol.Holding, order); err == nil {
				if signed = append(signed, pact); i%2 == 0 {
					rival.Decline(pact)
				}
			}
		}
		return signed
	}
	require.Len(t, rush(), 2)
	_, err := honest.Offer(protocol.Holding, order)
	require.Equal(t, "not-selected", problem.Code(err), "a decliner could still take its seat on chain")

	nextSlot(m)
	rivals = append(rivals, m.NewEdge(), m.NewEdge())
	signed := rush()
	for _, pact := range append(signed, honest.Commit(protocol.Holding, order)) {
		honest.Send(m.Register(pact))
	}
}

func TestEdgesThatWasteSeatsLeaveHalfToNewcomers(t *testing.T) {
	m := scripted.New(t)
	order, rivals := m.Publish(files, map[string]any{"max_edges": 2}), []*scripted.Edge{m.NewEdge(), m.NewEdge()}
	for range 4 {
		nextSlot(m)
		for _, rival := range rivals {
			_, _ = rival.Offer(protocol.Task, order)
		}
	}
	m.NewEdge().Commit(protocol.Task, order)
}

func TestAnEdgeThatNeverCommitsCollectsFewRegistrations(t *testing.T) {
	m := scripted.New(t)
	order, edge := m.Publish(files, nil), m.NewEdge()
	signed := 0
	for range 24 {
		if _, err := edge.Offer(protocol.Holding, order); err == nil {
			signed++
		}
		nextSlot(m)
	}
	require.Equal(t, 7, signed)
}

func TestAHoldingThatSurfacesAfterItsSlotIsRefusedAndExcludes(t *testing.T) {
	m := scripted.New(t)
	order, decliner, mute := m.Publish(files, nil), m.NewEdge(), m.NewEdge()
	decliner.AnswerChallenges(order.Content)
	mute.Mux.HandleFunc(protocol.ChallengesRoute, func(w http.ResponseWriter, _ *http.Request) {
		problem.Write(w, problem.New(http.StatusNotFound, "unknown-pact", "the edge has no such holding"))
	})
	declined, err := decliner.Offer(protocol.Holding, order)
	require.NoError(t, err)
	decliner.Decline(declined)
	ignored, err := mute.Offer(protocol.Holding, order)
	require.NoError(t, err)

	m.SkipTo(m.Due(declined.Pact))
	require.Equal(t, "proof-failed", problem.Code(decliner.Post(protocol.AcceptancesRoute, declined.Commitment, nil)))
	m.Await("a challenge of the holding that was never committed", func() bool {
		var page struct{ Events []feed.Event }
		m.Provider.Call(http.MethodGet, "/v1/orders/"+order.ID.Hex()+"/events?type=declined", nil, &page)
		return len(page.Events) == 2
	})

	// The contracts still pay for a late proof. That must not end the exclusion.
	mute.Send(m.Register(ignored), m.Calls().Challenge(ignored.Pact))
	m.Anvil.Call(nil, "evm_mine")
	hash, err := m.Client.BlockHash(t.Context(), m.State().Pacts[ignored.Hash()].SeedBlock)
	require.NoError(t, err)
	mute.Send(m.Calls().Prove(ignored.Pact, scripted.Prove(order.Content, protocol.Seed(hash, ignored.Hash()))))
	excluded := func() bool {
		_, err := mute.Offer(protocol.Task, order)
		return problem.Code(err) == "edge-failed"
	}
	m.Await("the exclusion", excluded)
	m.SkipTo(m.RegistrationDeadline(ignored.Slot))
	m.CatchUp()
	require.True(t, excluded())
}

func TestAProvedHoldingCannotBeSwappedForALargerOne(t *testing.T) {
	m := scripted.New(t)
	order, edge := m.Publish(files, nil), m.NewEdge()
	edge.AnswerChallenges(rig.Files{"a": files["a"]}.Import(t, nil))
	large, err := edge.Offer(protocol.Holding, order)
	require.NoError(t, err)
	edge.Decline(large)
	small := edge.Commit(protocol.Holding, order, "a")

	m.RPC.Cut()
	m.SkipTo(m.Due(small.Pact))
	m.Await("the acceptance", func() bool { return edge.Post(protocol.AcceptancesRoute, small.Commitment, nil) == nil })
	m.RPC.Restore()
	m.Await("the small holding on chain", func() bool { return m.State().Pacts[small.Hash()].Pact == small.Pact })
	require.ErrorContains(t, m.Send(edge.Key, m.Register(large)), "SlotTaken")
}

func TestASeatThatWasSettledEarlyIsNotSignedAgain(t *testing.T) {
	m := scripted.New(t)
	order, rival, honest := m.Publish(files, map[string]any{"max_edges": 1}), m.NewEdge(), m.NewEdge()
	task := rival.Commit(protocol.Task, order)
	statement, err := rival.Claim(task, money.Amount{})
	require.NoError(t, err)
	claim := scripted.Sign(m, rival.Key, protocol.Claim{Task: task.Hash()})
	rival.Send(m.Register(task), m.Calls().Settle(task.Pact, claim, statement))
	m.SkipTo(m.Start(m.Slot()).Add(m.Length() / 2))
	m.CatchUp()
	_, err = honest.Offer(protocol.Task, order)
	require.Equal(t, "not-selected", problem.Code(err), "the contract would refuse the pact")

	nextSlot(m)
	_, err = rival.Offer(protocol.Task, order)
	require.Equal(t, "not-selected", problem.Code(err))
	honest.Commit(protocol.Task, order)
}
