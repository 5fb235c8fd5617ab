package pacts_test

import (
	"sync"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/services/provider/internal/scripted"
)

func TestIdleTasksCannotTakeTheBudgetFromAnHonestEdge(t *testing.T) {
	m := scripted.New(t)
	order, rival, honest := m.Publish(files, map[string]any{"max_edges": 2}), m.NewEdge(), m.NewEdge()
	budget := m.State().Orders[order.ID].Budgets[protocol.Task]
	var signed []scripted.Pact
	for i := range 20 {
		nextSlot(m)
		m.CatchUp()
		task := rival.Commit(protocol.Task, order)
		if signed = append(signed, task); i%2 == 0 {
			_, err := rival.Claim(task, money.Amount{})
			require.NoError(t, err)
		}
	}
	honest.Commit(protocol.Task, order)
	honest.Deliver(order, 1000)
	nextSlot(m)
	task := honest.Commit(protocol.Task, order)
	require.True(t, budget.Over(50).Less(task.Pay), "an edge that is in use gets %s of %s", task.Pay, budget)

	for _, pact := range append(signed, task) {
		require.NoError(t, m.Send(rival.Key, m.Register(pact)))
	}
}

func TestOffersAtOnceStayWithinTheAgentsCap(t *testing.T) {
	m := scripted.New(t)
	edge := m.NewEdge()
	var published []scripted.Order
	for range 6 {
		published = append(published, m.Publish(files, map[string]any{"slots": 2, "max_edges": 1}))
	}
	rent := m.State().Orders[published[0].ID].Rent(published[0].Size())
	m.Provider.Stop()
	m.Provider.Config.Key = m.Key()
	require.NoError(t, m.Send(m.Provider.WalletKey, m.Calls().Authorize(keys.Address(m.Provider.Config.Key), rent.Times(2))))
	m.Provider.Start()
	m.CatchUp()

	var signed atomic.Int32
	var offers sync.WaitGroup
	for _, order := range published {
		offers.Go(func() {
			if _, err := edge.Offer(protocol.Holding, order); err == nil {
				signed.Add(1)
			}
		})
	}
	offers.Wait()
	require.EqualValues(t, 2, signed.Load())
}
