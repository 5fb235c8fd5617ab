package ledger

import (
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/stretchr/testify/require"

	"github.com/edgepact/edgepact/bindings"
	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/market/protocol"
)

func TestWithCopiesOnlyTheMapsThatItWritesTo(t *testing.T) {
	before := withPact(protocol.Holding)
	s := before.With(func(s *State) { s.Apply(&bindings.VaultDeposited{Wallet: edge, Amount: n(1)}) })
	require.Equal(t, money.New(31), s.Accounts[edge].Balance)
	require.Equal(t, withPact(protocol.Holding), before)
	require.Equal(t, reflect.ValueOf(before.Pacts).UnsafePointer(), reflect.ValueOf(s.Pacts).UnsafePointer())
}

// A direct write would change a state that other goroutines are reading.
func TestNoOtherFileWritesToAStatesMaps(t *testing.T) {
	write := regexp.MustCompile(`\bs\.[A-Z]\w*\[.*\](, \S+)* [-+]?= |(delete|clear|maps\.(DeleteFunc|Copy|Insert))\(s\.`)
	names, err := filepath.Glob("*.go")
	require.NoError(t, err)
	for _, name := range names {
		source, err := os.ReadFile(name)
		require.NoError(t, err)
		if !strings.HasSuffix(name, "_test.go") {
			require.Empty(t, write.FindString(string(source)), "%s: use put, edit, remove or removeIf", name)
		}
	}
}

func TestPruneForgetsEmptyAccountsAndEndedOrdersAndKeepsBalancesRight(t *testing.T) {
	schedule, stranger := protocol.Schedule{SlotSeconds: 3600, WindowSeconds: 86400}, common.Address{9}
	pruned := func(s *State, wallet common.Address, early uint64) *State {
		return s.With(func(s *State) {
			s.Block.Time = uint64(schedule.Deadline(99).Unix()) - early
			s.Prune(schedule, wallet)
		})
	}
	s := withPact(protocol.Holding)
	s.Apply(&bindings.VaultDeposited{Wallet: agent, Amount: n(5)})
	s.Apply(&bindings.VaultWithdrawn{Wallet: agent, Amount: n(5)})
	require.NotContains(t, pruned(s, stranger, 0).Accounts, agent)
	require.Contains(t, pruned(s, stranger, 0).Orders, order, "a pact is open")

	s.Apply(&bindings.PactBookPactClosed{Id: pact, Paid: n(60), Restored: true, Raw: raw})
	require.Contains(t, pruned(s, stranger, 1).Orders, order)
	require.Contains(t, pruned(s, provider, 0).Orders, order)
	require.Contains(t, pruned(s, common.Address{}, 0).Orders, order)
	s = pruned(s, stranger, 0).Clone()
	require.Empty(t, s.Orders)
	s.Apply(&bindings.OrderBookOrderSwept{Order: order, Refund: n(140)})
	require.Equal(t, money.New(940), s.Accounts[provider].Balance)
	require.Empty(t, s.Unswept)
}
