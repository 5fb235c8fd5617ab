package chain

import (
	"sync"
	"time"

	"golang.org/x/time/rate"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/system/clock"
)

const (
	// requestSpacing is how long an idle follower waits for each request that its last poll took, up
	// to chargedRequests of them. That comes to 7,900 a day. Slots of under an hour shorten it.
	requestSpacing  = 11 * time.Second
	chargedRequests = 3
	// One event tends to bring others, so for quickFor after one the follower polls every tick.
	// Others' events can buy only quickDaily of that in a day, and twice as much at once.
	quickFor   = 30 * time.Second
	quickDaily = 5 * time.Minute
)

// pace says when to poll the chain. Hosted nodes charge by the request. It is safe for concurrent use.
type pace struct {
	clock   clock.Clock
	spacing time.Duration

	mu               sync.Mutex
	next, quickUntil time.Time
	reserve          *rate.Limiter // in seconds
	failures         int
}

func newPace(schedule protocol.Schedule, now clock.Clock) *pace {
	return &pace{clock: now, spacing: min(requestSpacing, requestSpacing/3600*time.Duration(schedule.SlotSeconds)), quickUntil: now.Now().Add(quickFor),
		reserve: rate.NewLimiter(rate.Limit(quickDaily.Hours()/24), int(2*quickDaily.Seconds()))}
}

// due leaves what a rate limit allows to the party's transactions, once that has been met.
func (p *pace) due(limited bool) bool {
	p.mu.Lock()
	defer p.mu.Unlock()
	now := p.clock.Now()
	return !limited && now.Before(p.quickUntil) || !now.Before(p.next)
}

// polled sets the time of the next poll. After a first failure that is soon, since work waits for the chain.
func (p *pace) polled(requests int, err error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	wait := p.spacing * time.Duration(min(requests, chargedRequests))
	if p.failures++; err == nil {
		p.failures = 0
	} else {
		wait = min(wait, p.spacing/chargedRequests*time.Duration(p.failures-1))
	}
	p.next = p.clock.Now().Add(wait)
}

// acted notes a transaction of the party's own.
func (p *pace) acted() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.quickUntil = p.clock.Now().Add(quickFor)
}

func (p *pace) sawEvents() {
	p.mu.Lock()
	defer p.mu.Unlock()
	now := p.clock.Now()
	if more := min(now.Add(quickFor).Sub(p.quickUntil), quickFor); p.reserve.AllowN(now, int(more.Seconds()+1)) {
		p.quickUntil = now.Add(quickFor)
	}
}
