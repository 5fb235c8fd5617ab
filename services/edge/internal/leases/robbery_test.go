package leases_test

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func (l *leased) signed(b protocol.Balance) protocol.Agreement {
	domain := l.SigningDomain()
	return protocol.Agreement{Sides: l.sides(), Balance: b, ByProvider: domain.Sign(l.provider.Config.Key, b), ByEdge: domain.Sign(l.node.Config.Key, b)}
}

// storedBalance is the edge's record of a lease.
type storedBalance struct {
	protocol.Agreement
	Lowered map[common.Hash]uint32 `json:"lowered,omitempty"`
}

func (l *leased) changeStored(change func(*storedBalance)) {
	l.node.Stop()
	opened := l.node.Open()
	table := journal.NewTable[storedBalance](opened.Journal, "leases")
	stored, err := table.List(nil)
	require.NoError(l.t, err)
	change(&stored[0])
	require.NoError(l.t, opened.Journal.Write(table.Put(stored[0].Lease[:], stored[0])))
	l.node.Stop()
	l.node.Start()
}

// replaceBalance replaces the edge's newest balance with a changed one that both have signed.
func (l *leased) replaceBalance(change func(*protocol.Balance)) {
	l.changeStored(func(stored *storedBalance) {
		b := stored.Balance
		b.Serial += 100
		change(&b)
		stored.Agreement = l.signed(b)
	})
}

func TestTotalsThatNoBudgetPaysAreNotWorthGas(t *testing.T) {
	l := newLeased(t, dear)
	l.node.Stop()
	other := l.Provider()
	foreign := other.Publish(rig.Files{"other": []byte("x")}, map[string]any{"slots": 168, "rent_budget": testmarket.Coin})
	other.Stop()
	l.replaceBalance(func(b *protocol.Balance) {
		b.Lines = append(b.Lines, protocol.Line{Order: foreign.ID, Totals: protocol.ByKind{testmarket.Coin.Over(10)}})
		slices.SortFunc(b.Lines, func(a, b protocol.Line) int { return a.Order.Cmp(b.Order) })
	})
	l.work(3)
	require.Zero(t, l.lease().Reserves[foreign.ID].Serial, "the edge has redeemed")
}

func TestProviderThatSendsEmptyPartsDoesNotMakeTheEdgeRedeem(t *testing.T) {
	l := newLeased(t, dear)
	l.work(3)
	l.replaceBalance(func(b *protocol.Balance) {
		require.NoError(t, l.Send(l.provider.WalletKey, l.Leases().Redeem(l.signed(*b), 0, 0)))
	})
	l.work(2)
	require.Zero(t, l.node.Status().Redeemed)
	l.requirePaid()
}

func TestProviderThatKeepsEndingItsLeasesGetsNoMore(t *testing.T) {
	l := newLeased(t, dear)
	for without := 0; without < 4; {
		require.LessOrEqual(t, l.lease().Number, uint32(4))
		if without++; l.lease().Status != ledger.NoLease {
			without = 0
		}
		if l.lease().Status == ledger.LeaseOpen {
			require.NoError(t, l.Send(l.provider.WalletKey, l.Leases().End(l.sides())))
		}
		l.NextSlot(l.node)
		l.Await("balance", func() bool { return l.lease().Status != ledger.LeaseEnding || caughtUp(l.Market, l.node) })
	}
	require.GreaterOrEqual(t, l.lease().Number, uint32(2), "one early end is excused")
}

func TestEdgeRedeemsOverABalanceThatWouldFreeItsReserve(t *testing.T) {
	l := newLeased(t, dear)
	l.work(2)
	// A pause in the work has led to a balance without a reserve, which the provider keeps.
	var lowering protocol.Agreement
	l.changeStored(func(stored *storedBalance) {
		b := stored.Balance
		b.Serial, b.Lines = b.Serial+100, []protocol.Line{{Order: l.order.ID, Totals: b.Lines[0].Totals}}
		lowering = l.signed(b)
		stored.Agreement, stored.Lowered = lowering, map[common.Hash]uint32{l.order.ID: b.Serial}
	})
	l.work(2)
	l.Await("redemption", func() bool { return l.lease().Serial > lowering.Serial })
	require.ErrorContains(t, l.Send(l.provider.WalletKey, l.Leases().Redeem(lowering, 0, 1)), "OldBalance")
	require.NotZero(t, l.lease().Reserves[l.order.ID].Amounts)
}

