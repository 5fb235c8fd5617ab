package meter_test

import (
	"io"
	"testing"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/rig/leaks"
	"github.com/edgepact/edgepact/internal/service/metrics"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/edge/internal/meter"
)

func TestMain(m *testing.M) { leaks.Main(m) }

const firstCredit = 8 << 20

var terms = protocol.Terms{PricePerGB: money.New(1e9), PricePerRequest: money.New(10)}

// bench is a meter with one task, whose provider and terminal are keys of the test's.
type bench struct {
	*meter.Meter
	t                  *testing.T
	time               rig.Time
	journal            *journal.Journal
	unsettled          *funds.Unsettled
	content            *rig.Content
	task               protocol.Pact
	provider, terminal protocol.Signer
}

func newSigner(t *testing.T) protocol.Signer {
	key, err := crypto.GenerateKey()
	require.NoError(t, err)
	return protocol.NewSigner(protocol.SigningDomain{}, key, common.Address{})
}

func newBench(t *testing.T, share uint64) *bench {
	j, err := journal.Open(t.TempDir())
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, j.Close()) })
	b := &bench{t: t, journal: j, content: rig.Files{"a": rig.Noise(1, 5000)}.Import(t, nil), provider: newSigner(t), terminal: newSigner(t)}
	b.task = protocol.Pact{Offer: protocol.Offer{Kind: protocol.Task, Root: b.content.Root(), Size: 5000}, ProviderAgent: b.provider.Agent, Pay: money.New(share)}
	b.restart()
	return b
}

func (b *bench) restart() {
	b.unsettled = funds.NewUnsettled(money.New(1e12), money.SmallestUnit)
	var err error
	b.Meter, err = meter.Open(protocol.SigningDomain{}, b.time.Clock(), b.journal, b.unsettled)
	require.NoError(b.t, err)
	require.NoError(b.t, b.Begin(b.task, terms))
}

func (b *bench) grant(nonce byte, maxBytes uint64) *meter.Grant {
	grant := protocol.Grant{Task: b.task.Hash(), Terminal: b.terminal.Agent, MaxBytes: maxBytes, MaxRequests: 1000, Nonce: common.Hash{nonce}}
	return &meter.Grant{ID: grant.Hash(), Signed: protocol.Sign(b.provider, grant)}
}

func (b *bench) prove(d protocol.Delivery) (proof.Opening, []byte, error) {
	opening, leaf := b.content.Prove(d.Position())
	return opening, leaf, nil
}

func (b *bench) receipt(g *meter.Grant, delivered uint64, requests uint32) string {
	receipt := protocol.Receipt{Grant: g.ID, Usage: protocol.Usage{Delivered: delivered, Requests: requests}, Length: 5000}
	_, leaf := b.content.Prove(receipt.Position(g.Message.Nonce))
	receipt.Answer = proof.Answer(g.Message.Nonce, leaf)
	return protocol.EncodeHeader(protocol.Sign(b.terminal, receipt))
}

func (b *bench) close() (total money.Amount) {
	require.NoError(b.t, b.Close(b.task.Hash(), func(stored []meter.Delivery) error {
		for _, d := range stored {
			total = total.Plus(terms.Fee(d.Receipt.Message.Usage))
		}
		return nil
	}))
	return total
}

func TestClaimIsExactlyTheReceiptsOnDisk(t *testing.T) {
	b := newBench(t, 1e9)
	g := b.grant(1, 1e6)
	require.NoError(t, b.Charge(g, 5000, 1))
	require.NoError(t, b.Accept(g, b.receipt(g, 5000, 1), b.prove))
	require.Equal(t, "stale-receipt", problem.Code(b.Accept(g, b.receipt(g, 4000, 1), b.prove)))
	require.NoError(t, b.Charge(g, 3000, 1))
	b.Refund(g, 1000, 0)
	require.Equal(t, money.New(7020), b.unsettled.Total())

	b.restart()
	require.Equal(t, money.New(5010), b.Worth(b.task.Hash()))
	require.Equal(t, money.New(5010), b.close())
	require.ErrorIs(t, b.Charge(g, 1, 0), meter.ErrGrantExpired)
	require.ErrorIs(t, b.Accept(g, b.receipt(g, 7000, 2), b.prove), meter.ErrGrantExpired)
}

func TestServiceStopsAtTheGrantTheCreditAndTheShare(t *testing.T) {
	b := newBench(t, firstCredit+2000)
	small, large := b.grant(1, 1000), b.grant(2, 1<<40)
	require.Equal(t, "quota-exceeded", problem.Code(b.Charge(small, 1001, 0)))
	require.NoError(t, b.Charge(small, 1000, 0))
	require.Equal(t, "receipt-due", problem.Code(b.Charge(large, firstCredit, 0)))
	require.NoError(t, b.Accept(small, b.receipt(small, 1000, 0), b.prove))
	require.NoError(t, b.Charge(large, firstCredit, 0))
	require.NoError(t, b.Accept(large, b.receipt(large, firstCredit, 0), b.prove))
	require.Equal(t, "share-exhausted", problem.Code(b.Charge(large, 1001, 0)))
}

