package viewers

import (
	"net/http"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/placement"
	"github.com/edgepact/edgepact/internal/web"
)

// A hit keeps a near viewer within the deadline, while a far one is late either way.
func TestThePlannerPrefersWhatNearViewersAskFor(t *testing.T) {
	for _, keys := range [][2]string{{"a", "b"}, {"b", "a"}} {
		v, near, far := New(), keys[0], keys[1]
		for range 10 {
			v.add(web.Distance{RoundTrip: 5 * time.Millisecond, BytesPerSecond: 1e8}, near, 1)
			v.add(web.Distance{RoundTrip: 300 * time.Millisecond, BytesPerSecond: 1e5}, far, 1)
		}
		planner, err := placement.NewPlanner(placement.DefaultConfig())
		require.NoError(t, err)
		planner.Observe(1, placement.Own, map[string]uint64{near: 10, far: 11})
		plan, err := planner.Plan(placement.Request{Slot: 2, Capacity: 1e6,
			Candidates: []placement.Candidate{{Key: "a", Size: 1e6, Order: "o"}, {Key: "b", Size: 1e6, Order: "o"}},
			Orders:     []placement.Order{{ID: "o", RentBudget: placement.Unlimited, PaysDeliveries: true, PricePerRequest: 1, Bonus: 1, Penalty: 1, Deadline: time.Second}},
			Site:       placement.Site{Origin: placement.Link{RoundTrip: 100 * time.Millisecond, BytesPerSecond: 1e6}, Terminals: v.Terminals()}})
		require.NoError(t, err)
		for _, d := range plan.Decisions {
			require.Equal(t, d.Key == near, d.Held, d.Key)
		}
		require.NotEmpty(t, plan.Decisions)
	}
}

func TestAClientIsMeasuredAndThenForgotten(t *testing.T) {
	v := New()
	listener, err := web.Listen("127.0.0.1:0", nil, false)
	require.NoError(t, err)
	go func() {
		_ = listener.Serve(t.Context(), http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { v.Note(r, "film", 0) }))
	}()
	require.NoError(t, web.Peer{Client: http.DefaultClient, URL: listener.URL}.Call(t.Context(), http.MethodGet, "/", nil, nil))
	terminals := v.Terminals()
	require.Len(t, terminals, 1)
	require.Positive(t, terminals[0].Link.RoundTrip)
	require.Equal(t, map[string]float64{"film": 2}, terminals[0].Preference)
	v.NoteLink(common.Hash{1})
	for range 4 {
		require.True(t, v.ComeByLink(common.Hash{1}))
		v.EndSlot()
	}
	require.Empty(t, v.Terminals())
	require.False(t, v.ComeByLink(common.Hash{1}))
}
