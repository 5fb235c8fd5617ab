package trade_test

import (
	"crypto/ecdsa"
	"net/http"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/services/edge"
	"github.com/edgepact/edgepact/services/edge/internal/funds"
	"github.com/edgepact/edgepact/services/internal/testmarket"
)

// buyEachSlot has the buyer read the film in each of some slots, and counts how often it came from the seller.
func (n neighbours) buyEachSlot(slots int) int {
	n.buy()
	for range slots - 1 {
		n.NextSlot(n.seller, n.buyer)
		require.Equal(n.t, n.film, n.buyer.Request(http.MethodGet, n.path).Body)
	}
	return int(n.seller.Metric(`edge_bytes_total{source="sold"}`)) / len(n.film)
}

// slotBySlot has the buyer sign a trade for each slot.
func slotBySlot(c *edge.Config) {
	c.NoLeases, c.GasCost = !c.MaxTrade.IsZero(), new(money.New(1e9).Times(funds.HoldingGas))
}

func TestBuyerThatKeepsEachTradeBelowItsGasGetsFew(t *testing.T) {
	// A film costs two fifths of a trade's gas.
	n := newNeighbours(t, testmarket.Coin, slotBySlot)
	require.Equal(t, 3, n.buyEachSlot(6))
}

func TestTradesThatASellerNeverOpensLeaveRoomForDeposits(t *testing.T) {
	n := newNeighbours(t, money.New(1e9), slotBySlot, func(c *edge.Config) {
		if !c.MaxTrade.IsZero() {
			c.MaxTrade = testmarket.Coin.Times(199)
		}
	})
	require.Equal(t, 2, n.buyEachSlot(6), "five such limits are all of the buyer's balance")
}

func TestBuyerTakesNothingUnderATradeThatItsNewKeyCannotPay(t *testing.T) {
	var previous *ecdsa.PrivateKey
	n := newNeighbours(t, filmPrice, slotBySlot, func(c *edge.Config) { c.PreviousKey = previous })
	n.buy()
	n.Await("lock", func() bool { return len(n.trades()) == 1 })
	n.buyer.Stop()
	previous, n.buyer.Config.Key = n.buyer.Config.Key, n.Key()
	require.NoError(t, n.Send(n.buyer.WalletKey, n.Calls().Authorize(keys.Address(n.buyer.Config.Key), testmarket.Coin.Times(10))))
	n.buyer.Start()
	slot := n.Slot()
	n.Await("the provider's trust in the key", func() bool { return n.buyer.Request(http.MethodGet, n.path).Status == http.StatusOK })
	n.Await("purchase", func() bool {
		n.SkipTo(n.Clock().Now().Add(n.Length() / 20))
		return n.buys()
	})
	require.Greater(t, n.Slot(), slot)
	require.EqualValues(t, 2*len(n.film), n.seller.Metric(`edge_bytes_total{source="sold"}`))
}

// requireNoPurchase has the buyer read the film in each of the next few slots, in which both edges work.
func (n neighbours) requireNoPurchase() {
	for range 4 {
		n.NextSlot(n.seller, n.buyer)
		require.False(n.t, n.buys())
	}
}

func TestSellerThatLeavesATradeForTheBuyerToFreeGetsNoneForAWindow(t *testing.T) {
	n := newNeighbours(t, filmPrice, slotBySlot)
	n.buy()
	n.Await("lock", func() bool { return len(n.trades()) == 1 })
	n.seller.Stop()
	n.SkipTo(n.Deadline(n.trades()[0].Slot))
	n.Await("end", func() bool { return n.trades()[0].Closed })
	n.seller.Start()
	n.requireNoPurchase()

	n.Skip(n.Window())
	n.Await("purchase", func() bool {
		n.NextSlot(n.seller, n.buyer)
		return n.buys()
	})
}

func TestBuyerKeepsRoomForAnEndedTradeWhileTheSellerCanOpenIt(t *testing.T) {
	// The trade earns too little to be opened, and its limit leaves no room for a second one.
	n := newNeighbours(t, money.New(1e9), func(c *edge.Config) {
		if !c.MaxTrade.IsZero() {
			c.MaxTrade = testmarket.Coin.Times(300)
		}
	})
	n.buy()
	n.buyer.Call(http.MethodPut, "/v1/drain", nil, nil)
	n.NextSlot(n.seller)
	n.SkipTo(n.RegistrationDeadline(n.Slot()))
	n.Drain(n.buyer)
	n.buyer.Call(http.MethodDelete, "/v1/drain", nil, nil)
	n.requireNoPurchase()
	require.Empty(t, n.trades())
}
