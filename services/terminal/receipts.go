package terminal

import (
	"context"
	"fmt"
	"net/http"
	"sync"
	"time"

	"github.com/edgepact/edgepact/internal/content/proof"
	"github.com/edgepact/edgepact/internal/market/protocol"
	"github.com/edgepact/edgepact/internal/web/problem"
)

const (
	// An edge serves a terminal only so much beyond its receipts, over all its sessions. If other sessions
	// have used up some of that credit, the edge answers "receipt-due", and every session sends its receipt.
	mostUnpaidBytes    = protocol.CreditWindow
	mostUnpaidRequests = protocol.CreditRequests / 2
	// A receipt costs the edge a signature check and a write to disk, so it waits up to receiptDelay for
	// more to sign for. It goes sooner after receiptBytes or receiptRequests, which leave enough
	// credit for the next request to be made while the receipt travels.
	receiptDelay    = time.Second
	receiptBytes    = mostUnpaidBytes - longestStride
	receiptRequests = mostUnpaidRequests / 2
)

// unpaid is what a session has received and the edge has no receipt for yet.
// Receipts are cumulative, so only the latest is ever sent, and
// fetching goes on while it travels.
type unpaid struct {
	mu           sync.Mutex
	latest       protocol.Receipt
	acknowledged protocol.Usage
	reserved     uint64
	sending      bool
	// waiting is set while a fetch waits for credit.
	waiting bool
	refused error
	changed chan struct{}
}

// reserve waits until the edge would extend credit for size more bytes.
func (t *unpaid) reserve(ctx context.Context, size uint64) error {
	for {
		t.mu.Lock()
		refused := t.refused
		fits := t.latest.Delivered-t.acknowledged.Delivered+t.reserved+size <= mostUnpaidBytes &&
			t.latest.Requests-t.acknowledged.Requests < mostUnpaidRequests
		if fits && refused == nil {
			t.reserved += size
		} else if !t.waiting {
			t.waiting = true
			t.notify()
		}
		changed := t.changed
		t.mu.Unlock()
		if fits || refused != nil {
			return refused
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-changed:
		}
	}
}

// used reports whether the session has received anything.
func (t *unpaid) used() bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.latest.Delivered > 0
}

func (t *unpaid) release(size uint64) { t.update(func() { t.reserved -= size }) }

func (t *unpaid) update(change func()) {
	t.mu.Lock()
	defer t.mu.Unlock()
	change()
	t.notify()
}

func (t *unpaid) notify() {
	close(t.changed)
	t.changed = make(chan struct{})
}

// sign adds verified bytes, from offset in the item that begins at itemStart, to the receipt.
func (s *session) sign(itemStart, offset uint64, verified []byte, late bool) {
	if isProviders(s.ticket) {
		return
	}
	t := &s.unpaid
	t.update(func() {
		r := &t.latest
		r.Grant, r.Start, r.Length = s.grant.Hash(), itemStart+offset, uint32(len(verified))
		r.Delivered += uint64(len(verified))
		if offset == 0 {
			if r.Requests++; late {
				r.Late++
			}
		}
		r.Answer = proof.Answer(s.grant.Nonce, proof.Leaf(verified, r.Position(s.grant.Nonce)-r.Start))
		if !t.sending && t.refused == nil {
			t.sending = true
			s.client.sending.Go(s.sendReceipts)
		}
	})
}

func (s *session) sendReceipts() {
	t, c := &s.unpaid, s.client
	for more := true; more; {
		receipt := s.awaitReceipt()
		err := s.post(receipt)
		if err != nil {
			err = fmt.Errorf("the receipt was not acknowledged: %w", err)
			c.mu.Lock()
			c.unsent = fmt.Errorf("edge %s: %w", s.ticket.Edge, err)
			c.mu.Unlock()
		} else if c.config.Acknowledged != nil {
			c.config.Acknowledged(Receipt{s.ticket.Edge, s.grant.Task, receipt.Grant, receipt.Delivered, receipt.Requests, receipt.Late})
		}
		t.update(func() {
			if t.refused = err; err == nil {
				t.acknowledged = receipt.Usage
			}
			more = err == nil && t.latest != receipt
			t.sending, t.waiting = more, false
		})
	}
}

// awaitReceipt returns the latest receipt once it should be sent.
func (s *session) awaitReceipt() protocol.Receipt {
	t, c := &s.unpaid, s.client
	c.mu.Lock()
	receiptsDue := c.receiptsDue
	c.mu.Unlock()
	// The edge takes receipts for only half a slot after the grant has expired.
	timer := time.NewTimer(min(receiptDelay, time.Until(time.Unix(int64(s.grant.Expiry), 0))))
	defer timer.Stop()
	for due := false; ; {
		t.mu.Lock()
		receipt, changed := t.latest, t.changed
		due = due || t.waiting || receipt.Delivered-t.acknowledged.Delivered >= receiptBytes || receipt.Requests-t.acknowledged.Requests >= receiptRequests
		t.mu.Unlock()
		if due {
			return receipt
		}
		select {
		case <-changed:
			continue
		case <-timer.C:
		case <-receiptsDue:
		case <-c.closing.Done():
		}
		due = true
	}
}

// post keeps trying for a while, so that an edge that restarts still gets its pay.
func (s *session) post(receipt protocol.Receipt) error {
	ctx, cancel := context.WithTimeout(s.client.background, stallTimeout)
	defer cancel()
	signed := protocol.Signed[protocol.Receipt]{Message: receipt, Signature: protocol.SigningDomain(s.ticket.Domain).Sign(s.client.config.Key, receipt)}
	header := http.Header{protocol.ReceiptHeader: {protocol.EncodeHeader(signed)}}
	for {
		response, err := s.edge.Do(ctx, http.MethodPost, protocol.ReceiptsRoute, header, nil)
		if err == nil {
			return response.Body.Close()
		}
		if status := problem.Status(err); status/100 == 4 && status != http.StatusTooManyRequests {
			return err
		}
		select {
		case <-ctx.Done():
			return err
		case <-time.After(200 * time.Millisecond):
		}
	}
}
