package e2e

import (
	"context"
	"crypto/ecdsa"
	"maps"
	"math/rand/v2"
	"net/http"
	"slices"
	"sync"
	"time"

	"github.com/ethereum/go-ethereum/crypto"

	"github.com/edgepact/edgepact/internal/market/chain"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/rig"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/web"
)

// tally counts by name. It is safe for concurrent use.
type tally struct {
	mu     sync.Mutex
	counts map[string]int
}

func (c *tally) add(name string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.counts == nil {
		c.counts = map[string]int{}
	}
	c.counts[name]++
}

func (c *tally) all() map[string]int {
	c.mu.Lock()
	defer c.mu.Unlock()
	return maps.Clone(c.counts)
}

// move is one thing that a hostile party does. It returns an error if it did not get to do it, which
// is usual: honest parties refuse it, and faults hit it too. A move that gains what it must not fails the test itself.
type move func(context.Context, *rand.Rand) error

// play makes all the moves, again and again in a new order, until stop is called. Made counts those that came off.
func (m *market) play(stream uint64, pause time.Duration, moves map[string]move, made *tally) (stop func()) {
	ctx, cancel := context.WithCancel(m.t.Context())
	var playing sync.WaitGroup
	playing.Go(func() {
		random, names := rand.New(rand.NewPCG(*faultSeed, stream)), slices.Sorted(maps.Keys(moves))
		for ctx.Err() == nil {
			for _, i := range random.Perm(len(names)) {
				limited, done := context.WithTimeout(ctx, 15*time.Second)
				if moves[names[i]](limited, random) == nil {
					made.add(names[i])
				}
				done()
				linger(ctx, pause)
			}
		}
	})
	stop = func() { cancel(); playing.Wait() }
	m.t.Cleanup(stop)
	return stop
}

func linger(ctx context.Context, d time.Duration) {
	select {
	case <-ctx.Done():
	case <-time.After(d):
	}
}

// sendWithin is send for a move, which must end with its context.
func (m *market) sendWithin(ctx context.Context, from account, calls ...chain.Call) error {
	sender, err := chain.NewSender(m.client, from.key, m.ChainID, chain.SenderConfig{StuckAfter: 2 * time.Second})
	if err == nil {
		_, err = sender.Send(ctx, calls...)
	}
	return err
}

// newViewer gets a grant for a new key. Unlike subscribe it tries once, and suits any goroutine.
func (m *market) newViewer(ctx context.Context, api web.Peer, content *rig.Content, request protocol.GrantRequest) (v *viewer, err error) {
	var key *ecdsa.PrivateKey
	if key, err = crypto.GenerateKey(); err != nil {
		return nil, err
	}
	v = &viewer{account: account{key: key, address: keys.Address(key)}, m: m, content: content}
	request.CID, request.Terminal = content.Content.String(), v.address
	if err = api.Call(ctx, http.MethodPost, "/v1/grants", request, &v.ticket); err == nil {
		v.grant, err = protocol.DecodeHeader[protocol.Grant](v.ticket.Grant)
	}
	return v, err
}

func (v *viewer) edge() web.Peer {
	return web.Peer{Client: http.DefaultClient, URL: v.ticket.URL, Header: http.Header{protocol.GrantHeader: {v.ticket.Grant}}}
}

// hand is post for a move: it returns the edge's refusal.
func (v *viewer) hand(ctx context.Context, by account, receipt protocol.Receipt) error {
	response, err := v.edge().Do(ctx, http.MethodPost, protocol.ReceiptsRoute, http.Header{protocol.ReceiptHeader: {protocol.EncodeHeader(sign(v.m, by, receipt))}}, nil)
	if err != nil {
		return err
	}
	return response.Body.Close()
}

func pick[T any](random *rand.Rand, from []T) T { return from[random.IntN(len(from))] }
