package meter

import (
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/hashicorp/golang-lru/v2/simplelru"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	// firstCredit is how many bytes a new key may take unsigned. Twice what it has signed for comes on
	// top, up to protocol.CreditWindow.
	firstCredit = 8 << 20
	// A download that is cancelled leaves bytes unsigned through nobody's fault, so every
	// writeOffRate bytes or requests that a key signs for cancel one of its old debt.
	writeOffRate = 8
	// debtLifetime is how long an old debt is remembered, and keptDebts how many are.
	debtLifetime = 30 * 24 * time.Hour
	keptDebts    = 1 << 16
	// keptStandings is how many keys without open grants keep the credit that they have earned.
	keptStandings = 1 << 16
)

// debtor is a terminal's key as one provider's viewer. Any provider can grant to any key and pay what it likes, so
// what happens under its grants must neither use up nor add to the credit that the key has with another.
type debtor struct {
	Provider common.Address `json:"provider"`
	Terminal common.Address `json:"terminal"`
}

func (d debtor) key() []byte { return slices.Concat(d.Provider[:], d.Terminal[:]) }

// debt is what a terminal has been served and has not signed for.
type debt struct {
	Bytes    uint64 `json:"bytes"`
	Requests uint32 `json:"requests"`
}

// oldDebt is what was left unsigned under tasks that have closed.
type oldDebt struct {
	debtor
	debt
	At time.Time `json:"at"`
}

// credit decides how far a terminal may be ahead of its receipts. The meter's lock guards it.
type credit struct {
	clock clock.Clock
	table journal.Table[oldDebt]

	// current is under the tasks that are open.
	current map[debtor]debt
	old     *simplelru.LRU[debtor, oldDebt]
	// signed has the bytes that each key has signed for.
	signed *simplelru.LRU[debtor, uint64]
}

func (c *credit) open(now clock.Clock, j *journal.Journal) error {
	c.clock, c.table, c.current = now, journal.NewTable[oldDebt](j, "debts"), map[debtor]debt{}
	// Only a size below one fails.
	c.old, _ = simplelru.NewLRU[debtor, oldDebt](keptDebts, nil)
	c.signed, _ = simplelru.NewLRU[debtor, uint64](keptStandings, nil)
	stored, err := c.table.List(nil)
	slices.SortFunc(stored, func(a, b oldDebt) int { return a.At.Compare(b.At) })
	for _, owed := range stored {
		c.old.Add(owed.debtor, owed)
	}
	return err
}

func (c *credit) oldDebtOf(terminal debtor) oldDebt {
	if owed, found := c.old.Peek(terminal); found && c.clock.Since(owed.At) < debtLifetime {
		return owed
	}
	return oldDebt{debtor: terminal}
}

// check refuses a response that would take a terminal past its credit.
func (c *credit) check(terminal debtor, bytes uint64, requests uint32) error {
	signed, _ := c.signed.Get(terminal)
	limit, current, old := min(firstCredit+2*signed, protocol.CreditWindow), c.current[terminal], c.oldDebtOf(terminal)
	if bytes > limit || current.Bytes+old.Bytes+bytes > limit || current.Requests+old.Requests+requests > protocol.CreditRequests {
		return problem.New(http.StatusPaymentRequired, "receipt-due",
			"the edge serves this key %d bytes and %d requests beyond its receipts: send one, and ask for a range", limit, protocol.CreditRequests)
	}
	return nil
}

// move follows an account to new totals.
func (c *credit) move(a *account, served, signed protocol.Usage) {
	owed := c.current[a.terminal]
	owed.Bytes += (served.Delivered - signed.Delivered) - (a.served.Delivered - a.signed.Delivered)
	owed.Requests += (served.Requests - signed.Requests) - (a.served.Requests - a.signed.Requests)
	if c.current[a.terminal] = owed; owed == (debt{}) {
		delete(c.current, a.terminal)
	}
	if more := signed.Delivered - a.signed.Delivered; more > 0 {
		before, _ := c.signed.Get(a.terminal)
		c.signed.Add(a.terminal, min(before+min(more, protocol.CreditWindow), protocol.CreditWindow))
	}
}

// close turns what an account leaves unsigned into old debt, and returns the changes to the journal.
func (c *credit) close(a *account) (changes []journal.Change) {
	before := c.oldDebtOf(a.terminal)
	owed := before
	owed.Bytes -= min(owed.Bytes, a.signed.Delivered/writeOffRate)
	owed.Requests -= min(owed.Requests, a.signed.Requests/writeOffRate)
	if a.served.Delivered != a.signed.Delivered || a.served.Requests != a.signed.Requests {
		owed.Bytes, owed.Requests = owed.Bytes+a.served.Delivered-a.signed.Delivered, owed.Requests+a.served.Requests-a.signed.Requests
		owed.At = c.clock.Now().UTC()
	}
	c.move(a, a.signed, a.signed)
	switch {
	case owed.debt == before.debt:
		return nil
	case owed.debt == debt{}:
		c.old.Remove(a.terminal)
		return []journal.Change{c.table.Delete(a.terminal.key())}
	case !c.old.Contains(a.terminal) && c.old.Len() == keptDebts:
		oldest, _, _ := c.old.RemoveOldest()
		changes = append(changes, c.table.Delete(oldest.key()))
	}
	c.old.Add(a.terminal, owed)
	return append(changes, c.table.Put(a.terminal.key(), owed))
}