// rewrite has the provider give another answer on a route than its own.
func rewrite[T any](l *leased, route string, change func(*T)) {
	l.front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		if r.URL.Path != route {
			next.ServeHTTP(w, r)
			return
		}
		var answer T
		own := httptest.NewRecorder()
		if next.ServeHTTP(own, r); own.Code != http.StatusOK || json.Unmarshal(own.Body.Bytes(), &answer) != nil {
			panic(http.ErrAbortHandler)
		}
		change(&answer)
		_ = json.NewEncoder(w).Encode(answer)
	})
}

func TestProviderThatEndsTheLeaseAndFallsSilentPaysOutOfTheReserve(t *testing.T) {
	l := newLeased(t, dear, testmarket.Prefetching)
	l.work(2)
	require.NoError(t, l.Send(l.provider.WalletKey, l.Leases().End(l.sides())))
	l.work(1)
	l.provider.Stop()
	lease := l.lease()
	require.Equal(t, ledger.LeaseEnding, lease.Status, "the edge has given up the reserve for work that no balance covers")
	require.NotZero(t, lease.Reserves[l.order.ID].Amounts)
	require.NoError(t, l.Send(l.provider.WalletKey, l.Calls().CloseOrder(l.order.ID)))
	l.SkipTo(l.WorkEnd(l.Slot() + 1).Add(l.Patience()))
	l.Await("disputes", func() bool { return len(l.State().Pacts) >= 4 })
	for _, pact := range l.State().Pacts {
		require.True(t, pact.Leased)
	}
}

func TestBalancePaddedWithTheProvidersOwnDustIsRefused(t *testing.T) {
	l := newLeased(t, dear)
	var dust []protocol.Line
	for i := range byte(20) {
		// No edge works at these prices.
		order := l.provider.Publish(rig.Files{"dust": {i}}, map[string]any{"rent_per_gb": "0", "price_per_gb": "0", "price_per_request": "0", "bonus": "0", "penalty": "0"})
		dust = append(dust, protocol.Line{Order: order.ID, Totals: protocol.ByKind{money.New(1)}})
	}
	rewrite(l, protocol.BalancesRoute, func(a *protocol.Agreement) {
		a.Lines = slices.SortedFunc(slices.Values(append(a.Lines, dust...)), func(a, b protocol.Line) int { return a.Order.Cmp(b.Order) })
		a.ByProvider = l.SigningDomain().Sign(l.provider.Config.Key, a.Balance)
	})
	l.NextSlot(l.node)
	l.NextSlot(l.node)
	l.Await("refusal", func() bool { return strings.Contains(l.node.Log(), "adds 20 orders that the edge does not work for") })
}

func TestTaskThatTheReserveCannotLockIsNotCalledSecured(t *testing.T) {
	l := newLeased(t, dear)
	l.work(1)
	l.fetch()
	before := l.node.Status()
	require.Equal(t, before.Earned, before.Secured)
	rewrite(l, protocol.OffersRoute, func(signed *protocol.Signed[protocol.Pact]) {
		if signed.Message.Kind == protocol.Task {
			signed.Message.Pay = l.lease().Reserves[l.order.ID].Amounts[protocol.Task]
			signed.Signature = l.SigningDomain().Sign(l.provider.Config.Key, signed.Message)
		}
	})
	l.NextSlot(l.node)
	l.Await("unsecured fees", func() bool {
		status := l.node.Status()
		return status.Secured.Less(status.Earned)
	})
}

func TestEdgeStopsWorkingForAProviderThatSignsForNothing(t *testing.T) {
	for _, route := range []string{protocol.AcceptancesRoute, protocol.BalancesRoute} {
		t.Run(route, func(t *testing.T) {
			l := newLeased(t, dear)
			l.front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
				if r.URL.Path == route {
					_, _ = io.Copy(io.Discard, r.Body)
					problem.Write(w, problem.New(http.StatusConflict, "proof-failed", "no"))
				} else {
					next.ServeHTTP(w, r)
				}
			})
			first := l.Slot()
			l.Await("refusal", func() bool {
				l.SkipTo(l.Clock().Now().Add(l.Length() / 4))
				return strings.Contains(l.node.Status().Declined(l.order.ID), "too small to dispute")
			})
			require.Less(t, l.Slot(), first+24)
		})
	}
}

