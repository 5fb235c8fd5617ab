package routing

import (
	"context"
	"errors"
	"net/http"
	"net/http/httptrace"
	"net/netip"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"

	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/service/loops"
	"github.com/edgepact/edgepact/internal/system/journal"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/netguard"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	mostWatched = 4096
	// watchSlots is how long an edge is watched after it was last wanted.
	watchSlots = 3
	// beaconPatience is how late a beacon may be before its edge counts as down.
	beaconPatience = 3 * time.Second
	// The first few requests to a beacon measure the round trip, and then one in pingEvery.
	firstPings, pingEvery = 3, 4
)

// ScheduleWatches keeps a request waiting at each wanted edge's beacon, and forgets the other edges.
func (r *Router) ScheduleWatches(ctx context.Context, jobs *loops.Jobs[common.Address]) error {
	jobs.Limit(loops.Limits{All: mostWatched})
	var forgotten []journal.Change
	r.mu.Lock()
	for wallet, e := range r.edges {
		if r.wanted(e) {
			jobs.Start(ctx, wallet, func(ctx context.Context) error { return r.watch(ctx, e) })
		} else if r.Dropped(e) == nil {
			if delete(r.edges, wallet); !e.standing.Load().drop.Until.IsZero() {
				forgotten = append(forgotten, r.drops.Delete(wallet[:]))
			}
		}
	}
	r.forgetAudiences()
	r.mu.Unlock()
	return r.Journal.Write(forgotten...)
}

func (r *Router) wanted(e *Edge) bool {
	return protocol.Slot(e.wantedIn.Load())+watchSlots >= r.Market.Slot()
}

// watch returns when the edge fails, and is started again at the next tick.
func (r *Router) watch(ctx context.Context, e *Edge) error {
	for turn := 0; r.wanted(e); turn++ {
		began, isPing := time.Now(), turn < firstPings || turn%pingEvery == 0
		err := r.hearBeacon(ctx, e, isPing)
		if ctx.Err() != nil {
			return context.Cause(ctx)
		}
		if err != nil {
			// An edge of the first release has no beacon, and still serves terminals.
			lacksBeacon := problem.Status(err) == http.StatusNotFound
			if !lacksBeacon && !e.standing.Load().down {
				r.Log.Info("an edge is out of reach", "edge", e.Wallet, "error", err)
			}
			if e.change(func(s *standing) { s.takesLinks, s.down = false, !lacksBeacon }); lacksBeacon {
				return r.Market.Sleep(ctx, r.Market.Length()/4)
			}
			return nil
		}
		// An edge that does not wait must not keep the provider busy.
		if !isPing {
			select {
			case <-time.After(time.Until(began.Add(protocol.BeaconWait / 2))):
			case <-ctx.Done():
			}
		}
	}
	return nil
}

func (r *Router) hearBeacon(ctx context.Context, e *Edge, isPing bool) error {
	base, err := netguard.BaseURL(r.Market.Head().Edges[e.Wallet].URL)
	if err != nil {
		return err
	}
	route, patience := protocol.BeaconRoute+"?provider="+r.Wallet.Hex(), beaconPatience
	if !isPing {
		route, patience = route+"&wait", patience+protocol.BeaconWait
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	var remote netip.AddrPort
	ctx = httptrace.WithClientTrace(ctx, &httptrace.ClientTrace{GotConn: func(info httptrace.GotConnInfo) {
		remote, _ = netip.ParseAddrPort(info.Conn.RemoteAddr().String()) // a TCP connection's always parses
	}})
	ctx, waited := web.TimeAnswer(ctx)
	var beacon protocol.Beacon
	err = web.Peer{Client: r.Peers.HTTP(), URL: base}.Call(ctx, http.MethodGet, route, nil, &beacon)
	if err = errors.Join(err, beacon.Check()); err != nil {
		return err
	}

	refusing := map[common.Hash]bool{}
	for _, order := range beacon.Refusing {
		refusing[order] = true
	}
	if beacon.Location == nil {
		beacon.Location = r.Atlas.Locate(remote.Addr())
	}
	e.change(func(s *standing) {
		s.takesLinks, s.down, s.place, s.responses, s.refusing = true, false, beacon.Location, max(beacon.Responses, 0), refusing
		if !slices.Equal(s.claim.declared, beacon.Serves) {
			s.claim = newClaim(beacon.Serves)
		}
		if isPing {
			s.pings = s.pings.with(waited())
		}
	})
	return nil
}
