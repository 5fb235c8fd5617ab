package money

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

var ether, dollar = Coin("ETH"), Unit{Symbol: "USDT", Decimals: 6}

func read(text string, unit Unit) (Amount, error) {
	written, err := ParseWritten(text)
	if err != nil {
		return Amount{}, err
	}
	return written.In(unit)
}

func TestAmountsAreReadInTheirUnit(t *testing.T) {
	for unit, cases := range map[Unit]map[string]uint64{
		ether:  {"0.5ETH": 5e17, ".5 eth": 5e17, "500 gwei": 500e9, "1.5Gwei": 15e8, "7wei": 7, "1e1ETH": 1e19, "010 gwei": 10e9, "1500": 1500, "1.5e18": 15e17},
		dollar: {"20 USDT": 20e6, "0.000001usdt": 1, "1.5000000 USDT": 15e5, "20": 20},
		{}:     {"20": 20},
	} {
		for text, want := range cases {
			got, err := read(text, unit)
			require.NoError(t, err, text)
			require.Equal(t, New(want), got, text)
		}
	}
}

func TestABadAmountNamesItsCause(t *testing.T) {
	for unit, cases := range map[Unit]map[string]string{
		ether: {"20 USDT": "counted in ETH, gwei or wei", "0.5 wei": "too many decimals: wei has 0", "1,000 ETH": "without commas", "0.5": "is not an amount",
			"-1ETH": "is not an amount", "ETH": "is not an amount", "1e78": "without commas", "1e77 ETH": "more than a chain can count"},
		dollar: {"1ETH": "counted in USDT", "500 gwei": "counted in USDT", "0.0000001 USDT": "too many decimals: USDT has 6"},
		{}:     {"20 USDT": "until the chain has answered"},
	} {
		for text, want := range cases {
			_, err := read(text, unit)
			require.ErrorContains(t, err, want, text)
		}
	}
}

func TestFormatIsShortAndNeverZeroForSomething(t *testing.T) {
	large, err := Parse("499997953435127808000000")
	require.NoError(t, err)
	require.Equal(t,
		[]string{"499,997.953435 ETH", "0 ETH", "0.0000000123456 ETH", "1,500 wei", "20 USDT", "0.000001 USDT", "1,000 units", "1,000"},
		[]string{ether.Format(large), ether.Format(Amount{}), ether.Format(New(12_345_678_901)), ether.Format(New(1500)),
			dollar.Format(New(20e6)), dollar.Format(New(1)), SmallestUnit.Format(New(1000)), Unit{}.Format(New(1000))})
}

func TestAnExactAmountIsReadBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		amount := New(random.Uint64() >> random.UintN(64)).Times(random.Uint64N(1000))
		for _, unit := range []Unit{ether, dollar, SmallestUnit, {}, {Symbol: "E2", Decimals: 36}} {
			got, err := read(unit.Exact(amount), unit)
			require.NoError(t, err)
			require.Equal(t, amount, got)
		}
	}
}

func TestScaleKeepsTheNumberOfWholeTokens(t *testing.T) {
	require.Equal(t, []Amount{New(1e15), New(1000), New(1), {}, New(1e15), MaxTerm},
		[]Amount{ether.Scale(New(1e15)), dollar.Scale(New(1e15)), dollar.Scale(New(1e9)), dollar.Scale(Amount{}),
			SmallestUnit.Scale(New(1e15)), Unit{Symbol: "X", Decimals: 255}.Scale(New(1))})
}