func TestReceiptThatCannotBeCheckedKeepsTheCause(t *testing.T) {
	b := newBench(t, 1e9)
	g := b.grant(1, 1e6)
	err := b.Accept(g, b.receipt(g, 5000, 1), func(protocol.Delivery) (proof.Opening, []byte, error) { return nil, nil, io.ErrUnexpectedEOF })
	require.Equal(t, "origin-failed", problem.Code(err))
	require.ErrorIs(t, err, io.ErrUnexpectedEOF)
	require.Zero(t, b.close())
}

func TestTrafficIsKeptByOrderAndSlot(t *testing.T) {
	traffic, order := meter.NewTraffic(metrics.NewRegistry()), common.Hash{1}
	traffic.Count(order, 5, meter.Response{Source: meter.FromStore, Bytes: 10, FromStart: true, Waited: time.Millisecond})
	traffic.Count(order, 5, meter.Response{Source: meter.FromOrigin, Bytes: 7})
	require.Equal(t, protocol.Traffic{Requests: 1, Hits: 1, Bytes: 17, HitBytes: 10, WaitMicros: 1000}, traffic.Of(order, 5))
	traffic.ForgetBefore(6)
	require.Zero(t, traffic.Of(order, 5))
}

func TestReceiptForBytesNeverServedCountsOnlyAsFarAsItCanBePaid(t *testing.T) {
	b := newBench(t, 0)
	g := b.grant(1, 1<<60)
	require.NoError(t, b.Accept(g, b.receipt(g, 1<<60, 0), b.prove))
	require.Zero(t, b.unsettled.Total())
}

func TestDebtOutlivesItsTaskAndARestart(t *testing.T) {
	b := newBench(t, 1e12)
	nextTask := func() *meter.Grant {
		b.close()
		b.task.Slot++
		b.restart()
		return b.grant(1, 1<<40)
	}
	require.NoError(t, b.Charge(b.grant(1, 1<<40), firstCredit, 1))
	require.Equal(t, "receipt-due", problem.Code(b.Charge(nextTask(), 1, 0)))
	b.time.Skip(31 * 24 * time.Hour)
	require.NoError(t, b.Charge(nextTask(), firstCredit, 0))
}

func TestOneProvidersGrantsNeitherUseNorRaiseAKeysCreditWithAnother(t *testing.T) {
	b := newBench(t, 1e12)
	with := func(provider byte) *meter.Grant {
		b.close()
		b.task.Provider, b.task.Slot = common.Address{provider}, b.task.Slot+1
		require.NoError(t, b.Begin(b.task, terms))
		return b.grant(1, 1<<40)
	}
	require.NoError(t, b.Charge(with(1), firstCredit, 0))
	g := with(2)
	require.NoError(t, b.Charge(g, firstCredit, 0))
	require.NoError(t, b.Accept(g, b.receipt(g, 1<<30, 0), b.prove))
	require.Equal(t, "receipt-due", problem.Code(b.Charge(with(1), 1, 0)))

	g = with(1)
	require.NoError(t, b.Accept(g, b.receipt(g, 8*firstCredit, 0), b.prove))
	require.NoError(t, b.Charge(with(1), protocol.CreditWindow, 0), "what a key signs for with a provider writes off an eighth as much there")
}

func TestCreditGrowsWithWhatAKeyHasSignedUpToTheWindow(t *testing.T) {
	b := newBench(t, 1e12)
	g, signed := b.grant(1, 1<<40), uint64(0)
	for _, credit := range []uint64{firstCredit, 3 * firstCredit, protocol.CreditWindow, protocol.CreditWindow} {
		require.Equal(t, "receipt-due", problem.Code(b.Charge(g, credit+1, 0)))
		require.NoError(t, b.Charge(g, credit, 0))
		signed += credit
		require.NoError(t, b.Accept(g, b.receipt(g, signed, 0), b.prove))
	}
}

func TestUnpaidServiceIsLimitedForEachProvider(t *testing.T) {
	var now rig.Time
	unpaid, provider := meter.NewUnpaid(now.Clock(), 1000), common.Address{1}
	require.NoError(t, unpaid.Take(provider, 1500))
	require.Equal(t, "unpaid-limit", problem.Code(unpaid.Take(provider, 1)))
	require.NoError(t, unpaid.Take(common.Address{2}, 1000))
	now.Skip(31 * time.Minute)
	require.NoError(t, unpaid.Take(provider, 500))
	unpaid.Correct(provider, 500, 0)
	require.NoError(t, unpaid.Take(provider, 1))
}
