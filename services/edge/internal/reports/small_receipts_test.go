package reports_test

import (
	"bytes"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/history"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/market/verdict"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

// smallReceipts is the terms under which a receipt is not worth the gas of posting it, and five are worth a task's.
var smallReceipts = map[string]any{"rent_per_gb": "0", "penalty": "0", "price_per_request": money.New(100_000 * 1e9), "delivery_budget": testmarket.Coin}

func atAGwei(c *edge.Config) { c.GasCost = new(money.New(200_000 * 1e9)) }

func TestProviderThatHasAClaimLoweredDoesNotMakeAListedReportFalse(t *testing.T) {
	m := testmarket.New(t)
	provider, front := m.ProviderBehindProxy()
	// Like the first release, it has no leases and looks at signed claims only.
	var lowered atomic.Bool
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		body, _ := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(body))
		var claim protocol.ClaimRequest
		switch claims := r.URL.Path == protocol.StatementsRoute && json.Unmarshal(body, &claim) == nil; {
		case r.URL.Path == protocol.LeasesRoute:
			http.NotFound(w, r)
		case claims && claim.Claim.Signature.IsZero():
			problem.Write(w, problem.New(http.StatusBadRequest, "bad-claim", "the claim is not signed"))
		default:
			next.ServeHTTP(w, r)
			lowered.CompareAndSwap(false, len(claim.Deliveries) > 0)
		}
	})
	node := m.Edge(atAGwei)
	order := provider.Publish(rig.Files{"film": {1}}, smallReceipts)
	provider.AwaitEdges(order.ID, 1, 0)
	_, err := provider.Fetch(order.CID + "/film")
	require.NoError(t, err)
	report := protocol.Report{Edge: node.Wallet, Topic: protocol.Demand, Slot: m.Slot()}
	m.NextSlot(node)
	m.NextSlot(node)
	m.Await("statement", lowered.Load)
	m.NextSlot(node)
	m.NextSlot(node)

	var shown []protocol.SignedPact
	require.NoError(t, json.Unmarshal(node.Request(http.MethodGet, fmt.Sprintf("%s/%d/%d", protocol.ReportsRoute, report.Topic, report.Slot)).Body, &shown))
	block, err := history.Encode(history.Demand{{Order: order.ID, Requests: 1}})
	require.NoError(t, err)
	require.ErrorIs(t, verdict.Judge(m.State(), report, block, nil, verdict.Verify(m.State(), m.SigningDomain(), report, shown)...), verdict.ErrUnsettled)
}

func TestRecordedReportCountsNoReceiptThatAClaimMayLeaveOut(t *testing.T) {
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge(testmarket.PactByPact, atAGwei)
	free := rig.Files{"free": {2}}
	paid, public := provider.Publish(rig.Files{"film": {1}}, smallReceipts), provider.Publish(free, map[string]any{"access": "public"})
	provider.AwaitEdges(paid.ID, 1, 0)
	provider.AwaitEdges(public.ID, 1, 0)
	for range 5 {
		_, err := provider.Fetch(paid.CID + "/film")
		require.NoError(t, err)
	}
	require.Equal(t, http.StatusOK, node.Request(http.MethodGet, "/ipfs/"+public.CID+"/free").Status)
	slot := m.Slot()
	m.NextSlot(node)

	var report protocol.Report
	m.Await("report", func() (recorded bool) {
		report, recorded = m.State().Report(node.Wallet, protocol.Demand, slot)
		return recorded
	})
	block, err := history.Encode(history.Demand{{Order: public.ID, Item: free.Import(t, nil).Item("free").CID.String(), Requests: 1}})
	require.NoError(t, err)
	require.EqualValues(t, sha256.Sum256(block), report.Digest)
}
