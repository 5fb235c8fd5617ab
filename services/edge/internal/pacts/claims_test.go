package pacts_test

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestStatementThatComesAfterItsClaimWasLoweredLosesNoDeposit(t *testing.T) {
	m := testmarket.New(t)
	provider, front := m.ProviderBehindProxy()
	node := m.Edge(testmarket.PactByPact)
	order := provider.Publish(rig.Files{"film": film, "tiny": []byte("x")}, map[string]any{"rent_per_gb": "0", "price_per_gb": testmarket.Coin.Times(100)})
	provider.AwaitEdges(order.ID, 1, 0)
	// The second receipt is not worth the gas of posting it.
	for _, name := range []string{"film", "tiny"} {
		_, err := provider.Fetch(order.CID + "/" + name)
		require.NoError(t, err)
	}
	slot, terms := m.Slot(), m.State().Orders[order.ID].Terms
	filmFee := terms.Fee(protocol.Usage{Delivered: uint64(len(film)), Requests: 1})

	// The provider signs a statement for both receipts. It is held up on its way, and no other follows.
	signed, release, sent := make(chan struct{}, 1), make(chan struct{}), make(chan struct{})
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		body, _ := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(body))
		var claim protocol.ClaimRequest
		if r.URL.Path != protocol.StatementsRoute || json.Unmarshal(body, &claim) != nil || len(claim.Deliveries) == 0 {
			next.ServeHTTP(w, r)
			return
		}
		statement := httptest.NewRecorder()
		if next.ServeHTTP(statement, r); statement.Code != http.StatusOK || len(signed) > 0 {
			panic(http.ErrAbortHandler)
		}
		signed <- struct{}{}
		defer close(sent)
		select {
		case <-release:
			_, _ = w.Write(statement.Body.Bytes())
		case <-t.Context().Done():
		}
	})
	node.Call(http.MethodPut, "/v1/drain", nil, nil)
	m.SkipTo(m.WorkEnd(slot).Add(time.Minute))
	m.Await("statement and registration", func() bool { return len(signed) > 0 && len(m.State().Pacts) > 0 })
	m.RPC.Cut()
	m.Skip(m.Patience())
	m.Await("lower claim", func() bool {
		return slices.ContainsFunc(node.Status().Obligations, func(o testmarket.Obligation) bool { return o.Kind == "task" && o.Worth == filmFee })
	})
	close(release)
	<-sent
	m.RPC.Restore()
	// The grants are under the next slot's task, if that one reached the provider first.
	m.SkipTo(m.RegistrationDeadline(slot + 1))

	var account ledger.Account
	m.Await("end of the task", func() bool {
		account = m.State().Accounts[node.Wallet]
		return !account.DeliveryFees.IsZero()
	})
	require.Zero(t, account.Forfeited)
	require.Equal(t, filmFee, account.DeliveryFees)
}

// drainAfterDispute is Drain that passes over the window between an edge's receipts and the end of their task.
func drainAfterDispute(m *testmarket.Market, node *testmarket.Node) *ledger.State {
	slot := m.Slot()
	m.Await("receipt", func() bool {
		m.SkipTo(m.Clock().Now().Add(m.Length() / 4))
		return len(m.State().Grants) > 0
	})
	m.SkipTo(m.RegistrationDeadline(slot))
	return m.Drain(node)
}

func TestClaimHasNoMoreReceiptsThanTheKeyHasGasFor(t *testing.T) {
	const fetches, size, gasInHand, price = 60, 4000, 4_000_000, 2e9
	m := testmarket.New(t)
	provider, node := m.Provider(), m.Edge(testmarket.PactByPact)
	order := provider.Publish(rig.Files{"film": film[:size]}, map[string]any{"rent_per_gb": "0", "price_per_gb": testmarket.Coin.Times(100)})
	provider.AwaitEdges(order.ID, 1, 0)
	m.SetGasPrice(price)
	for range fetches {
		_, err := provider.Fetch(order.CID + "/film")
		require.NoError(t, err)
	}
	provider.Stop()
	m.Anvil.Call(nil, "anvil_setBalance", keys.Address(node.Config.Key), hexutil.Uint64(gasInHand*price))

	state := m.Drain(node)
	account, fee := state.Accounts[node.Wallet], state.Orders[order.ID].Fee(protocol.Usage{Delivered: size, Requests: 1})
	require.Zero(t, account.Forfeited)
	require.NotZero(t, account.DeliveryFees)
	require.True(t, account.DeliveryFees.Less(fee.Times(fetches)), "each receipt is worth its gas, but the key cannot pay for all")
}

func TestClaimWaitsForAKeyThatHasRunOutOfCoins(t *testing.T) {
	m, provider, node, order := working(t, testmarket.PactByPact)
	// The second receipt is not worth the gas of posting it, which leaves the claim unsigned.
	for _, name := range []string{"film", "tiny"} {
		_, err := provider.Fetch(order.CID + "/" + name)
		require.NoError(t, err)
	}
	slot, key := m.Slot(), keys.Address(node.Config.Key)
	m.Await("registration", func() bool {
		m.SkipTo(m.Clock().Now().Add(m.Length() / 100))
		return len(m.State().Pacts) > 0
	})
	provider.Stop()
	m.Anvil.Call(nil, "anvil_setBalance", key, "0x1")
	for m.Slot() < slot+6 {
		m.NextSlot(node)
	}
	m.Anvil.Call(nil, "anvil_setBalance", key, hexutil.EncodeBig(testmarket.Coin.Big()))

	state := drainAfterDispute(m, node)
	require.Equal(t, state.Orders[order.ID].Fee(protocol.Usage{Delivered: uint64(len(film)), Requests: 1}), state.Accounts[node.Wallet].DeliveryFees)
	require.Zero(t, state.Accounts[node.Wallet].Forfeited)
}

func TestEdgeThatStartsWithoutAPriceOfGasSignsNoClaimThatIsNotWorthBacking(t *testing.T) {
	m, provider, node, order := working(t)
	for _, name := range append(slices.Repeat([]string{"tiny"}, 30), "film") {
		_, err := provider.Fetch(order.CID + "/" + name)
		require.NoError(t, err)
	}
	node.Stop()
	provider.Stop()
	m.SetGasPrice(20e9)
	m.SkipTo(m.WorkEnd(m.Slot()).Add(time.Minute))
	m.RPC.Cut()
	node.Start()
	m.NextSlot(node)
	m.RPC.Restore()
	before := node.GasSpent()

	account := drainAfterDispute(m, node).Accounts[node.Wallet]
	require.Zero(t, account.Forfeited)
	require.True(t, node.GasSpent().Minus(before).Less(account.DeliveryFees), "spent %s to earn %s", node.GasSpent().Minus(before), account.DeliveryFees)
}
