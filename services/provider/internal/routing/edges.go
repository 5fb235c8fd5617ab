package routing

import (
	"errors"
	"math"
	"net/netip"
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
)

const (
	// pauseTicks is how long an edge rests after one failed probe. Each further failure makes it four times as long.
	pauseTicks = 5
	// passOverTicks is how long it gets no links for an order after it has sent that order's probe back.
	passOverTicks = 30
)

// Edge is what the provider knows of one.
type Edge struct {
	Wallet common.Address

	// wantedIn is the last slot in which anybody asked for the edge.
	wantedIn       atomic.Uint64
	viewers, bytes atomic.Uint64

	changing sync.Mutex
	standing atomic.Pointer[standing]
}

// standing is an edge's at one moment. It is immutable, so requests read it without a lock.
type standing struct {
	// takesLinks is set while the edge's beacon answers, and down while nothing answers at its address.
	takesLinks, down bool
	claim            claim
	place            *protocol.Place
	responses        int64
	refusing         map[common.Hash]bool

	// pings are round trips to the beacon, and waits are how long probes waited for a file that the edge holds.
	pings, waits samples
	failures     int
	pausedUntil  time.Time
	// passedOver has, by order, when the edge gets its links again.
	passedOver map[common.Hash]time.Time
	drop       drop
}

// drop is the record of an edge that a probe has caught.
type drop struct {
	Edge   common.Address `json:"edge"`
	Until  time.Time      `json:"until"`
	Reason string         `json:"reason"`
}

// samples has the last few delays, newest first. Zero is none.
type samples [5]time.Duration

func (s samples) with(delay time.Duration) samples {
	copy(s[1:], s[:])
	s[0] = max(delay, 1)
	return s
}

func (s samples) taken() []time.Duration {
	if end := slices.Index(s[:], 0); end >= 0 {
		return s[:end]
	}
	return s[:]
}

// least returns the shortest delay, which has the least noise in it, or zero with fewer than two.
func (s samples) least() time.Duration {
	if s[1] == 0 {
		return 0
	}
	return slices.Min(s.taken())
}

// delay is from the provider to the edge, or zero if it is unknown. An edge that is quick only at its beacon gains nothing.
func (s *standing) delay() time.Duration { return max(s.pings.least(), s.waits.least()) }

func (s *standing) fit(now time.Time) bool {
	return !s.down && !now.Before(s.pausedUntil) && !now.Before(s.drop.Until)
}

func (e *Edge) change(edit func(*standing)) {
	e.changing.Lock()
	defer e.changing.Unlock()
	next := *e.standing.Load()
	edit(&next)
	e.standing.Store(&next)
}

// Edge returns the edge with that wallet, and has it watched for the next few slots.
func (r *Router) Edge(wallet common.Address) *Edge {
	r.mu.Lock()
	defer r.mu.Unlock()
	e := r.edges[wallet]
	if e == nil {
		e = &Edge{Wallet: wallet}
		e.standing.Store(&standing{})
		r.edges[wallet] = e
	}
	e.wantedIn.Store(uint64(r.Market.Slot()))
	return e
}

// TakesLinks reports whether a viewer can be sent to the edge under a link for an order.
func (e *Edge) TakesLinks(order common.Hash, now time.Time) bool {
	s := e.standing.Load()
	return s.takesLinks && s.fit(now) && !s.refusing[order] && !now.Before(s.passedOver[order])
}

// CountLinked adds to the bytes that the edge has been paid for under links.
func (e *Edge) CountLinked(bytes uint64) { e.bytes.Add(bytes) }

// NotePassed takes a probe that went well. Wait is zero unless the edge held the file.
func (e *Edge) NotePassed(wait time.Duration) {
	e.change(func(s *standing) {
		if s.failures = 0; wait > 0 {
			s.waits = s.waits.with(wait)
		}
	})
}

// Pause passes over an edge that has not served a probe, which may be nobody's fault.
func (r *Router) Pause(e *Edge) {
	e.change(func(s *standing) {
		s.pausedUntil = r.Market.Now().Add(min(pauseTicks*r.Market.Tick()<<min(2*s.failures, 20), r.Market.Length()))
		s.failures++
	})
}

// PassOver gives an edge no links for one order for a while.
func (r *Router) PassOver(e *Edge, order common.Hash) {
	now := r.Market.Now()
	e.change(func(s *standing) {
		orders := map[common.Hash]time.Time{order: now.Add(passOverTicks * r.Market.Tick())}
		for other, until := range s.passedOver {
			if other != order && now.Before(until) {
				orders[other] = until
			}
		}
		s.passedOver = orders
	})
}

// Drop ends all work with an edge that has cheated, for a settlement window.
func (r *Router) Drop(e *Edge, reason string) error {
	d := drop{e.Wallet, r.Market.Now().Add(r.Market.Window()).UTC(), reason}
	e.change(func(s *standing) { s.drop = d })
	r.Log.Warn("dropping an edge", "edge", e.Wallet, "reason", reason, "until", d.Until)
	return r.Journal.Write(r.drops.Put(e.Wallet[:], d))
}

// Dropped returns why the provider does not work with an edge, or nil.
func (r *Router) Dropped(e *Edge) error {
	if d := e.standing.Load().drop; r.Market.Now().Before(d.Until) {
		return errors.New("the provider has dropped the edge until " + d.Until.Format(time.RFC3339) + ": " + d.Reason)
	}
	return nil
}

// claim is the networks that an edge declares.
type claim struct {
	declared []netip.Prefix
	networks map[netip.Prefix]bool
	// lengths has those of the networks, longest first.
	lengths []int
	// A claim to more than a /8 of IPv4, or a /20 of IPv6, says little of where an edge is.
	broad4, broad6 bool
}

func newClaim(declared []netip.Prefix) claim {
	c := claim{declared: declared, networks: map[netip.Prefix]bool{}}
	var share4, share6 float64
	for _, network := range declared {
		if c.networks[network.Masked()], c.lengths = true, append(c.lengths, network.Bits()); network.Addr().Is4() {
			share4 += math.Ldexp(1, 8-network.Bits())
		} else {
			share6 += math.Ldexp(1, 20-network.Bits())
		}
	}
	slices.Sort(c.lengths)
	slices.Reverse(c.lengths)
	c.lengths, c.broad4, c.broad6 = slices.Compact(c.lengths), share4 > 1, share6 > 1
	return c
}

// match returns the length of the narrowest network that holds an address, or -1.
func (c *claim) match(address netip.Addr) (bits int, broad bool) {
	for _, bits := range c.lengths {
		if network, err := address.Prefix(bits); err == nil && c.networks[network] {
			return bits, address.Is4() && c.broad4 || address.Is6() && c.broad6
		}
	}
	return -1, false
}
