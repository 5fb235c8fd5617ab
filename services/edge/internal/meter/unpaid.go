package meter

import (
	"net/http"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/system/clock"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// Unpaid limits what the edge sends of each provider's public content, for which it gets no fee. It is
// safe for concurrent use.
type Unpaid struct {
	clock   clock.Clock
	perHour float64

	mu         sync.Mutex
	byProvider map[common.Address]allowance
}

// allowance is the bytes that were left at a moment. One large response can take it below zero.
type allowance struct {
	bytes float64
	at    time.Time
}

// NewUnpaid returns a limit of so many bytes an hour for each provider. An hour's bytes may go at once.
func NewUnpaid(now clock.Clock, bytesPerHour uint64) *Unpaid {
	return &Unpaid{clock: now, perHour: float64(bytesPerHour), byProvider: map[common.Address]allowance{}}
}

// Take counts bytes that are about to be sent, unless the provider's allowance is used up.
func (u *Unpaid) Take(provider common.Address, bytes uint64) error {
	if !u.add(provider, -float64(bytes), false) {
		return problem.New(http.StatusTooManyRequests, "unpaid-limit", "the edge sends at most %.0f bytes an hour of a provider's content without a grant", u.perHour)
	}
	return nil
}

// Correct counts bytes that were sent beyond those taken, or gives back those that were not sent.
func (u *Unpaid) Correct(provider common.Address, taken, sent uint64) {
	if taken != sent {
		u.add(provider, float64(taken)-float64(sent), true)
	}
}

func (u *Unpaid) add(provider common.Address, bytes float64, always bool) (added bool) {
	now := u.clock.Now()
	u.mu.Lock()
	defer u.mu.Unlock()
	last := u.byProvider[provider]
	left := min(last.bytes+now.Sub(last.at).Hours()*u.perHour, u.perHour)
	if added = always || left > 0; added {
		u.byProvider[provider] = allowance{left + bytes, now}
	}
	return added
}
