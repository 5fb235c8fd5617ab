package audit_test

import (
	"bytes"
	"io"
	"net/http"
	"regexp"
	"sync/atomic"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
)

// deploy makes a market with hourly slots, and returns the funded wallet that did so with its sender.
func deploy(t *testing.T, url string) (*chain.Client, common.Address, *chain.Sender, chain.Deployment) {
	ctx := t.Context()
	client, err := chain.Dial(url)
	require.NoError(t, err)
	key, err := crypto.GenerateKey()
	require.NoError(t, err)
	wallet := crypto.PubkeyToAddress(key.PublicKey)
	require.NoError(t, client.FundFromNode(ctx, wallet, money.New(1e19).Big()))
	sender, err := chain.NewSender(client, key, 31337, chain.SenderConfig{})
	require.NoError(t, err)
	market, err := chain.Deploy(ctx, sender, chain.Charter{Schedule: protocol.Schedule{SlotSeconds: 3600, WindowSeconds: 86400}})
	require.NoError(t, err)
	return client, wallet, sender, market
}

func TestOnlyAMismatchThatLastsIsReported(t *testing.T) {
	ctx, anvil := t.Context(), rig.Anvil(t)
	_, wallet, sender, market := deploy(t, anvil.URL)
	deposit := func() {
		_, err := sender.Send(ctx, market.Calls().Deposit(wallet, money.New(1000)))
		assert.NoError(t, err)
	}
	deposit()

	// So many calls that name a block are answered from the state after a later deposit.
	var wrongCalls atomic.Int64
	front, namedBlock := rig.NewProxy(t, anvil.URL), regexp.MustCompile(`\},"0x[0-9a-f]+"\]`)
	front.Set(func(w http.ResponseWriter, r *http.Request, next http.Handler) {
		body, _ := io.ReadAll(r.Body)
		if bytes.Contains(body, []byte("eth_call")) && namedBlock.Match(body) && wrongCalls.Add(-1) >= 0 {
			deposit()
			body = namedBlock.ReplaceAll(body, []byte(`},"latest"]`))
		}
		r.Body, r.ContentLength = io.NopCloser(bytes.NewReader(body)), int64(len(body))
		next.ServeHTTP(w, r)
	})
	hasty, err := chain.Dial(front.URL)
	require.NoError(t, err)
	for calls, balanced := range map[int64]bool{1: true, 100: false} {
		wrongCalls.Store(calls)
		report, err := audit.Run(ctx, hasty, market)
		require.NoError(t, err)
		require.Equal(t, balanced, report.Balanced, report.Mismatches)
	}
}
