package funds

import (
	"net/http"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// Unsettled adds up what pacts, leases and sales have earned and the chain has not paid. Each payer has a
// cap of its own, so that none can stop the work for others. It is safe for concurrent use.
type Unsettled struct {
	limit money.Amount
	unit  money.Unit

	mu      sync.Mutex
	byID    map[common.Hash]money.Amount
	byPayer map[common.Address]money.Amount
	total   money.Amount
}

// NewUnsettled returns an empty sum with a cap for each payer. The unit is for messages.
func NewUnsettled(limit money.Amount, unit money.Unit) *Unsettled {
	return &Unsettled{limit: limit, unit: unit, byID: map[common.Hash]money.Amount{}, byPayer: map[common.Address]money.Amount{}}
}

// Limit returns the cap.
func (u *Unsettled) Limit() money.Amount { return u.limit }

// Total returns what all payers owe.
func (u *Unsettled) Total() money.Amount {
	u.mu.Lock()
	defer u.mu.Unlock()
	return u.total
}

// Of returns what one payer owes.
func (u *Unsettled) Of(payer common.Address) money.Amount {
	u.mu.Lock()
	defer u.mu.Unlock()
	return u.byPayer[payer]
}

// Set records what a payer owes under a pact, a lease or a sale, whatever the cap. Zero forgets it.
func (u *Unsettled) Set(payer common.Address, id common.Hash, owed money.Amount) {
	u.mu.Lock()
	defer u.mu.Unlock()
	before := u.byID[id]
	u.total = u.total.Plus(owed).Minus(before)
	if u.byPayer[payer] = u.byPayer[payer].Plus(owed).Minus(before); u.byPayer[payer].IsZero() {
		delete(u.byPayer, payer)
	}
	if u.byID[id] = owed; owed.IsZero() {
		delete(u.byID, id)
	}
}

// Check refuses work that would take what a payer owes past the cap.
func (u *Unsettled) Check(payer common.Address, more money.Amount) error {
	if owed := u.Of(payer); u.limit.Less(owed.Plus(more)) {
		return problem.New(http.StatusServiceUnavailable, "unsettled-cap",
			"the edge takes no more paid work from %s until the chain catches up: %s is unsettled, and its cap is %s", payer, u.unit.Format(owed), u.unit.Format(u.limit))
	}
	return nil
}
