package money

import (
	"encoding/json"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestParseIsExact(t *testing.T) {
	for text, want := range map[string]string{"0": "0", "007": "7", "1.5e18": "1500000000000000000", "1000000000000000001": "1000000000000000001", "25E2": "2500"} {
		amount, err := Parse(text)
		require.NoError(t, err)
		require.Equal(t, want, amount.String())
	}
	for _, text := range []string{"", "-1", "1.5", "1.55e1", "0x10", "1,000", "1e78", "1e-3", " 1", "1/2"} {
		_, err := Parse(text)
		require.ErrorContains(t, err, "is not an amount", text)
	}
}

func TestArithmeticLeavesItsOperandsAlone(t *testing.T) {
	a, b := New(7), New(9)
	require.Equal(t, []Amount{New(16), New(2), {}, New(21), New(3), a}, []Amount{a.Plus(b), b.Minus(a), a.Minus(b), a.Times(3), a.Over(2), Min(a, b)})
	require.Equal(t, New(7), a)

	encoded, err := json.Marshal(MaxTerm)
	require.NoError(t, err)
	require.Equal(t, `"79228162514264337593543950335"`, string(encoded))
	require.Error(t, json.Unmarshal([]byte(`12`), &a))
}
