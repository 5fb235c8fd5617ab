package e2e

import (
	"bytes"
	"context"
	"errors"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/services/terminal"
)

// traffic fetches with the Go SDK, and remembers what was received and what edges acknowledged.
type traffic struct {
	m        *market
	patience time.Duration

	mu           sync.Mutex
	acknowledged map[common.Hash]terminal.Receipt
	// unsure has the tasks under which a receipt may have reached an edge's disk without an answer.
	unsure map[common.Hash]bool
	// unsureUsage is the most that such receipts can be for.
	unsureUsage protocol.Usage
}

// errUnacknowledged marks a fetch that got all its bytes, and no answer to a receipt.
var errUnacknowledged = errors.New("the file arrived")

func (m *market) newTraffic(patience time.Duration) *traffic {
	return &traffic{m: m, patience: patience, acknowledged: map[common.Hash]terminal.Receipt{}, unsure: map[common.Hash]bool{}}
}

// get fetches one file as a new terminal. It fails the test on wrong bytes, and returns other failures.
func (tr *traffic) get(ref string, want []byte) (edge common.Address, _ error) {
	var tasks []common.Hash
	subscribe := terminal.Subscribe(tr.m.provider.url, tr.m.provider.token())
	client, err := terminal.New(terminal.Config{
		AllowNetworks: netguard.Loopback, Patience: tr.patience,
		Subscription: func(ctx context.Context, request terminal.GrantRequest) (terminal.Ticket, error) {
			request.FromProvider = false // which would hide edges that fail
			ticket, err := subscribe(ctx, request)
			grant, _ := protocol.DecodeHeader[protocol.Grant](ticket.Grant)
			tasks = append(tasks, grant.Message.Task)
			return ticket, err
		},
		Acknowledged: func(r terminal.Receipt) {
			tr.mu.Lock()
			defer tr.mu.Unlock()
			tr.acknowledged[r.Grant] = r
		},
	})
	if err != nil {
		return edge, err
	}
	var got bytes.Buffer
	download, err := client.Copy(context.Background(), ref, &got)
	if !bytes.HasPrefix(want, got.Bytes()) || err == nil && got.Len() != len(want) {
		tr.m.t.Errorf("%s: the terminal handed on wrong bytes", ref)
	}
	closeErr := client.Close(context.Background())
	tr.mu.Lock()
	defer tr.mu.Unlock()
	for _, task := range tasks {
		tr.unsure[task] = tr.unsure[task] || closeErr != nil
	}
	if closeErr != nil {
		tr.unsureUsage.Delivered += uint64(len(want))
		tr.unsureUsage.Requests++
		if err == nil {
			err = errUnacknowledged
		}
	}
	return download.Edge, errors.Join(err, closeErr)
}

// requirePaid checks that each task paid what its acknowledged receipts are worth, and that nobody
// lost a deposit. It may have paid more only if an acknowledgement can have been lost.
func (tr *traffic) requirePaid(state *ledger.State, order common.Hash) {
	t := tr.m.t
	t.Helper()
	owed := map[common.Hash]money.Amount{}
	for _, r := range tr.acknowledged {
		owed[r.Task] = owed[r.Task].Plus(state.Orders[order].Fee(protocol.Usage{Delivered: r.Bytes, Requests: r.Requests, Late: r.Late}))
	}
	require.NotEmpty(t, owed)
	for task := range owed {
		require.True(t, state.Pacts[task].Closed(), "the task %s was not settled", task)
	}
	for id, pact := range state.Pacts {
		require.False(t, pact.Forfeited, "%+v", pact)
		switch {
		case pact.Kind == protocol.Holding:
			require.Equal(t, pact.Pay, pact.Paid)
		case tr.unsure[id]:
			require.False(t, pact.Paid.Less(owed[id]), "paid %s of %s", pact.Paid, owed[id])
		default:
			require.Equal(t, owed[id].String(), pact.Paid.String())
		}
	}
}

// requirePaidInAll is requirePaid where leases keep most tasks off the chain: the order has paid what all
// acknowledged receipts are worth, and each edge has at least its part. The order's prices must need no rounding.
func (tr *traffic) requirePaidInAll(state *ledger.State, id common.Hash) (receipts int) {
	t, order := tr.m.t, state.Orders[id]
	t.Helper()
	var owed money.Amount
	byEdge := map[common.Address]money.Amount{}
	for _, r := range tr.acknowledged {
		fee := order.Fee(protocol.Usage{Delivered: r.Bytes, Requests: r.Requests, Late: r.Late})
		owed, byEdge[r.Edge] = owed.Plus(fee), byEdge[r.Edge].Plus(fee)
	}
	require.NotZero(t, owed)
	paid, unsure := order.Paid[protocol.Task], order.Fee(tr.unsureUsage)
	require.False(t, paid.Less(owed) || owed.Plus(unsure).Less(paid), "paid %s for receipts worth %s, and at most %s without an answer", paid, owed, unsure)
	for edge, fees := range byEdge {
		require.False(t, state.Accounts[edge].DeliveryFees.Less(fees), "%s has %s of %s", edge, state.Accounts[edge].DeliveryFees, fees)
	}
	return len(tr.acknowledged)
}
