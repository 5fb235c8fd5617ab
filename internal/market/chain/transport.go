package chain

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"net/http"
	"sync"
	"sync/atomic"
	"time"

	"github.com/ethereum/go-ethereum/common/hexutil"

	"github.com/edgepact/edgepact/internal/system/clock"
)

const (
	// A request that meets a rate limit is made again after firstBackoff, then after twice as long
	// each time, until it has waited for backoffBudget.
	firstBackoff  = 200 * time.Millisecond
	backoffBudget = 30 * time.Second
	// faultRetries is how often a request is made again when a gateway reports a fault.
	faultRetries = 2
	// returnAfter is how long the first endpoint is left alone once it has failed.
	returnAfter = 10 * time.Minute
)

// transport carries single JSON-RPC calls to the first endpoint that works. Each call may be made
// twice, which does no harm: they are reads, or signed transactions.
type transport struct {
	endpoints []*endpoint
	http      *http.Transport
	// chainID is the chain that every endpoint must be on, or zero while that is unknown.
	chainID atomic.Uint64
	// limitedAt is when a request last had to wait for a rate limit, in Unix seconds.
	limitedAt atomic.Int64

	mu      sync.Mutex
	current int
	movedAt time.Time
}

func newTransport(endpoints []*endpoint) *transport {
	return &transport{endpoints: endpoints, http: &http.Transport{MaxIdleConnsPerHost: 8, IdleConnTimeout: time.Minute}}
}

type tallyKey struct{}

// tally returns a context that counts the requests made with it, by one goroutine.
func tally(ctx context.Context, requests *int) context.Context {
	return context.WithValue(ctx, tallyKey{}, requests)
}

// RoundTrip implements http.RoundTripper.
func (t *transport) RoundTrip(r *http.Request) (*http.Response, error) {
	defer r.Body.Close()
	body, err := io.ReadAll(r.Body)
	if err != nil {
		return nil, err
	}
	for round, waited := 0, time.Duration(0); ; round++ {
		got := t.tryEach(r.Context(), body)
		if got.err == nil {
			return &http.Response{StatusCode: http.StatusOK, Header: http.Header{}, Body: io.NopCloser(bytes.NewReader(got.body))}, nil
		}
		if errors.Is(got.err, ErrRateLimited) {
			t.limitedAt.Store(time.Now().Unix())
		}
		// The random part keeps parties that share an API key from coming back together.
		wait := max(firstBackoff<<round, got.retryAfter) + rand.N(firstBackoff)
		passes := errors.Is(got.err, ErrRateLimited) || errors.Is(got.err, errUnavailable) && round < faultRetries
		if waited += wait; !passes || waited > backoffBudget || clock.System.Sleep(r.Context(), wait) != nil {
			return nil, got.err
		}
	}
}

func (t *transport) tryEach(ctx context.Context, body []byte) (failure answer) {
	first := t.inUse()
	for i := range t.endpoints {
		at := (first + i) % len(t.endpoints)
		got := t.try(ctx, t.endpoints[at], body)
		switch {
		case got.err == nil || len(t.endpoints) == 1 || errors.Is(ctx.Err(), context.Canceled):
			return got
		case failure.err == nil:
			failure.err = fmt.Errorf("%s: %w", t.endpoints[at], got.err)
		default:
			failure.err = fmt.Errorf("%w; %s: %w", failure.err, t.endpoints[at], got.err)
		}
		if t.leave(at); ctx.Err() != nil {
			break
		}
	}
	return failure
}

// try first makes sure that one of several endpoints is on the right chain. Another chain's nonces
// would make a sender take its transactions for mined.
func (t *transport) try(ctx context.Context, e *endpoint, body []byte) answer {
	post := func(body []byte) answer {
		if requests, ok := ctx.Value(tallyKey{}).(*int); ok {
			*requests++
		}
		got, err := e.post(ctx, t.http, body)
		if err != nil {
			e.chainID.Store(0)
			return answer{err: err}
		}
		return got
	}
	if want := t.chainID.Load(); want != 0 && len(t.endpoints) > 1 && e.chainID.Load() != want {
		got := post([]byte(`{"jsonrpc":"2.0","id":1,"method":"eth_chainId","params":[]}`))
		var id struct{ Result hexutil.Uint64 }
		switch {
		case got.err != nil:
			return got
		case json.Unmarshal(got.body, &id) != nil || id.Result == 0:
			return answer{err: errors.New("the node does not tell its chain id")}
		case uint64(id.Result) != want:
			// This is not ErrOtherChain, since the endpoints that are on the right one may only be away.
			return answer{err: fmt.Errorf("the node has chain id %d, and the market is on chain %d", id.Result, want)}
		}
		e.chainID.Store(want)
	}
	return post(body)
}

// limited reports whether a request has lately had to wait for a rate limit.
func (t *transport) limited() bool {
	return time.Since(time.Unix(t.limitedAt.Load(), 0)) < backoffBudget
}

func (t *transport) inUse() int {
	t.mu.Lock()
	defer t.mu.Unlock()
	if time.Since(t.movedAt) > returnAfter {
		t.current = 0
	}
	return t.current
}

// leave moves on from an endpoint, unless another request has done so already.
func (t *transport) leave(at int) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.current == at {
		t.current, t.movedAt = (at+1)%len(t.endpoints), time.Now()
	}
}

// failOver is for an endpoint that answers, but whose answers are of no use.
func (t *transport) failOver() { t.leave(t.inUse()) }
