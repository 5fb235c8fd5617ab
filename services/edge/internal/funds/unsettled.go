package funds

import (
	"net/http"
	"sync"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/money"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// Unsettled adds up what pacts and sales have earned and the chain has not paid, and caps it. It is
// safe for concurrent use.
type Unsettled struct {
	limit money.Amount

	mu    sync.Mutex
	byID  map[common.Hash]money.Amount
	total money.Amount
}

// NewUnsettled returns an empty sum with a cap.
func NewUnsettled(limit money.Amount) *Unsettled {
	return &Unsettled{limit: limit, byID: map[common.Hash]money.Amount{}}
}

// Limit returns the cap.
func (u *Unsettled) Limit() money.Amount { return u.limit }

// Total returns the sum.
func (u *Unsettled) Total() money.Amount {
	u.mu.Lock()
	defer u.mu.Unlock()
	return u.total
}

// Set records what a pact or a sale is owed, whatever the cap. Zero forgets it.
func (u *Unsettled) Set(id common.Hash, owed money.Amount) {
	u.mu.Lock()
	defer u.mu.Unlock()
	u.total = u.total.Plus(owed).Minus(u.byID[id])
	if u.byID[id] = owed; owed.IsZero() {
		delete(u.byID, id)
	}
}

// Check refuses work that would take the sum past the cap.
func (u *Unsettled) Check(more money.Amount) error {
	if total := u.Total(); u.limit.Less(total.Plus(more)) {
		return problem.New(http.StatusServiceUnavailable, "unsettled-cap",
			"the edge takes no paid work until the chain catches up: %s is unsettled, and its cap is %s", total, u.limit)
	}
	return nil
}
