package terminal

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"net/http"
	"slices"
	"time"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
	"github.com/ipfs/go-cid"

	"github.com/edgepact/edgepact/internal/content/dag"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	// mostReceiptDemands is how often an edge may ask for receipts in vain before the client leaves it.
	mostReceiptDemands = 6
	// The provider is asked to stand in when no edge is left after edgeGrace, which lets one take a new
	// order or restart, and after longestSearch even if there are edges still to try, unless it has failed too.
	edgeGrace, longestSearch = 8 * time.Second, 15 * time.Second
)

// withEdge tries work at one edge after another and then at the provider, until it succeeds or cannot.
func (c *Client) withEdge(ctx context.Context, root cid.Cid, work func(*session) error) error {
	var failure error
	began, demands, providerFailed := time.Now(), 0, false
	for wait := time.Duration(0); ; wait = min(2*wait+10*time.Millisecond, time.Second) {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(wait):
		}
		s, err := c.session(ctx, root, began, providerFailed)
		if err != nil {
			if status := problem.Status(err); status/100 == 4 && status != http.StatusTooManyRequests {
				return err
			}
			c.retryFailedEdges()
		} else {
			err = work(s)
			if err == nil || ctx.Err() != nil || errors.Is(err, fs.ErrNotExist) || errors.Is(err, dag.ErrMalformed) {
				return err
			}
			// The credit may have gone on the client's other grants, whose receipts are still to be sent.
			if problem.Code(err) == "receipt-due" && demands < mostReceiptDemands {
				demands++
				c.sendReceiptsNow()
				continue
			}
			c.leave(root, s, err)
			providerFailed = providerFailed || isProviders(s.ticket)
			err = fmt.Errorf("%s: %w", s.server(), err)
		}
		// That no edge is left says less than why the last one failed.
		if failure == nil || problem.Code(err) != "no-edge" {
			failure = err
		}
		if time.Since(began) > c.config.Patience {
			return fmt.Errorf("no edge delivered within %s: %w", c.config.Patience, failure)
		}
	}
}

// session returns the content's session, or else starts one, for work that began at some time.
func (c *Client) session(ctx context.Context, root cid.Cid, began time.Time, providerFailed bool) (*session, error) {
	c.subscribing.Lock()
	defer c.subscribing.Unlock()
	c.mu.Lock()
	s, avoid := c.sessions[root], slices.Collect(maps.Keys(c.avoided))
	c.mu.Unlock()
	if s != nil && !s.expired() {
		return s, nil
	}
	ticket, err := c.ticket(ctx, GrantRequest{CID: root.String(), Terminal: crypto.PubkeyToAddress(c.config.Key.PublicKey), Avoid: avoid}, time.Since(began), providerFailed)
	if err != nil {
		return nil, fmt.Errorf("subscribe: %w", err)
	}
	if s, err = newSession(c, ticket); err != nil {
		return nil, err
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	maps.DeleteFunc(c.sessions, func(_ cid.Cid, old *session) bool { return old.expired() })
	c.sessions[root] = s
	return s, nil
}

// ticket returns one for an edge, or for the provider if edges have had their time. Once the provider has stood in, they get no
// more grace. It needs the subscribing lock.
func (c *Client) ticket(ctx context.Context, request GrantRequest, waited time.Duration, providerFailed bool) (Ticket, error) {
	ticket, err := c.subscribe(ctx, request)
	noneLeft := problem.Code(err) == "no-edge"
	if noneLeft && (c.stoodIn || waited > edgeGrace) || err == nil && waited > longestSearch && !providerFailed {
		// A back end may drop the field, and a provider of the first release refuses it.
		request.FromProvider = true
		if own, refused := c.config.Subscription(ctx, request); refused == nil && isProviders(own) {
			if c.stoodIn = true; noneLeft {
				c.retryFailedEdges()
			}
			return own, nil
		}
	}
	return ticket, err
}

// leave ends a session that failed. A grant that has run out is not the edge's fault, but an edge
// that says so of a fresh one would otherwise be chosen again for ever.
func (c *Client) leave(root cid.Cid, s *session, cause error) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.sessions[root] == s {
		delete(c.sessions, root)
	}
	code := problem.Code(cause)
	if ranOut := (code == "grant-expired" || code == "quota-exceeded") && (s.expired() || s.unpaid.used()); !ranOut && !isProviders(s.ticket) {
		c.avoided[s.ticket.Edge] = c.avoided[s.ticket.Edge] || errors.Is(cause, dag.ErrCorrupt)
	}
}

// retryFailedEdges gives the edges that merely failed another chance.
func (c *Client) retryFailedEdges() {
	c.mu.Lock()
	defer c.mu.Unlock()
	maps.DeleteFunc(c.avoided, func(_ common.Address, corrupt bool) bool { return !corrupt })
}
