package trade_test

import (
	"bytes"
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/pbft"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/services/edge/internal/trade"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

func TestValidatorKeepsItsVoteThroughAFailingDisk(t *testing.T) {
	m := testmarket.New(t)
	s, dir := m.NewNode(ledger.Edge).Open(), t.TempDir()
	j, err := journal.Open(dir)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, j.Close()) })

	// The first key is the primary's, and also sells and buys.
	primaryKey, secondKey := m.Key(), m.Key()
	primary, second := keys.Address(primaryKey), keys.Address(secondKey)
	instance := protocol.Instance{Order: common.Hash{1}, Slot: m.Slot() - 2, Seller: primary}
	id, domain := instance.ID(), m.SigningDomain()
	validators := make([]common.Address, 4)
	for i, wallet := range []common.Address{primary, second, s.Signer.Wallet, {4}} {
		validators[(int(id[0])+i)%4] = wallet
	}
	type votes struct {
		Instance   protocol.Instance
		Validators []common.Address
		State      pbft.State
	}
	table := journal.NewTable[votes](j, "votes")
	require.NoError(t, j.Write(table.Put(id[:], votes{Instance: instance, Validators: validators})))
	seller, err := trade.OpenSeller(s.Market, s.Signer, j, nil, nil, nil, nil, nil, nil, money.Amount{}, false)
	require.NoError(t, err)
	consensus, err := trade.OpenConsensus(seller, s.Peers)
	require.NoError(t, err)

	vote := func(wallet common.Address, phase protocol.Phase, digest common.Hash) protocol.Vote {
		key, ballot := primaryKey, protocol.Ballot{Instance: id, Phase: phase, Digest: digest}
		if wallet == second {
			key = secondKey
		}
		return protocol.Vote{Ballot: ballot, Wallet: wallet, Agent: wallet, Signature: domain.Sign(key, ballot)}
	}
	prePrepare := func(delivered uint64) pbft.Message {
		traded := protocol.Trade{Instance: instance, Buyer: primary, BuyerAgent: primary}
		receipt := protocol.TradeReceipt{Trade: traded.Hash(), Delivered: delivered}
		batch := protocol.Batch{{
			Trade:   protocol.Signed[protocol.Trade]{Message: traded, Signature: domain.Sign(primaryKey, traded)},
			Receipt: protocol.Signed[protocol.TradeReceipt]{Message: receipt, Signature: domain.Sign(primaryKey, receipt)},
		}}
		return pbft.Message{Vote: vote(primary, protocol.PrePrepare, batch.Digest()), Proposal: &pbft.Proposal{Request: vote(primary, protocol.Request, batch.Digest()), Batch: batch}}
	}
	send := func(message pbft.Message) error {
		body, err := json.Marshal([]any{struct {
			Instance protocol.Instance `json:"instance"`
			pbft.Message
		}{instance, message}})
		require.NoError(t, err)
		return consensus.PostBallots(httptest.NewRecorder(), httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/", bytes.NewReader(body)), primary)
	}

	first := prePrepare(1)
	require.NoError(t, send(first))
	require.NoError(t, send(pbft.Message{Vote: vote(primary, protocol.Prepare, first.Vote.Digest)}))
	// With a record in the log, a read must write first, and so fails as well.
	require.NoError(t, journal.NewTable[int](j, "other").Log([]byte("key"), 1))
	restore := rig.FailWrites(t, dir)
	require.Error(t, send(pbft.Message{Vote: vote(second, protocol.Prepare, first.Vote.Digest)}))
	restore()

	require.NoError(t, send(prePrepare(2)))
	stored, _, err := table.Get(id[:])
	require.NoError(t, err)
	require.Len(t, stored.State.Sent, 1)
	require.Equal(t, first.Vote.Digest, stored.State.Sent[0].Vote.Digest, "it prepared a second batch in one view")
}