func TestRefusedTaskThatIsNotWorthADisputeHoldsUpNoBalance(t *testing.T) {
	// The film's fee is that of 400,000 gas at a gwei. The other receipt is not worth its gas, which leaves the claim unsigned.
	l := newLeasedOf(t, rig.Files{"film": film, "tiny": []byte("x")},
		map[string]any{"slots": 168, "rent_per_gb": dear["rent_per_gb"], "price_per_gb": testmarket.Coin.Times(4).Over(3)},
		func(c *edge.Config) { c.GasCost = new(money.New(200_000 * 1e9)) })
	l.fetch()
	_, err := l.provider.Fetch(l.order.CID + "/tiny")
	require.NoError(t, err)
	slot := l.Slot()
	var asked atomic.Bool
	l.front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		body, _ := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(body))
		var claim protocol.ClaimRequest
		if r.URL.Path == protocol.StatementsRoute && json.Unmarshal(body, &claim) == nil && len(claim.Deliveries) > 0 {
			problem.Write(w, problem.New(http.StatusNotFound, "unknown-pact", "no such task"))
			return
		}
		var request protocol.BalanceRequest
		if r.URL.Path == protocol.BalancesRoute && json.Unmarshal(body, &request) == nil && request.Slot >= slot {
			asked.Store(true)
		}
		next.ServeHTTP(w, r)
	})
	l.SkipTo(l.WorkEnd(slot).Add(time.Minute))
	l.Await("request for a balance that covers the task", asked.Load)
	require.Contains(t, l.node.Log(), "a provider refuses to approve")
	require.NotContains(t, l.node.Log(), "register task")
}

func TestProviderThatDeniesHavingLeasesDoesNotGetItsReserveBack(t *testing.T) {
	l := newLeased(t, dear)
	l.work(2)
	var denied, askedToClose atomic.Bool
	l.front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		body, _ := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(body))
		var request protocol.BalanceRequest
		if r.URL.Path == protocol.BalancesRoute && json.Unmarshal(body, &request) == nil {
			if denied.CompareAndSwap(false, true) {
				problem.Write(w, problem.New(http.StatusNotFound, "unknown-route", "no such route"))
				return
			}
			askedToClose.CompareAndSwap(false, request.Closing)
		}
		next.ServeHTTP(w, r)
	})
	l.fetch()
	l.NextSlot(l.node)
	l.Await("balance", func() bool { return denied.Load() && caughtUp(l.Market, l.node) || askedToClose.Load() })
	require.False(t, askedToClose.Load(), "the edge would give up the reserve for work that no balance covers")
	l.Await("next holding", l.holdsNextSlot)
	l.holdings++
	require.Empty(t, l.requirePaid().Pacts)
}

func TestHoldingThatCanNoLongerBeLeasedIsNotRegisteredAtALoss(t *testing.T) {
	t.Parallel()
	m, noLeases := testmarket.New(t), false
	provider, node := m.Provider(), m.Edge(func(c *edge.Config) { c.NoLeases = noLeases })
	order := provider.Publish(rig.Files{"film": film}, dear)
	provider.AwaitEdges(order.ID, 1, order.Size)
	node.Stop()
	provider.Stop()
	noLeases = true
	node.Start()
	for range 2 {
		m.SkipTo(m.Start(m.Slot() + 1).Add(m.Length() / 2))
		m.Await("plan", func() bool { return node.Status().PlannedSlot == m.Slot() })
	}
	m.SkipTo(m.RegistrationDeadline(m.Slot()))
	state := m.Drain(node)
	require.Empty(t, state.Pacts)
	require.Zero(t, state.Accounts[node.Wallet].Forfeited)
}

func TestProviderUnderALeaseCannotHaveAClaimLoweredByPlayingTheFirstRelease(t *testing.T) {
	l := newLeased(t, dear)
	var refused, lowered atomic.Bool
	l.front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		body, _ := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(body))
		var claim protocol.ClaimRequest
		if r.URL.Path == protocol.StatementsRoute && json.Unmarshal(body, &claim) == nil && len(claim.Deliveries) > 0 {
			if lowered.CompareAndSwap(false, claim.Claim.Message.Total.IsZero()); refused.CompareAndSwap(false, true) {
				problem.Write(w, problem.New(http.StatusBadRequest, "bad-claim", "the claim is not signed"))
				return
			}
		}
		next.ServeHTTP(w, r)
	})
	l.work(2)
	require.True(t, refused.Load())
	require.False(t, lowered.Load())
}
