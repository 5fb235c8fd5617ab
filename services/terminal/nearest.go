package terminal

import (
	"cmp"
	"context"
	"maps"
	"math"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
)

const (
	// delayLifetime is how long a measurement counts, since a terminal may move.
	delayLifetime = 10 * time.Minute
	// choicePatience is how much longer than for the fastest edge a client waits for the provider's choice to answer.
	choicePatience = 100 * time.Millisecond
	// pingPatience is how long any edge gets.
	pingPatience = 3 * time.Second
)

// delays has the round trips to the edges that have been candidates.
type delays struct {
	mu     sync.Mutex
	byEdge map[common.Address]delay
}

type delay struct {
	trip time.Duration
	at   time.Time
}

func (d *delays) set(edge common.Address, trip time.Duration) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.byEdge == nil {
		d.byEdge = map[common.Address]delay{}
	}
	d.byEdge[edge] = delay{trip, time.Now()}
}

// current returns the measurements that still count.
func (d *delays) current() map[common.Address]time.Duration {
	d.mu.Lock()
	defer d.mu.Unlock()
	maps.DeleteFunc(d.byEdge, func(_ common.Address, old delay) bool { return time.Since(old.at) > delayLifetime })
	trips := map[common.Address]time.Duration{}
	for edge, measured := range d.byEdge {
		trips[edge] = measured.trip
	}
	return trips
}

// subscribe returns a ticket for the fastest of the edges that the provider lists. Only a provider that has
// listed candidates is told of delays, since one of the first release would refuse the field.
func (c *Client) subscribe(ctx context.Context, request GrantRequest) (Ticket, error) {
	ticket, err := c.config.Subscription(ctx, request)
	if err != nil || ticket.Candidates == nil || len(*ticket.Candidates) < 2 {
		return ticket, err
	}
	candidates := (*ticket.Candidates)[:min(len(*ticket.Candidates), protocol.MaxCandidates)]
	c.measure(ctx, candidates, ticket.Edge)
	trips := c.delays.current()
	tripTo := func(edge common.Address) time.Duration { return cmp.Or(trips[edge], pingPatience) }
	fastest := slices.MinFunc(candidates, func(a, b protocol.Candidate) int { return cmp.Compare(tripTo(a.Edge), tripTo(b.Edge)) }).Edge
	if !protocol.Slower(tripTo(ticket.Edge), tripTo(fastest)) {
		return ticket, nil
	}
	request.Edge = fastest
	for _, candidate := range candidates {
		if trip, known := trips[candidate.Edge]; known {
			request.Delays = append(request.Delays, protocol.Delay{Edge: candidate.Edge, Micros: uint32(min(trip.Microseconds(), math.MaxUint32))})
		}
	}
	if better, err := c.config.Subscription(ctx, request); err == nil {
		return better, nil
	}
	return ticket, nil
}

// measure pings the candidates that have no measurement. It returns once the provider's choice has
// answered, or is clearly slower than another, and the rest go on in the background.
func (c *Client) measure(ctx context.Context, candidates []protocol.Candidate, chosen common.Address) {
	known, began := c.delays.current(), time.Now()
	answered, awaited := make(chan common.Address, len(candidates)), 0
	for _, candidate := range candidates {
		if _, measured := known[candidate.Edge]; !measured {
			awaited++
			c.pinging.Go(func() {
				if c.ping(candidate) {
					answered <- candidate.Edge
				} else {
					answered <- common.Address{}
				}
			})
		}
	}
	if _, measured := known[chosen]; measured {
		return
	}
	var giveUp <-chan time.Time
	for ; awaited > 0; awaited-- {
		select {
		case edge := <-answered:
			if edge == chosen {
				return
			}
			if giveUp == nil && edge != (common.Address{}) {
				giveUp = time.After(time.Since(began) + choicePatience)
			}
		case <-giveUp:
			// Half of this has gone on the connection, or on an earlier ping.
			if _, measured := c.delays.current()[chosen]; !measured {
				c.delays.set(chosen, time.Since(began)/2)
			}
			return
		case <-ctx.Done():
			return
		}
	}
}

// ping takes the better of two round trips, since one may be held up by chance. An edge that does not answer counts as very slow.
func (c *Client) ping(candidate protocol.Candidate) (answered bool) {
	ctx, cancel := context.WithTimeout(c.closing, pingPatience)
	defer cancel()
	best := pingPatience
	base, err := netguard.BaseURL(candidate.URL)
	for try := 0; err == nil && try < 2; try++ {
		timed, waited := web.TimeAnswer(ctx)
		if err = (web.Peer{Client: c.http, URL: base}).Call(timed, http.MethodGet, "/healthz", nil, nil); err == nil {
			best = min(best, waited())
			c.delays.set(candidate.Edge, best)
		}
	}
	c.delays.set(candidate.Edge, best)
	return err == nil
}
