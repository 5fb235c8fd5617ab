package placement

import (
	"testing"

	"github.com/stretchr/testify/require"
)

func TestTheAskedRentWinsRoomInAFullStore(t *testing.T) {
	config := DefaultConfig()
	request := Request{Slot: 1, Capacity: 2e9, Site: Site{StoragePerGB: 2, BackhaulPerGB: 50},
		Orders:     []Order{{ID: "rich", RentPerGB: 100, RentBudget: Unlimited, SlotsLeft: 10}, {ID: "poor", RentPerGB: 20, RentBudget: Unlimited, SlotsLeft: 10}},
		Candidates: []Candidate{{Key: "a", Size: 1e9, Order: "rich", Held: true}, {Key: "b", Size: 1e9, Order: "rich", Held: true}, {Key: "c", Size: 1e9, Order: "poor"}}}
	unheldAt := func(rent float64) map[string]Unheld {
		request.Orders[1].RentPerGB = rent
		planner, err := NewPlanner(config)
		require.NoError(t, err)
		plan, err := planner.Plan(request)
		require.NoError(t, err)
		return config.UnheldOrders(request, plan)
	}
	asked := unheldAt(20)["poor"]
	require.Equal(t, Outbid, asked.Reason)
	require.True(t, asked.Priced)
	require.Contains(t, unheldAt(0.98*asked.RentPerGB), "poor")
	require.Empty(t, unheldAt(1.02*asked.RentPerGB))
}
