package chain

import (
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/internal/market/money"
)

func TestUnitOfATokenThatNamesItOrDoesNot(t *testing.T) {
	f := newFixture(t)
	f.Asset = common.Address{0xbb}
	// The code answers every call with an encoded string of three bytes, whose first word is 32.
	answering := func(symbol string) string {
		return "0x6020600052" + "62" + common.Bytes2Hex([]byte(symbol)) + "602352" + "6003603f53" + "60606000f3"
	}
	for code, want := range map[string]money.Unit{
		answering("USD"): {Symbol: "USD", Decimals: 32},
		answering("<b>"): {Symbol: "tokens", Decimals: 32},
		"0x60006000fd":   money.SmallestUnit,
	} {
		f.anvil.Call(nil, "anvil_setCode", f.Asset, code)
		unit, err := f.ReadUnit(t.Context(), f.client)
		require.NoError(t, err)
		require.Equal(t, want, unit)
	}

	f.proxy.Cut()
	_, err := f.ReadUnit(t.Context(), f.client)
	require.Error(t, err, "an outage must not pass for a token without decimals")
}
