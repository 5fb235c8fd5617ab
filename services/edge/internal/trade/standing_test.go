package trade_test

import (
	"maps"
	"net/http"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/audit"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

// filmPrice makes one film cost 10^15, which is more than a trade's gas and far less than a hundred times that.
var filmPrice = testmarket.Coin.Times(10)

// sold returns the price of all that the seller has sent since it started.
func (n neighbours) sold(price money.Amount) money.Amount {
	return price.Times(uint64(n.seller.Metric(`edge_bytes_total{source="sold"}`))).Over(1e9)
}

// awaitReceipts returns once the seller has been paid, or has receipts, for a sum.
func (n neighbours) awaitReceipts(sum money.Amount) {
	n.Await("receipts", func() bool {
		earned := n.State().Accounts[n.seller.Wallet].Sales
		for _, o := range n.seller.Status().Obligations {
			if o.Kind == "sale" {
				earned = earned.Plus(o.Worth)
			}
		}
		return earned == sum
	})
}

func (n neighbours) trades() []ledger.Trade { return slices.Collect(maps.Values(n.State().Trades)) }

func (n neighbours) awaitSales(sum money.Amount) {
	n.Await("payment", func() bool { return n.State().Accounts[n.seller.Wallet].Sales == sum })
	require.Equal(n.t, sum, n.State().Accounts[n.buyer.Wallet].Purchases)
	report, err := audit.Run(n.t.Context(), n.Client, n.Deployment)
	require.NoError(n.t, err)
	require.Empty(n.t, report.Mismatches)
}

func TestTradeOfManySlotsTakesTwoTransactionsAndSurvivesRestarts(t *testing.T) {
	n := newNeighbours(t, filmPrice)
	var before money.Amount
	for slot := range 10 {
		n.buy()
		n.awaitReceipts(before.Plus(n.sold(filmPrice)))
		if slot == 4 {
			before = n.sold(filmPrice)
			n.seller.Stop()
			n.buyer.Stop()
			n.seller.Start()
			n.buyer.Start()
		}
		n.NextSlot(n.seller, n.buyer)
	}
	require.Len(t, n.trades(), 1)
	require.False(t, n.trades()[0].Closed)

	// The buyer's drain alone ends the trade.
	n.buyer.Call(http.MethodPut, "/v1/drain", nil, nil)
	n.Await("redemption", func() bool {
		n.NextSlot(n.seller)
		return n.trades()[0].Closed
	})
	n.awaitSales(before.Plus(n.sold(filmPrice)))
	require.Equal(t, 2, n.Sent(n.seller, n.Contracts.TradeEscrow, n.Contracts.Certifier, n.Contracts.History))
	require.Zero(t, n.Sent(n.buyer, n.Contracts.TradeEscrow, n.Contracts.Certifier, n.Contracts.History))
}

func TestTradeIsRedeemedAndReplacedWhenThatPays(t *testing.T) {
	for name, c := range map[string]struct {
		price  money.Amount
		adjust func(*edge.Config)
	}{
		"gas is under 1% of the fee": {filmPrice.Times(100), func(*edge.Config) {}},
		"the limit runs low":         {filmPrice, func(c *edge.Config) { c.MaxTrade = money.New(12e14) }},
		"gas costs nothing":          {money.New(1e9), testmarket.Prefetching},
	} {
		t.Run(name, func(t *testing.T) {
			n := newNeighbours(t, c.price, c.adjust)
			for range 2 {
				n.buy()
				n.awaitReceipts(n.sold(c.price))
				n.Await("lock", func() bool { return slices.ContainsFunc(n.trades(), func(t ledger.Trade) bool { return !t.Closed }) })
				n.Await("redemption", func() bool {
					n.NextSlot(n.seller, n.buyer)
					return !slices.ContainsFunc(n.trades(), func(t ledger.Trade) bool { return !t.Closed })
				})
				n.awaitSales(n.sold(c.price))
			}
			require.Len(t, n.trades(), 2)
			require.Less(t, n.Slot(), n.trades()[0].Slot+100, "it did not wait for the term")
		})
	}
}

func TestTradeIsRedeemedAtTheEndOfItsTermOrElseFreed(t *testing.T) {
	for name, sellerStays := range map[string]bool{"the seller redeems": true, "the buyer frees it": false} {
		t.Run(name, func(t *testing.T) {
			n := newNeighbours(t, filmPrice)
			n.buy()
			paid := n.sold(filmPrice)
			n.awaitReceipts(paid)
			n.Await("lock", func() bool { return len(n.trades()) == 1 })
			if last := n.trades()[0].LastSlot; sellerStays {
				n.buyer.Stop()
				n.SkipTo(n.WorkEnd(last))
			} else {
				n.seller.Stop()
				n.SkipTo(n.Deadline(last))
				paid = money.Amount{}
			}
			n.Await("end", func() bool { return n.trades()[0].Closed })
			n.awaitSales(paid)
		})
	}
}

func TestHoldersBySignedPactsCertifyAStandingTrade(t *testing.T) {
	price := filmPrice.Times(100)
	m := testmarket.New(t)
	n := neighboursIn(t, m, price, 4)
	// Each holder's announcement has been read once the buyer has named them all.
	var certified ledger.Trade
	n.Await("certified trade", func() bool {
		n.buy()
		slot := n.Slot()
		n.Await("lock", func() bool { return slices.ContainsFunc(n.trades(), func(t ledger.Trade) bool { return !t.Closed }) })
		n.SkipTo(n.WorkEnd(slot + 1))
		n.Await("redemption", func() bool { return !slices.ContainsFunc(n.trades(), func(t ledger.Trade) bool { return !t.Closed }) })
		for _, trade := range n.trades() {
			if _, found := n.State().Certified[trade.ID()]; found {
				certified = trade
			}
		}
		n.NextSlot(n.buyer)
		return certified.Closed
	})
	require.NotZero(t, certified.Paid)
	require.Greater(t, certified.LastSlot, certified.Slot+protocol.PeriodSlots)
	require.False(t, n.State().Block.Reached(n.RegistrationDeadline(certified.Slot)))
}

func TestEdgeWithoutLeasesTradesSlotBySlot(t *testing.T) {
	for name, sells := range map[string]bool{"as seller": true, "as buyer": false} {
		t.Run(name, func(t *testing.T) {
			n := newNeighbours(t, filmPrice, func(c *edge.Config) { c.NoLeases = sells == c.MaxTrade.IsZero() })
			n.buy()
			n.awaitReceipts(n.sold(filmPrice))
			n.SkipTo(n.WorkEnd(n.Slot()))
			n.awaitSales(n.sold(filmPrice))
			require.Zero(t, n.trades()[0].LastSlot)
		})
	}
}
